import type { Key } from './key';
import type { Layout, Word } from './layout';

/** A spot in a layout. `unit` is the noun for one item of a part, such as "bucket" or "slot". */
export interface Place {
  unit: string;
  index: number;
  /** Which cell of the item, where it has several. */
  cell?: number;
}

/** What a structure reports while it works. Plain data. */
export type StructureEvent = Happening & {
  /** The sentence for it, where the usual one would miss the point: "22 < 30, so go left." */
  text?: string;
  /**
   * Which step of the algorithm made it, where the kind leaves that open. Listings of pseudocode
   * mark a line by this, so that a sentence can be reworded freely.
   */
  step?: string;
};

type Happening =
  /** A value worked out on the way, such as a hash. */
  | { kind: 'compute'; name: string; value: number | string }
  /** The search turns to a place. That costs nothing by itself. */
  | { kind: 'select'; at: Place }
  /** One memory read, the unit of cost. It found a key, some other `value`, or nothing. */
  | { kind: 'probe'; at: Place; key?: Key; value?: string }
  | { kind: 'write'; at: Place; key: Key }
  | { kind: 'remove'; at: Place; key: Key }
  | { kind: 'move'; from: Place; at: Place; key: Key }
  /** Any other change to one place. `what` completes a sentence that starts with the place. */
  | { kind: 'change'; at: Place; what: string }
  /** A step that restores the shape of a tree. Each is one unit of cost. */
  | { kind: 'rotate' | 'split' | 'fuse' | 'share'; at: Place }
  /** The result of one machine operation. A row of these reads like long multiplication. */
  | { kind: 'word'; word: Word }
  /** No room can be made for `key`, whose own places are `choices`. */
  | { kind: 'stuck'; key: Key; choices: Place[] }
  /** Every key is placed anew, in a table of `size` items. */
  | { kind: 'rehash'; reason: string; size: number };

/**
 * Structures call it as `this.observer?.({ … })`. Without an observer the event is never made,
 * so an operation allocates nothing. A change is reported after it is made, at a moment when the
 * layout can be drawn.
 */
export type Observer = (event: StructureEvent) => void;

/** Told now and then during a build which share of it, from 0 to 1, is done. */
export type ProgressListener = (fraction: number) => void;

/**
 * Told by a constructor how to draw its work in progress, before its first event and again
 * whenever the work moves on to other tables. `layout` gives the state at the time of its call.
 */
export type StageListener = (layout: () => Layout) => void;
