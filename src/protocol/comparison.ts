// Structures side by side on one list.
import type { ListSummary } from './views';

export interface ComparisonPlan {
  list: ListSummary;
  /** The sets that can take the list. */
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
  meanHitProbes: number;
  worstHitProbes: number;
  meanMissProbes: number;
  worstMissProbes: number;
  lookupNanoseconds: number;
  /** It can insert and delete. */
  canChange: boolean;
  isOrdered: boolean;
}
