// A window on one part of a layout, for each kind of part.
import type { Bucket, Cell, CostPart, Field, PartHeading } from '../structures/core/layout';
import type { Place } from '../structures/core/observer';

export type Presentation = 'whole' | 'map' | 'pages';

export interface ViewBase extends PartHeading {
  /** The window's first item. */
  start: number;
  paging?: Paging;
  overview?: Overview;
  /** Set for a frame that zooms. Unless it is `whole`, the window is only a part. */
  presentation?: Presentation;
  /** The place that was gone to. */
  spot?: Place;
  /** Of the whole part, also those outside the window. */
  landmarks?: Landmark[];
}

/** Where the window is not the whole part: what it shows, and where its neighbours start. */
export interface Paging {
  label: string;
  previous?: number;
  next?: number;
}

/** A place that a variable points to, or without `pointer` the first that is broken. */
export interface Landmark {
  pointer?: string;
  place: Place;
}

/** Items from `start` up to, and without, `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** A whole part in a few bars, for a picture in a file. */
export interface Overview {
  /** What the bars measure, such as "keys". */
  measure: string;
  /** The noun for an item. */
  unit: string;
  length: number;
  bars: (Stretch & { mean: number })[];
  /** The items in the window, unless it holds all. */
  shown?: Stretch;
}

export interface Histogram {
  title: string;
  bars: { label: string; count: number }[];
}

export interface BucketsView extends ViewBase {
  kind: 'buckets';
  length: number;
  linked: boolean;
  linkedBack?: boolean;
  /** Its rows are lists and no buckets. `start` and `paging` count the cells of the longest. */
  isList?: boolean;
  columns?: number;
  buckets: BucketView[];
  /** Not measured for a step through a large table. */
  occupancy?: Occupancy;
}

/** A very long row of cells is cut down to a window. */
export interface CellWindow {
  cells: CellView[];
  cellsBefore: number;
  cellsAfter: number;
}

export interface BucketView extends Omit<Bucket, 'cells'>, CellWindow {
  index: number;
}

export interface CellView extends Omit<Cell, 'key'> {
  key?: string;
}

/** All buckets of a part, summed up. */
export interface Occupancy {
  histogram: Histogram;
  firstUsed: number;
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

export interface TreeView extends ViewBase {
  kind: 'tree';
  roots: NodeView[];
  facts: string[];
  /** A step through a large tree has no figures of the whole. */
  histogram?: Histogram;
}

export interface NodeView extends CellWindow {
  id: number;
  label?: string;
  note?: string;
  /** Of the edge from its parent. */
  edgeLabel?: string;
  pointers?: string[];
  /** Null stands for a missing child of a binary node. */
  children: (NodeView | null)[];
  /** The children that the window leaves out, and the keys in and under them. */
  foldedChildren: number;
  /** Not counted for a step through a large tree. */
  foldedKeys?: number;
}

export interface WordsView extends ViewBase {
  kind: 'words';
  words: WordView[];
}

export interface WordView {
  label: string;
  fields: FieldView[];
  fieldsBefore: number;
  fieldsAfter: number;
}

export interface FieldView extends Omit<Field, 'key'> {
  key?: string;
}

export interface ArrayView extends ViewBase {
  kind: 'array';
  rows: ArrayRowView[];
}

export interface ArrayRowView {
  label?: string;
  unit: string;
  length: number;
  start: number;
  cells: CellView[];
}

export interface CostView extends ViewBase, Omit<CostPart, 'ledger'> {
  operationsPerEntry: number;
  /** Each tells of the operations up to its own: the costliest since the entry before, and the mean of all. */
  entries: { operations: number; peak: number; mean: number; credit: number }[];
}
