import assert from 'node:assert/strict';
import { publishedLoadLimit } from '../../../src/structures/dynamic-hashing/cuckoo/shape';

/** The load at which the 2-core of a random hypergraph has as many edges as vertices. */
function thresholdFor(tables) {
  const meanDegreeInCore = (rate) =>
    (rate * (1 - Math.exp(-rate))) / (1 - Math.exp(-rate) - rate * Math.exp(-rate));
  let [low, high] = [1, tables];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    [low, high] = meanDegreeInCore(middle) < tables ? [middle, high] : [low, middle];
  }
  return low / (tables * (1 - Math.exp(-low)) ** (tables - 1));
}

describe('the load limits of d-ary cuckoo hashing', () => {
  it('solve the equation of the 2-core', () => {
    for (const choices of [3, 4, 5, 6, 7]) {
      const limit = publishedLoadLimit({ kind: 'cell', choices, width: 1 });
      assert.equal(limit, Number(thresholdFor(choices).toFixed(6)));
    }
  });
});
