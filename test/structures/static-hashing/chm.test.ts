import assert from 'node:assert/strict';
import { ChmTable } from '../../../src/structures';
import { EDGE_INTEGERS, EDGE_STRINGS, randomIntegers, range } from '../../support/keys';

describe('ChmTable', () => {
  it('gives each key its position, for every small size', () => {
    const lists = [...range(70, (count) => randomIntegers(count)), EDGE_INTEGERS, EDGE_STRINGS];
    for (const arity of [2, 3]) {
      lists.forEach((keys, seed) => {
        const table = new ChmTable(keys, { arity, seed });
        assert.deepEqual(
          keys.map((key) => table.index(key)),
          range(keys.length),
        );
      });
    }
  });

  it('keeps the first position of a repeated key', () => {
    assert.deepEqual([...new ChmTable(['b', 'a', 'b', 'c']).keys()], ['b', 'a', 'c']);
  });

  it('takes 2.1 words a key, and 1.23 with three vertices an edge', () => {
    const keys = randomIntegers(30_000);
    for (const [arity, words] of [
      [2, 2.1],
      [3, 1.23],
    ]) {
      const table = new ChmTable(keys, { arity });
      table.check();
      assert.ok(Math.abs(table.stats().functionBytes / 4 / keys.length - words) < 0.001);
    }
  });
});
