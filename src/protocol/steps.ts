// Stepping through a build or through operations, one event at a time.
import type { Focus, OperationRun, PartTab, PartView, ViewRequest } from './views';

export type Run = 'build' | OperationRun;

export interface StepRequest extends Pick<ViewRequest, 'part' | 'width' | 'canZoom'> {
  run: Run;
  /** Counted from 0. Past the end, it is the last. */
  step: number;
}

export interface Listing {
  title: string;
  lines: string[];
  /** The line that the step comes from. */
  current?: number;
}

/** The structure at one moment of a run. */
export interface Frame {
  step: number;
  stepCount: number;
  sentence: string;
  /** The sentences just before it, the oldest first. */
  earlier: string[];
  /** The pseudocode, for the structures that have one. */
  listing?: Listing;
  /** A build may work on other tables than it ends with. */
  parts: PartTab[];
  view: PartView;
  focus: Focus;
}
