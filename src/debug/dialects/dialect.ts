// All that Keyscope knows of one debug adapter. Nothing else knows an adapter's name or output.
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { PausedFrame } from '../paused-frame';
import type { Recorder, RecordOrder } from '../profile/recorder';
import type { ReadOrder } from '../read-order';

export type { ReadOrder };

export interface Dialect {
  /** The debugger types that the adapter goes by. */
  types: RegExp;

  /** Gives a capture as text, which `parseCapture` reads. */
  read(frame: PausedFrame, order: ReadOrder): Promise<string>;
  /** Starts to count the variable's operations. Undefined where only its stops can be compared. */
  record?(frame: PausedFrame, order: RecordOrder): Promise<Recorder | undefined>;
  /** The error says that `expression` starts with a name that the frame does not have. */
  meansOutOfScope(error: string): boolean;
  /** The expression for what the Variables view would evaluate, where that has more than a path. */
  pathIn?(evaluateName: string): string;
  /** False for what the adapter lists among a frame's variables, and is none of the program's data. */
  isData(variable: DebugProtocol.Variable): boolean;
}
