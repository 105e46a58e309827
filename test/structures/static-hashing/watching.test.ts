// The rarer turns of a construction, which a set of twenty keys does not take.
import assert from 'node:assert/strict';
import { build, PerfectHash } from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';
import { drawnKeys, keysAt, keysByBucket } from '../../support/observe';

/** Builds, and passes each event to `look` with the function that draws the stage. */
function watch(id, keys, options, look) {
  let stage;
  const onStage = (layout) => (stage = layout);
  const table = build(id, keys, { ...options, onStage, observer: (event) => look(event, stage) });
  table.observer = undefined;
  return { table, lastStage: stage() };
}

const slotsOf = (layout) => keysByBucket(layout.find(({ title }) => title === 'Slots'));

describe('watching a static table being built', () => {
  it('shows the evictions and remaps of a perfect hash in several parts', () => {
    const keys = randomIntegers(25_000);
    const seen = { evictions: 0, remaps: 0 };
    const { table, lastStage } = watch('perfect-hash', keys, {}, (event, stage) => {
      if (event.what === 'is evicted') {
        seen.evictions++;
        assert.equal(stage()[0].bucketAt(event.at.index).label, 'waiting');
      } else if (event.kind === 'write' || event.kind === 'move') {
        seen.remaps += Number(event.kind === 'move');
        assert.ok(stage().some((part) => keysAt(part, event.at).includes(event.key)));
      }
    });
    assert.ok(seen.evictions > 0 && seen.remaps > 0);
    assert.equal(seen.evictions, table.stats().evictions);
    assert.deepEqual(slotsOf(lastStage), slotsOf(table.layout()));
    assert.deepEqual(table.hash.toBytes(), PerfectHash.build(keys).toBytes());
  });

  for (const [id, options, turn] of [
    ['perfect-hash', { bucketSize: 4.5 }, /start again/],
    ['quadratic-perfect', {}, /sends both/],
    ['fks', {}, /collides with/],
    ['fks', { cells: 200 }, /above the limit/],
    ['displacement', {}, /fullest left/],
    ['chm', {}, /has a cycle/],
    ['graph-perfect', { graph: 'naive' }, /loop or a double edge/],
    ['graph-perfect', { labelling: 'undo-one', space: 0.7 }, /changes to label/],
  ]) {
    it(`tells of ${turn} in ${id}, and ends at the finished slots`, () => {
      const keys = randomIntegers(24);
      const sentences = [];
      for (const seed of range(40)) {
        const { table, lastStage } = watch(id, keys, { ...options, seed }, (event, stage) => {
          stage().forEach(drawnKeys);
          sentences.push(event.text ?? event.what ?? '');
        });
        assert.deepEqual(slotsOf(lastStage), slotsOf(table.layout()));
      }
      assert.ok(sentences.some((sentence) => turn.test(sentence)));
    });
  }

  it('does not disturb a lookup in a graph', () => {
    const table = build('chm', range(20));
    table.observer = () => range(20).forEach(table.layout()[0].endsOf);
    assert.deepEqual(
      range(20, (key) => table.index(key)),
      range(20),
    );
  });
});
