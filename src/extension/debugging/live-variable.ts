// One variable of one debug session, with its panel and perhaps a profile.
import * as vscode from 'vscode';
import type { ReadOrder } from '../../debug/dialects/dialect';
import { PausedFrame } from '../../debug/paused-frame';
import { Profiler } from '../../debug/profile/profiler';
import { readVariable } from '../../debug/read-variable';

import { Watch } from '../../debug/watch';
import { AT_THE_END, type DebugAction, type DebugState } from '../../protocol/debugging';
import type { Recipe } from '../../protocol/messages';
import { SAVE_PROFILE_COMMAND } from '../../wording/profile-hover';
import type { Results } from '../../protocol/profiles';
import { RefusalError } from '../../structures/core/errors';
import type { OptionValues } from '../../structures/core/options';
import type { InspectorPanel, PanelOwner } from '../panels/inspector-panel';
import { fileAt } from '../ranges';
import type { ServerConnection } from '../server-connection';
import type { Annotations } from './annotations';
import { LiveProfile } from './live-profile';
import { ReadChoices } from './read-choices';
import type { SelectedFrame } from './selected-frame';
import type { SessionEvent, SessionTracker } from './tracker';

export interface Surroundings {
  server: ServerConnection;
  annotations: Annotations;
  tracker: SessionTracker;
  rememberShape(shape: Recipe['shape']): void;
  onClose(): void;
}

function settingOf(name: string): unknown {
  return vscode.workspace.getConfiguration().get(name);
}

function lineBudget(): number {
  return Math.max(1, Math.floor(Number(settingOf('keyscope.profile.lineBudget'))) || 1);
}

export class LiveVariable implements PanelOwner {
  private readonly watch: Watch;
  private readonly choices: ReadChoices;
  private shownStop = 0;
  /** The shape that was shown last may be one that the user has just taken back. */
  private isShapeWithdrawn = false;
  private profiled: LiveProfile | undefined;
  private isClosed = false;

  constructor(
    readonly session: vscode.DebugSession,
    readonly expression: string,
    readonly panel: InspectorPanel,
    private readonly surroundings: Surroundings,
  ) {
    panel.owner = this;
    this.choices = new ReadChoices(panel.state.recipe.shape ?? {});
    this.watch = new Watch(session, {
      read: (frame) => readVariable(frame, this.readOrder),
      onFreshness: () => this.onFreshness(),
      onCapture: (stop) => {
        this.choices.noteRead(stop);
        this.shownStop = this.watch.stops.length - 1;
        this.show();
        this.profiled?.onStop(this.watch.frame, stop);
      },
    });
  }

  get debugState(): DebugState {
    const { freshness, stops } = this.watch;
    return {
      freshness,
      stops: stops.map(({ place }) => place),
      shownStop: this.shownStop,
      profile: this.profiled?.profile,
    };
  }

  private get readOrder(): ReadOrder {
    return { expression: this.expression, choices: this.choices.current, settingOf };
  }

  follow({ threadId, frameId }: SelectedFrame): Promise<void> {
    return this.watch.follow(threadId, frameId);
  }

  onSessionEvent(event: SessionEvent): void {
    if (event.kind === 'ended') {
      this.watch.outdate('ended');
      void this.stopProfiling(true);
      return;
    }
    if (this.watch.onRunEvent(event) === 'running') {
      this.isShapeWithdrawn = false;
      this.profiled?.onResume(event.kind === 'running' && event.isStep);
    }
  }

  async startProfiling(frameId: number): Promise<void> {
    await this.stopProfiling();
    const { freshness, stops } = this.watch;
    if (freshness.kind !== 'current') {
      throw new RefusalError(
        `${this.expression} cannot be profiled, because it could not be read.`,
      );
    }
    const { server, annotations, tracker } = this.surroundings;
    const traffic = tracker.overheardIn(this.session)?.traffic;
    if (!traffic) {
      throw new RefusalError(
        'This debug session began before Keyscope. Start it again to profile.',
      );
    }
    const context = {
      ...this.readOrder,
      channel: this.session,
      traffic,
      lineBudget: lineBudget(),
      server,
      recipe: () => this.panel.state.recipe,
    };
    const frame = new PausedFrame(this.session, frameId);
    const profiler = await Profiler.start(context, frame, stops[stops.length - 1]);
    annotations.begin(this.expression);
    const profiled: LiveProfile = new LiveProfile(
      profiler,
      (results) => profiled === this.profiled && this.showResults(results),
    );
    this.profiled = profiled;
  }

  async stopProfiling(hasProgramEnded = false): Promise<void> {
    await this.profiled?.finish(hasProgramEnded);
  }

  show(): void {
    const { stops } = this.watch;
    const [stop, before] = [stops[this.shownStop], stops[this.shownStop - 1]];
    if (stop) {
      void this.panel.showCaptures({
        expression: this.expression,
        current: stop.capture,
        previous: before && this.choices.areComparable(before, stop) ? before.capture : undefined,
        lastShape: this.isShapeWithdrawn ? undefined : this.panel.state.summary?.live?.shape,
      });
    }
    this.panel.showDebugState();
  }

  async act(action: DebugAction): Promise<void> {
    switch (action.kind) {
      case 'showStop':
        this.shownStop = Math.max(0, Math.min(action.stop, this.watch.stops.length - 1));
        return this.show();
      case 'revealLine': {
        const start = { line: Math.max(0, action.place.line - 1), character: 0 };
        return this.panel.reveal({ start, end: start }, fileAt(action.place.path));
      }
      case 'cancelRead':
        return this.watch.outdate('cancelled');
      case 'readAgain':
        return this.watch.readAgain();
      case 'stopProfiling':
        return this.stopProfiling();
      case 'saveProfile':
        return void (await vscode.commands.executeCommand(SAVE_PROFILE_COMMAND, this.expression));
      case 'showKey':
        return this.panel.showKey(action.key);
    }
  }

  onConfigure(changes: Partial<Recipe>): void {
    if (changes.shape) {
      this.correct(changes.shape);
    } else {
      this.profiled?.refresh();
    }
  }

  dispose(): void {
    this.isClosed = true;
    this.surroundings.annotations.dropLinks(this.expression);
    void this.stopProfiling(this.watch.freshness.kind === 'ended');
    this.watch.outdate('ended');
    this.surroundings.onClose();
  }

  private correct(choices: OptionValues): void {
    this.surroundings.rememberShape(choices);
    this.choices.learn(this.panel.state.summary?.live?.readOptions);
    const takesARead = this.choices.change(choices);
    if (Object.keys(choices).length === 0) {
      this.isShapeWithdrawn = true;
      this.show();
    }
    // A read that has failed may have done so because of a correction.
    if (takesARead || this.watch.freshness.kind === 'failed') {
      void this.watch.readAgain();
    }
  }

  private showResults(profile: Results): void {
    const { expression, watch, isClosed } = this;
    this.surroundings.annotations.show({ expression, profile, hasPicture: !isClosed });
    const capture = profile.lastCapture;
    if (capture && capture !== watch.stops.at(-1)?.capture && !isClosed) {
      this.shownStop = watch.stops.push({ place: AT_THE_END, capture }) - 1;
      this.show();
    }
    this.panel.showDebugState();
  }

  private onFreshness(): void {
    this.panel.showDebugState();
    // What was counted can be had where the variable cannot.
    if (['out-of-scope', 'failed', 'cancelled'].includes(this.watch.freshness.kind)) {
      this.profiled?.onStop(this.watch.frame, undefined);
    }
  }
}
