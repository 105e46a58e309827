// How a structure describes itself. Drawing code knows these kinds, and never a structure.
// A part hands out its items one at a time, so a view pays only for the window that it shows.
import type { Key } from './key';

export type Layout = LayoutPart[];
export type LayoutPart = BucketsPart | GraphPart;

export interface PartHeading {
  /** Unique in a layout. */
  title: string;
  /** The noun for one item. An event's place is marked in every part that has its unit. */
  unit: string;
  /** One sentence on how to read the picture. */
  caption: string;
}

/** A numbered row of buckets. A plain table is a row of buckets with one cell each. */
export interface BucketsPart extends PartHeading {
  kind: 'buckets';
  length: number;
  /** A bucket can hold several keys, which makes them each other's neighbours. */
  groupsKeys?: boolean;
  /** The cells of a bucket are a linked list. */
  linked?: boolean;
  /** The buckets are the rows of a sparse matrix with this many columns. Each cell names its own. */
  columns?: number;
  /** What to count in the histogram, if not buckets by their number of keys. */
  histogram?: { title: string; valueAt(index: number): number | undefined };
  keyCountAt(index: number): number;
  bucketAt(index: number): Bucket;
}

export interface Bucket {
  /** What the bucket stores beside its cells, such as a pilot. */
  label?: string;
  cells: Cell[];
  /** It is part of a run of occupied buckets, which is drawn as one. */
  isInCluster?: boolean;
}

/** A cell without a key is empty. */
export interface Cell {
  key?: Key;
  /** A few characters on the key, such as the slot that it leads to. */
  note?: string;
  /** It is empty, but a search must go on past it. */
  isTombstone?: boolean;
  column?: number;
}

/** Numbered vertices, and keys as the edges between them. `unit` is the noun for a vertex. */
export interface GraphPart extends PartHeading {
  kind: 'graph';
  vertexCount: number;
  edgeCount: number;
  /**
   * Set if each key sits in one of its vertices, to how many keys a vertex can hold.
   * An edge then points to the first of its ends, which is where its key sits.
   */
  capacity?: number;
  /** Two or more. They may repeat. */
  endsOf(edge: number): number[];
  edgeAt(edge: number): { key: Key; note?: string };
  /** A few characters each: what the vertex stores, and a remark such as its shell. */
  vertexAt?(vertex: number): { label?: string; note?: string };
}
