import assert from 'node:assert/strict';
import { focusOf } from '../../src/protocol/views';
import { PerfectHash } from '../../src/structures';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';

const factsOf = (story) => Object.fromEntries(story.facts.map(({ name, value }) => [name, value]));

describe('Inspection', () => {
  it('explains each key as the library places it, in sets of several parts too', async () => {
    const keys = range(30_000, (index) => `k${index}`);
    const inspection = await inspect(keys);
    const hash = PerfectHash.build(keys);
    const stories = keys.slice(0, 1000).map((key) => inspection.explain(key));
    stories.forEach((story, position) => {
      const { slot, bucket } = factsOf(story);
      assert.equal(Number(slot), hash.index(keys[position]));
      assert.equal(Number(bucket), hash.bucketOf(keys[position]));
      assert.ok(story.steps[1].endsWith(`pilot ${hash.pilotOf(Number(bucket))}.`));
      assert.ok(story.neighbours.keys.every((key) => hash.bucketOf(key) === Number(bucket)));
      assert.equal(story.line, position + 1);
    });
    assert.deepEqual(new Set(stories.map(({ probes }) => probes)), new Set([2, 3]));
  });

  it('follows a bumped key of the smallest perfect hash to its hole', async () => {
    const keys = range(300, (index) => `k${index}`);
    const inspection = await inspect(keys, 'perfect-hash', { smallest: true });
    const hash = PerfectHash.build(keys, { smallest: true });
    const stories = keys.map((key) => inspection.explain(key));
    stories.forEach((story, position) => {
      const { slot, bucket } = factsOf(story);
      const lastBucket = Number(bucket.split(' → ').at(-1));
      assert.equal(Number(slot), hash.index(keys[position]));
      assert.equal(lastBucket, hash.bucketOf(keys[position]));
      assert.ok(story.neighbours.keys.every((key) => hash.bucketOf(key) === lastBucket));
    });
    const { steps } = stories.find(({ probes }) => probes === 4);
    assert.match(steps.join(' '), /seed 0, which bumps.*hash on level 2.*a pointer to slot/);
  });

  it('tells a miss in sentences', async () => {
    const story = (await inspect([21, 6, 4], 'chaining', { hash: 'division', cells: 5 })).explain(
      11,
    );
    assert.equal(story.outcome, '11 is not in the set: the lookup misses (3 probes).');
    assert.deepEqual(story.steps, [
      'The hash is 11, and 11 mod 5 = 1.',
      'Cell 0 of bucket 1 holds 21.',
      'Cell 1 of bucket 1 holds 6.',
      'Cell 2 of bucket 1 holds the end of the chain.',
    ]);
  });

  it('keeps views and stories small, however long a chain is', async () => {
    const keys = range(50_000);
    const inspection = await inspect(keys, 'chaining', { cells: 1 });
    const story = inspection.explain(40_000);
    const view = inspection.view({ focus: focusOf(story) });
    assert.equal(story.probes, 40_001);
    assert.ok(view.buckets[0].cells.some(({ key }) => key === '40000'));
    assert.ok(JSON.stringify([story, view]).length < 50_000);
  });

  it('counts every bucket and key in the histogram', async () => {
    const { occupancy, overview } = (
      await inspect([0, 5, 10, 1], 'chaining', { hash: 'division', cells: 5 })
    ).view({});
    assert.deepEqual(
      occupancy.histogram.bars.map(({ count }) => count),
      [3, 1, 0, 1],
    );
    assert.deepEqual(
      overview.bars.map(({ mean }) => mean),
      [3, 1, 0, 0, 0],
    );
  });

  it('replays its history, and says what no longer fits', async () => {
    const history = [
      { name: 'insert', key: '9' },
      { name: 'delete', key: '1' },
      { name: 'insert', key: 'x' },
    ];
    const inspection = await inspect([1, 2], 'chaining', {}, history);
    assert.deepEqual([...inspection.structure.keys()].sort(), [2, 9]);
    assert.match(inspection.summarize().warnings[0], /insert of "x" is left out/);
  });
});
