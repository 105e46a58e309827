// Structures side by side on one list.
import type { ListSummary } from './views';

/** In the place of a structure's id: JavaScript's own `Set`. */
export const BASELINE = 'built-in-set';

export interface ComparisonPlan {
  list: ListSummary;
  /** The baseline, and the sets that can take the list. */
  structures: string[];
  skipped: Skipped[];
}

export interface Skipped {
  structure: string;
  reason: string;
}

export interface Measured {
  structure: string;
  bytesPerKey: number;
  buildMilliseconds: number;
  // The baseline has no probes to count.
  meanHitProbes?: number;
  worstHitProbes?: number;
  meanMissProbes?: number;
  worstMissProbes?: number;
  lookupNanoseconds: number;
  // If it can change.
  insertNanoseconds?: number;
  deleteNanoseconds?: number;
  /** It can insert and delete. */
  canChange: boolean;
  isOrdered: boolean;
}
