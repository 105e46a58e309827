// Follows one expression from stop to stop, and remembers the latest stops.
import type { Freshness } from '../protocol/debugging';
import type { SourceLine } from '../protocol/profiles';
import { messageOf } from '../protocol/rpc';
import { OutOfScope, PausedFrame, ReadAborted, type DebugChannel } from './paused-frame';

const MOST_STOPS = 50;
const MOST_CHARACTERS = 128 * 1024 * 1024;
const DEEPEST_FRAME = 500;

export interface Stop {
  place: SourceLine;
  capture: string;
}

export interface WatchListener {
  read(frame: PausedFrame): Promise<string>;
  /** `isNewStop` is false where only the selected frame has changed. */
  onCapture(stop: Stop, isNewStop: boolean): void;
  onFreshness(): void;
}

export class Watch {
  readonly stops: Stop[] = [];
  freshness: Freshness = { kind: 'reading' };

  private reading: AbortController | undefined;
  /** The frame that was read last, or is being read. It means nothing once the program has run. */
  private frameId: number | undefined;
  private findingFrame: Promise<unknown> | undefined;
  private latestRead: Promise<void> | undefined;
  private hasRun = true;

  constructor(
    private readonly channel: DebugChannel,
    private readonly listener: WatchListener,
  ) {}

  /** Reads the expression in a frame, or without one in the top frame of the thread. */
  async follow(threadId: number, frameId?: number): Promise<void> {
    // After a stop the editor selects the top frame, which is being read already.
    if (frameId !== undefined) {
      await this.findingFrame;
    }
    const { kind } = this.freshness;
    if (
      kind !== 'ended' &&
      (frameId === undefined || (frameId !== this.frameId && kind !== 'running'))
    ) {
      this.latestRead = this.read(threadId, frameId);
    }
    return this.latestRead;
  }

  private async read(threadId: number, frameId: number | undefined): Promise<void> {
    const { signal } = (this.reading = this.interrupt({ kind: 'reading' }));
    this.frameId = frameId;
    try {
      const finding = new PausedFrame(this.channel, undefined, signal)
        .stackOf(threadId, frameId === undefined ? 1 : DEEPEST_FRAME)
        .then((stack) => {
          const found = stack.find(({ id }) => id === frameId) ?? stack.at(0);
          this.frameId = frameId ?? found?.id;
          return found;
        });
      this.findingFrame = finding.catch(() => undefined);
      const frame = await finding;
      const capture = await this.listener.read(new PausedFrame(this.channel, this.frameId, signal));
      if (!signal.aborted) {
        this.remember({
          place: { path: frame?.source?.path ?? '', line: frame?.line ?? 0 },
          capture,
        });
      }
    } catch (error) {
      if (!(error instanceof ReadAborted) && !signal.aborted) {
        this.setFreshness({
          kind: error instanceof OutOfScope ? 'out-of-scope' : 'failed',
          cause: messageOf(error),
        });
      }
    }
  }

  /** Calls off the read that is under way, so that its late reply changes nothing. */
  outdate(kind: 'running' | 'ended' | 'cancelled'): void {
    if (this.freshness.kind !== 'ended') {
      this.hasRun ||= kind === 'running';
      this.frameId = undefined;
      this.interrupt({ kind });
    }
  }

  private interrupt(freshness: Freshness): AbortController {
    this.reading?.abort();
    this.setFreshness(freshness);
    return new AbortController();
  }

  private remember(stop: Stop): void {
    const { stops, hasRun } = this;
    if (hasRun || stops.at(-1)?.capture !== stop.capture) {
      stops.push(stop);
    }
    const characters = (): number =>
      stops.reduce((total, { capture }) => total + capture.length, 0);
    while (stops.length > MOST_STOPS || (stops.length > 2 && characters() > MOST_CHARACTERS)) {
      stops.shift();
    }
    this.hasRun = false;
    this.freshness = { kind: 'current' };
    this.listener.onCapture(stop, hasRun);
  }

  private setFreshness(freshness: Freshness): void {
    this.freshness = freshness;
    this.listener.onFreshness();
  }
}
