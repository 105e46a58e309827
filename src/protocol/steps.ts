// Stepping through a build or through operations, one event at a time.
import type { Focus, Operation, PartTab, PartView, ViewRequest } from './views';

/** Operations as they ran, after so many of the history. */
export interface OperationRun {
  after: number;
  operations: Operation[];
}

export type Run = 'build' | OperationRun;

export interface StepRequest extends Pick<ViewRequest, 'part' | 'width'> {
  run: Run;
  /** Counted from 0. Past the end, it is the last. */
  step: number;
}

/** The structure at one moment of a run. */
export interface Frame {
  step: number;
  stepCount: number;
  sentence: string;
  /** The sentences just before it, the oldest first. */
  earlier: string[];
  /** A build may work on other tables than it ends with. */
  parts: PartTab[];
  view: PartView;
  focus: Focus;
}
