// How a structure describes itself. Drawing code knows these kinds, and never a structure.
// A part hands out its items one at a time, so a view pays only for the window that it shows.
import type { Key } from './key';

export type Layout = LayoutPart[];
export type LayoutPart = BucketsPart;

export interface PartHeading {
  title: string;
  /** The noun for one item. Events name it in their places, so it is unique in a layout. */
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
  keyCountAt(index: number): number;
  bucketAt(index: number): Bucket;
}

export interface Bucket {
  /** What the bucket stores beside its cells, such as a pilot. */
  label?: string;
  cells: Cell[];
}

/** A cell without a key is empty. */
export interface Cell {
  key?: Key;
  /** A few characters on the key, such as the slot that it leads to. */
  note?: string;
}
