// What counts a variable's operations while the program runs. A dialect starts one.
import type { SourceLine } from '../../protocol/profiles';
import type { DebugChannel, PausedFrame } from '../paused-frame';
import type { ReadOrder } from '../read-order';
import type { Traffic } from '../traffic';

export interface RecordOrder extends ReadOrder {
  channel: DebugChannel;
  traffic: Traffic;
  /** Where the frame is paused. */
  place: SourceLine;
  /** How many runs of a line may be counted, where each makes the debugger stop the program. */
  lineBudget: number;
}

/** Each answer is a `Recording` as JSON, or undefined if none can be had. */
export interface Recorder {
  /** All that was recorded so far. `frame` is any frame of the stop, and may not see the variable. */
  read(frame: PausedFrame): Promise<string | undefined>;
  /** Takes everything of ours out of the program. While that runs, `frame` has no id. */
  stop(frame: PausedFrame): Promise<string | undefined>;
  /** In place of `stop`, once the session has ended. */
  afterEnd(): Promise<string | undefined>;
}
