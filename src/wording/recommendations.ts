// What follows from a comparison, and why.
import type { Measured } from '../protocol/comparison';
import { catalogEntry } from '../structures/catalog';
import { nanoseconds, rounded } from './comparison-columns';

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
