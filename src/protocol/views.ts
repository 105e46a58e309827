// What an inspection shows, as plain data that survives JSON. Keys travel as text.
import type { FormatName } from '../keys/format';
import type { Range } from '../keys/lines';
import type { KeyType } from '../structures/core/key';
import type { Bucket, Cell, PartHeading } from '../structures/core/layout';
import type { Place } from '../structures/core/observer';
import type { Figure, OperationName } from '../structures/core/structure';

export interface Summary {
  list: ListSummary;
  size: number;
  figures: Figure[];
  warnings: string[];
  buildMilliseconds: number;
  parts: PartHeading[];
  /** The build stopped at this key, for which there was no room. */
  stuckKey?: string;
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
  /** The other keys that it moved. */
  moved: string[];
  /** If the key found no room, its own places. */
  stuckAt?: Place[];
  /** The first other keys of the key's bucket, and how many there are. */
  neighbours?: { unit: string; keys: string[]; count: number };
  /** The key's line in the list, from 1. */
  line?: number;
}

/** The key and the places that a picture points out. */
export interface Focus extends Pick<Story, 'path' | 'moved' | 'stuckAt'> {
  key: string;
}

export function focusOf({ operation, path, moved, stuckAt }: Story): Focus {
  return { key: operation.key, path, moved, stuckAt };
}

export interface ViewRequest {
  /** The title of a part. The first, if there is no such part. */
  part?: string;
  /** The first item of the window. If not set, the window is where the focus is. */
  start?: number;
  focus?: Focus;
}

export type PartView = BucketsView | GraphView;

export interface ViewBase extends PartHeading {
  /** The window's first item. */
  start: number;
  /** Where the window is not the whole part: what it shows, and where its neighbours start. */
  paging?: { label: string; previous?: number; next?: number };
}

export interface Histogram {
  title: string;
  bars: { label: string; count: number }[];
}

export interface BucketsView extends ViewBase {
  kind: 'buckets';
  length: number;
  linked: boolean;
  columns?: number;
  buckets: BucketView[];
  occupancy: Occupancy;
}

export interface BucketView extends Omit<Bucket, 'cells'> {
  index: number;
  cells: CellView[];
  /** A very long bucket is cut down to a window of its cells. */
  cellsBefore: number;
  cellsAfter: number;
}

export interface CellView extends Omit<Cell, 'key'> {
  key?: string;
}

/** All buckets of a part, summed up. */
export interface Occupancy {
  histogram: Histogram;
  /** The mean number of keys in each of some equal stretches of the part. */
  overview: number[];
  fullest: { index: number; keyCount: number };
}

export interface GraphView extends ViewBase {
  kind: 'graph';
  /** An edge points to its first end, where its key sits. */
  isDirected: boolean;
  components: ComponentView[];
  /** Sentences on the whole graph. */
  facts: string[];
  histogram: Histogram;
}

export interface ComponentView {
  heading: string;
  /** More keys belong here than it has places. */
  isOverfull: boolean;
  vertices: VertexView[];
  edges: EdgeView[];
}

export interface VertexView {
  index: number;
  label?: string;
  note?: string;
  /** How many of its edges the window leaves out. */
  hiddenEdges: number;
}

export interface EdgeView {
  key: string;
  note?: string;
  ends: number[];
  /** It lies on a cycle, or on a path between two. */
  isCyclic: boolean;
  /** Its key found no room, so it is not part of the graph. */
  isHomeless?: boolean;
}
