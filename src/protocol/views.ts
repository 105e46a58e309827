// What an inspection shows, as plain data that survives JSON. Keys travel as text.
import type { FormatName } from '../keys/format';
import type { Range } from '../keys/lines';
import type { KeyType } from '../structures/core/key';
import type { PartHeading } from '../structures/core/layout';
import type { Place } from '../structures/core/observer';
import type { Figure, OperationName } from '../structures/core/structure';

export interface Summary {
  list: ListSummary;
  size: number;
  figures: Figure[];
  warnings: string[];
  buildMilliseconds: number;
  parts: PartHeading[];
}

export interface ListSummary {
  type: KeyType;
  keyCount: number;
  /** "keywords.ts:3-118". */
  place: string;
  format: FormatName;
  description: string;
  columns?: { names: string[]; current: number };
  hasHeader?: boolean;
  /** The list that was chosen when nothing was selected. */
  chosen?: Range;
  duplicateCount: number;
  problemCount: number;
  /** The first duplicates and problems, by line. */
  remarks: Remark[];
  notes: string[];
}

export interface Remark {
  kind: 'duplicate' | 'problem';
  message: string;
  range: Range;
  /** For a duplicate, where its key first stands. */
  first?: Range;
}

export interface Operation {
  name: OperationName;
  key: string;
}

/** One operation, as it really ran. */
export interface Story {
  operation: Operation;
  /** One sentence with the result. */
  outcome: string;
  /** The key was found, or the set was changed. */
  succeeded: boolean;
  probes: number;
  /** What was worked out and which places were visited, such as hash, bucket and slot. */
  facts: { name: string; value: string }[];
  steps: string[];
  path: Place[];
  /** The first other keys of the key's bucket, and how many there are. */
  neighbours?: { unit: string; keys: string[]; count: number };
  /** The key's line in the list, from 1. */
  line?: number;
}

/** The key and the places that a picture points out. */
export interface Focus {
  key: string;
  path: Place[];
}

export interface ViewRequest {
  /** Which part. The first, if there is no such part. */
  unit?: string;
  /** The first item of the window. If not set, the window is where the focus is. */
  start?: number;
  focus?: Focus;
}

export type PartView = BucketsView;

export interface BucketsView extends PartHeading {
  kind: 'buckets';
  length: number;
  linked: boolean;
  start: number;
  pageSize: number;
  buckets: BucketView[];
  occupancy: Occupancy;
}

export interface BucketView {
  index: number;
  label?: string;
  cells: CellView[];
  /** A very long bucket is cut down to a window of its cells. */
  cellsBefore: number;
  cellsAfter: number;
}

export interface CellView {
  key?: string;
  note?: string;
}

/** All buckets of a part, summed up. */
export interface Occupancy {
  /** How many buckets hold 0, 1, 2, … keys. */
  histogram: number[];
  /** The last bar of the histogram stands for all fuller buckets too. */
  isLastBarOpen: boolean;
  /** The mean number of keys in each of some equal stretches of the part. */
  overview: number[];
  fullest: { index: number; keyCount: number };
}
