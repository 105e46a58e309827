import assert from 'node:assert/strict';
import { guideTo } from '../../src/explaining/guides';
import { build, catalog } from '../../src/structures';
import { sampleFor } from '../support/variants';

describe('the guide', () => {
  for (const entry of catalog) {
    it(`to ${entry.id} is short, and points at parts that exist`, () => {
      const guide = guideTo(entry.id);
      const layout = entry.create(sampleFor(entry, 20), {}).layout();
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
