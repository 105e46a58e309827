// What a recorder has seen of one variable's operations. It travels as JSON, which a worker parses.
import type { HeapCapture, HeapValue } from './heap';

/** Counted from 1. */
export interface SourceLine {
  path: string;
  line: number;
}

/** What operations have read. A sampled operation also stands for those that were passed over. */
export interface Work {
  samples: number;
  /** How many operations the samples stand for. */
  operations: number;
  /** Of all those operations. */
  total: number;
  most: number;
  /** Operations by their work: none, 1, 2, 3 to 4, 5 to 8, and so on. */
  histogram: number[];
}

/** An object comes as a small capture, so that it gets the label that it has in the picture. */
export type RecordedKey = HeapValue | HeapCapture;

/** A place that uses the structure, in the code that runs, which may be compiled. */
export interface Site extends SourceLine {
  /** Counted from 1. */
  column?: number;
  /** By the noun for what was counted: "lookup", "insert", "delete", "get call", or "run" of a line. */
  counts: Record<string, number>;
  /** Lookups that found nothing. Undefined where that cannot be seen. */
  misses?: number;
  resizes?: number;
  /** The table's cells or buckets before the first of those resizes, and after the last. */
  capacity?: { from: number; to: number };
  /** Where only the size can be seen: by how much it went up, and down. */
  added?: number;
  removed?: number;
  /** Spent inside `timed` operations. */
  nanoseconds?: number;
  timed?: number;
  work?: Work;
  /** The key that took the most work. One that is in the structure goes before one that was missed. */
  costliest?: { key: RecordedKey; work: number };
  /** A key that was missed while the structure had one that looks the same. */
  lookalike?: RecordedKey;
  /** Where no work can be seen: the key of each run, as far as it is a number or a text. */
  keys?: (number | string)[];
  /** Counting has stopped at the budget, so each count is a least one. */
  isCut?: boolean;
}

export interface Recording {
  /** Sentences on how the figures come about, what that costs, and what they miss. */
  method: string;
  /** What `work` counts: "probe", or "step" for a statement of the program's own code. */
  unit: 'probe' | 'step';
  sites: Site[];
  /** The program has run on since, and was killed. */
  isOutdated?: boolean;
  /** Sentences on what has happened that no site accounts for. */
  gaps?: string[];
  /** For a built-in Map or Set: its keys at the start, and its first operations. */
  log?: {
    initial: HeapValue[];
    operations: [site: number, operation: string, key: HeapValue][];
    isCut: boolean;
  };
  /** By the path of a site, the address of its source map, where the runtime has one in memory. */
  sourceMaps?: Record<string, string>;
  /** The variable as it was last, where it or the program has ended before another stop. */
  lastCapture?: string;
}
