import assert from 'node:assert/strict';
import { unionFindExperiment } from '../../../src/experiments/union-find';
import { UnionFind } from '../../../src/structures';
import { inverseAckermann } from '../../../src/structures/amortised/union-find/inverse-ackermann';
import { STRATEGIES } from '../../../src/structures/amortised/union-find/union-find';
import { inspect } from '../../support/inspect';
import { distinctKeys, fc, identity, integerKey, range, stringKey } from '../../support/keys';
import { eventsOf } from '../../support/observe';

describe('UnionFind', () => {
  for (const strategy of STRATEGIES) {
    it(`with ${strategy} agrees with a naive partition`, () => {
      const elements = fc.oneof(
        distinctKeys(stringKey, 30),
        distinctKeys(integerKey, 30),
        fc.constant(range(30, (index) => index - 5)),
      );
      const property = fc.property(
        elements,
        fc.array(fc.tuple(fc.nat(), fc.nat()), { size: 'medium' }),
        (keys, pairs) => {
          // Half of the elements are added by their first union.
          const blocks = new UnionFind(keys.slice(0, keys.length / 2), { strategy });
          const naive = new Map(
            [...blocks.keys()].map((key) => [identity(key), new Set([identity(key)])]),
          );
          const blockOf = (key) => naive.get(identity(key)) ?? new Set([identity(key)]);
          for (const [first, second] of keys.length > 0
            ? pairs.map((pair) => pair.map((pick) => keys[pick % keys.length]))
            : []) {
            assert.equal(blocks.union(first, second), !blockOf(first).has(identity(second)));
            const merged = new Set([...blockOf(first), ...blockOf(second)]);
            merged.forEach((key) => naive.set(key, merged));
            blocks.check();
          }
          assert.equal(blocks.blockCount, new Set(naive.values()).size);
          for (const [key, block] of naive) {
            assert.ok(block.has(identity(blocks.find(key))));
            assert.equal(blocks.find(key), blocks.find([...block][0]));
          }
        },
      );
      fc.assert(property);
    });

    it(`with ${strategy} names a block, and refuses a name from outside it`, () => {
      const blocks = new UnionFind(['a', 'b', 'c', 'd'], { strategy });
      blocks.union('a', 'b', 'a');
      blocks.union('c', 'b', 'b');
      assert.throws(() => blocks.union('a', 'c', 'd'), /no element of either block/);
      assert.throws(() => blocks.union('x', 1), /all strings or all integers/);
      assert.deepEqual(
        ['a', 'c', 'd', 'x'].map((key) => blocks.find(key)),
        ['b', 'b', 'd', undefined],
      );
    });
  }

  it('meets the bound of log2 n exactly in the worst case, and ranks the strategies', () => {
    const [steps, worst] = unionFindExperiment.run({ seed: 1, quick: true, onProgress() {} });
    worst.series
      .flatMap(({ points }) => points)
      .forEach(({ measured, published }) => assert.equal(measured, published));
    const [scan, smaller, forest, weighted, compressed] = steps.series.map(
      ({ points }) => points.at(-1).measured,
    );
    assert.ok(
      scan > 50 * smaller && forest > 2 * weighted && weighted > compressed && compressed < 4,
    );
  });

  it('compresses a path on a find, and not on a look', () => {
    const blocks = new UnionFind(range(8));
    [
      [0, 1],
      [2, 3],
      [1, 3],
      [4, 5],
      [6, 7],
      [5, 7],
      [3, 7],
    ].forEach(([first, second]) => blocks.union(first, second));
    assert.equal(
      eventsOf(blocks, () => blocks.has(0)).filter(({ kind }) => kind === 'probe').length,
      4,
    );
    assert.equal(blocks.stats().height, 3);
    blocks.find(0);
    assert.equal(blocks.stats().height, 2);
  });

  it('hangs every element of the path under the root', () => {
    const blocks = new UnionFind(range(32));
    for (let size = 1; size < 32; size *= 2) {
      range(16 / size, (pair) =>
        blocks.union((2 * pair + 1) * size - 1, (2 * pair + 2) * size - 1),
      );
    }
    const pathOf = (element) =>
      eventsOf(blocks, () => blocks.has(element)).flatMap(({ kind, key }) =>
        kind === 'probe' ? [key] : [],
      );
    const path = pathOf(0);
    assert.deepEqual(path, [0, 1, 3, 7, 15, 31]);
    blocks.find(0);
    path.slice(0, -1).forEach((element) => assert.deepEqual(pathOf(element), [element, 31]));
  });

  it('shows a chain of a million elements', async () => {
    const inspection = await inspect(
      range(999_999, (index) => `${index} ${index + 1}`),
      'union-find',
      { strategy: 'forest' },
    );
    assert.equal(inspection.structure.stats().height, 999_999);
    assert.match(inspection.view({}).facts[1], /Depths 0 to 999,999/);
    assert.equal(inspection.operate({ name: 'find', key: '0' }).probes, 1_000_000);
  });

  it('has an inverse Ackermann function that grows as Tarjan’s does', () => {
    assert.deepEqual(
      [3, 15, 16, 65_535, 65_536, 2 ** 50].map((count) => inverseAckermann(count, count)),
      [1, 2, 3, 3, 4, 4],
    );
    assert.equal(inverseAckermann(1e9, 1000), 1);
  });
});
