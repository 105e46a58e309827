// Structures side by side on one list: the measurements, their columns, and what follows from them.
import { catalogEntry } from '../structures/catalog';
import type { ListSummary } from './views';
import { formatDuration, formatNumber } from './wording';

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

export interface Column {
  title: string;
  /** In full, with its unit. */
  axis: string;
  field: Exclude<keyof Measured, 'structure' | 'canChange' | 'isOrdered'>;
  format(value: number): string;
}

const rounded = (value: number): string => formatNumber(Number(value.toPrecision(3)));
const nanoseconds = (value: number): string => `${formatNumber(Math.round(value))} ns`;

export const COLUMNS: Column[] = [
  { title: 'bytes a key', axis: 'bytes a key', field: 'bytesPerKey', format: rounded },
  {
    title: 'lookup',
    axis: 'nanoseconds a lookup',
    field: 'lookupNanoseconds',
    format: nanoseconds,
  },
  { title: 'hit mean', axis: 'mean probes of a hit', field: 'meanHitProbes', format: rounded },
  {
    title: 'hit worst',
    axis: 'most probes of a hit',
    field: 'worstHitProbes',
    format: formatNumber,
  },
  { title: 'miss mean', axis: 'mean probes of a miss', field: 'meanMissProbes', format: rounded },
  {
    title: 'miss worst',
    axis: 'most probes of a miss',
    field: 'worstMissProbes',
    format: formatNumber,
  },
  {
    title: 'build',
    axis: 'milliseconds to build',
    field: 'buildMilliseconds',
    format: formatDuration,
  },
];

export interface Recommendation {
  need: 'fixed' | 'changing' | 'ordered';
  /** Not set if no structure that was measured meets the need. */
  structure?: string;
  reason: string;
}

export const NEED_TITLES = {
  fixed: 'For a fixed set',
  changing: 'For a changing set',
  ordered: 'For an ordered set',
};

function leastBy(rows: Measured[], cost: (row: Measured) => number): Measured {
  return rows.reduce((best, row) => (cost(row) < cost(best) ? row : best));
}

/** Twice the space is worth it for twice the speed. */
function bestOf(rows: Measured[]): Measured {
  return leastBy(rows, (row) => row.bytesPerKey * row.lookupNanoseconds);
}

function figuresOf(row: Measured): string {
  return `${nanoseconds(row.lookupNanoseconds)} at ${rounded(row.bytesPerKey)} bytes a key`;
}

function nameAndFigures(row: Measured): string {
  return `${catalogEntry(row.structure).title}, ${figuresOf(row)}`;
}

function recommendFor(need: Recommendation['need'], rows: Measured[]): Recommendation {
  if (rows.length === 0) {
    return { need, reason: 'None of the structures that were measured can do that.' };
  }
  const best = bestOf(rows);
  const fastest = leastBy(rows, (row) => row.lookupNanoseconds);
  const changing = rows.filter((row) => row.canChange);
  const isStatic = need === 'ordered' && !best.canChange && changing.length > 0;
  const reason = [
    `${figuresOf(best)} is the least product of lookup time and space among ${rows.length}.`,
    fastest === best ? 'It is also the fastest.' : `Fastest: ${nameAndFigures(fastest)}.`,
    ...(isStatic ? [`If the set changes too: ${nameAndFigures(bestOf(changing))}.`] : []),
  ];
  return { need, structure: best.structure, reason: reason.join(' ') };
}

export function recommend(rows: Measured[]): Recommendation[] {
  return [
    recommendFor('fixed', rows),
    recommendFor(
      'changing',
      rows.filter((row) => row.canChange),
    ),
    recommendFor(
      'ordered',
      rows.filter((row) => row.isOrdered),
    ),
  ];
}
