// What follows from a comparison, and why.
import { BASELINE, type Measured } from '../protocol/comparison';
import { nanoseconds, rounded, titleOfRow } from './comparison-columns';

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

/** What a set is used for, and so which of its times counts. */
interface Use {
  timeName: string;
  timeOf(row: Measured): number;
}

const LOOKUPS: Use = { timeName: 'lookup time', timeOf: (row) => row.lookupNanoseconds };

const UPDATES: Use = {
  timeName: 'the mean time of a lookup, an insert and a delete,',
  timeOf: ({ lookupNanoseconds, insertNanoseconds = Infinity, deleteNanoseconds = Infinity }) =>
    (lookupNanoseconds + insertNanoseconds + deleteNanoseconds) / 3,
};

function leastBy(rows: Measured[], cost: (row: Measured) => number): Measured {
  return rows.reduce((best, row) => (cost(row) < cost(best) ? row : best));
}

/** Twice the space is worth it for twice the speed. */
function bestOf(rows: Measured[], use: Use): Measured {
  return leastBy(rows, (row) => row.bytesPerKey * use.timeOf(row));
}

function figuresOf(row: Measured, use: Use): string {
  return `${nanoseconds(use.timeOf(row))} at ${rounded(row.bytesPerKey)} bytes a key`;
}

function nameAndFigures(row: Measured, use: Use): string {
  return `${titleOfRow(row.structure)}, ${figuresOf(row, use)}`;
}

function besideBaseline(best: Measured, baseline: Measured, use: Use): string {
  const figures = figuresOf(baseline, use);
  return bestOf([best, baseline], use) === baseline
    ? `But the built-in Set beats it, with ${figures}.`
    : `The built-in Set takes ${figures}.`;
}

function recommendFor(need: Recommendation['need'], candidates: Measured[]): Recommendation {
  const rows = candidates.filter(({ structure }) => structure !== BASELINE);
  if (rows.length === 0) {
    return { need, reason: 'None of the structures that were measured can do that.' };
  }
  const use = need === 'changing' ? UPDATES : LOOKUPS;
  const baseline = candidates.find(({ structure }) => structure === BASELINE);
  const best = bestOf(rows, use);
  const fastest = leastBy(rows, use.timeOf);
  const changing = rows.filter((row) => row.canChange);
  const isStatic = need === 'ordered' && !best.canChange && changing.length > 0;
  const reason = [
    `${figuresOf(best, use)} is the least product of ${use.timeName} and space among ${rows.length}.`,
    fastest === best ? 'It is also their fastest.' : `Fastest: ${nameAndFigures(fastest, use)}.`,
    isStatic && `If the set changes too: ${nameAndFigures(bestOf(changing, UPDATES), UPDATES)}.`,
    baseline && besideBaseline(best, baseline, use),
  ];
  return { need, structure: best.structure, reason: reason.filter(Boolean).join(' ') };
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
