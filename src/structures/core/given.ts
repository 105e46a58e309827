// A structure as an exercise gives it: a shape to start from, rather than keys to insert.
import type { Key } from './key';

export interface GivenNode {
  keys: Key[];
  /** undefined: a missing child of a binary node */
  children: (GivenNode | undefined)[];
  /** what stood beside the node: "red", "black", a priority, a balance */
  note?: string;
}

export interface Given {
  tree?: GivenNode;
  /** a table: for each bucket or cell its keys in order; 'tombstone' marks a deleted cell */
  buckets?: (Key[] | 'tombstone')[];
}
