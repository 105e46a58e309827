import assert from 'node:assert/strict';
import { guideTo } from '../../src/explaining/guides';
import { build, catalog } from '../../src/structures';
import { catalogEntry } from '../../src/structures/catalog';
import { sampleFor } from '../support/variants';

describe('the guide', () => {
  const subjects = [
    ...catalog.map((entry) => [entry.id, entry, {}, 20]),
    ['the smallest perfect hash', catalogEntry('perfect-hash'), { smallest: true }, 300],
  ];
  for (const [name, entry, options, keyCount] of subjects) {
    it(`to ${name} is short, and points at parts that exist`, () => {
      const guide = guideTo(entry.id, options);
      const layout = entry.create(sampleFor(entry, keyCount), options).layout();
      const titles = layout.map(({ title }) => title);
      const parts = guide.flatMap(({ part }) => part ?? []);
      assert.ok(guide.length >= 3 && guide.length <= 5, `${guide.length} points`);
      assert.deepEqual([...new Set(parts)].sort(), titles.sort());
      for (const { text } of guide) {
        assert.match(text, /^[A-Z].*\.$/);
        assert.ok(text.split('. ').length <= 2, text);
        assert.ok(text.length <= 170, text);
      }
    });
  }

  it('is empty for an unknown structure', () => {
    assert.deepEqual(guideTo('as-it-is'), []);
    assert.deepEqual(guideTo('constructor'), []);
  });

  it('and the caption say that the first buckets of the perfect hash are meant to be large', () => {
    const [{ caption }] = build('perfect-hash', ['a', 'b']).layout();
    assert.match(caption, /large on purpose/);
    assert.ok(caption.length <= 150);
    assert.ok(guideTo('perfect-hash').some(({ text }) => text.includes('large on purpose')));
  });
});
