// An observer that counts the steps of a run, and takes pictures from one of them on.
import { listingAt } from '../../explaining/listings';
import type { Recipe } from '../../protocol/messages';
import type { Part } from '../../protocol/parts';
import type { Frame, StepRequest } from '../../protocol/steps';
import type { ActionName, Focus, Operation } from '../../protocol/views';
import type { Observer, StructureEvent } from '../../structures/core/observer';
import { Recording, sentenceFor } from '../narration';
import { headingsOf, partNamed, windowOn } from '../windows';
import { wordViews } from '../windows/words-window';

const EARLIER_SENTENCES = 8;
/** To reach a step of a large build takes seconds, so those around it are shot in the same run. */
export const MOST_SHOTS = 400;
const SHOTS_BEFORE = 60;
const MS_FOR_SHOTS_BEFORE = 200;
const NOTICEABLE_MS = 50;
const LEAST_MS_AHEAD = 700;
const TRAIL_LENGTH = 80;

/** Thrown through the structure, to end a run whose rest nobody will see. */
export class FilmIsFull extends Error {}

/** An event, or a sentence between events. Few events are ever put into words. */
type Step = StructureEvent | string;

function sentenceOf(step: Step): string {
  if (typeof step === 'string') {
    return step;
  }
  return (
    sentenceFor(step) || (step.kind === 'word' ? `Work out the row “${step.word.label}”.` : '')
  );
}

export class Camera {
  readonly shots: Omit<Frame, 'stepCount'>[] = [];
  stepCount = 0;

  private layout: () => Part[] = () => [];
  private scene = new Recording();
  /** An operation is one scene. In a build, a scene ends with each key that is placed. */
  private isBuilding = true;
  /** The key of the operation, if it has one. */
  private subject: string | undefined;
  private operation: ActionName | 'build' = 'build';
  private readonly recent: Step[] = [];
  private readonly startedAt = performance.now();
  private msOnShots = 0;
  private deadline = Infinity;
  private isDrawing = false;

  /** Without `wanted`, it only counts. The `recipe` chooses the pseudocode. */
  constructor(
    private readonly wanted?: Omit<StepRequest, 'run'>,
    private readonly recipe?: Pick<Recipe, 'structure' | 'options'>,
  ) {}

  get probes(): number {
    return this.scene.probes;
  }

  readonly observer: Observer = (event: StructureEvent): void => {
    // Drawing may look keys up, and that is no step.
    if (this.isDrawing) {
      return;
    }
    if (this.wanted) {
      this.scene.observer(event);
    }
    this.take(event);
    if (this.wanted && this.isBuilding && endsScene(event)) {
      this.scene = new Recording();
    }
  };

  pointAt(layout: () => Part[]): void {
    this.layout = layout;
  }

  startScene(operation?: Operation): void {
    this.isBuilding = false;
    this.subject = operation?.key;
    this.operation = operation?.name ?? 'build';
    this.scene = new Recording();
  }

  say(sentence: string): void {
    this.take(sentence);
  }

  private take(step: Step): void {
    const number = this.stepCount++;
    if (!this.wanted || number < this.wanted.step - SHOTS_BEFORE - TRAIL_LENGTH) {
      return;
    }
    this.recent.push(step);
    const now = performance.now();
    if (number < this.wanted.step) {
      // They serve a step back, and are not worth more time than the run has taken so far.
      const isWorthIt =
        this.msOnShots < Math.min(MS_FOR_SHOTS_BEFORE, now - this.startedAt - this.msOnShots);
      if (number >= this.wanted.step - SHOTS_BEFORE && isWorthIt) {
        this.shoot(number, step);
        this.msOnShots += performance.now() - now;
      }
      return;
    }
    // The longer it took to get here, the more is spent on the steps that will be asked for next.
    const elapsed = now - this.startedAt;
    this.deadline = Math.min(
      this.deadline,
      now + Math.max(elapsed, elapsed > NOTICEABLE_MS ? LEAST_MS_AHEAD : 0),
    );
    if (this.shots.length < MOST_SHOTS) {
      this.shoot(number, step);
    }
    if (this.shots.length === MOST_SHOTS || performance.now() > this.deadline) {
      throw new FilmIsFull();
    }
  }

  private shoot(number: number, step: Step): void {
    this.isDrawing = true;
    const layout = this.layout();
    const focus = this.focusAt(step);
    const lately = this.recent
      .slice(-TRAIL_LENGTH)
      .flatMap((each) => (typeof each === 'object' && 'at' in each ? [each.at] : []));
    const trail = [...lately, ...focus.path];
    this.shots.push({
      step: number,
      sentence: sentenceOf(step),
      earlier: this.recent.slice(-EARLIER_SENTENCES - 1, -1).map(sentenceOf),
      listing:
        this.recipe &&
        listingAt(
          this.recipe.structure,
          this.recipe.options,
          this.operation,
          typeof step === 'string' ? undefined : step,
        ),
      parts: headingsOf(layout),
      view: windowOn(partNamed(layout, this.wanted?.part), { ...this.wanted, focus, trail }),
      focus,
    });
    this.isDrawing = false;
  }

  private focusAt(step: Step): Focus {
    const { path, moved, stuckAt, words } = this.scene;
    const isPlaced = typeof step !== 'string' && (step.kind === 'write' || step.kind === 'stuck');
    const key = this.subject ?? (isPlaced ? String(step.key) : undefined);
    return { key, path, moved, stuckAt, words: wordViews(words) };
  }
}

function endsScene({ kind }: StructureEvent): boolean {
  return kind === 'write' || kind === 'change';
}
