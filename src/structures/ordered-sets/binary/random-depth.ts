// How deep the keys of a binary search tree lie after inserts in random order.
import type { Figure } from '../../core/structure';

/** H_n = 1 + 1/2 + … + 1/n. */
export function harmonic(count: number): number {
  let sum = 0;
  for (let term = count; term >= 1; term--) {
    sum += 1 / term;
  }
  return sum;
}

/** The mean of H_k + H_(n−k+1) − 1 over all k, which is near 2 ln n. */
export function expectedMeanDepth(count: number): NonNullable<Figure['beside']> {
  const value = count === 0 ? 0 : 2 * (1 + 1 / count) * harmonic(count) - 3;
  return { label: '2(1 + 1/n)H_n − 3 =', value };
}
