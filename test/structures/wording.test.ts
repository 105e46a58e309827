import assert from 'node:assert/strict';
import { countOf } from '../../src/structures/core/wording';

describe('countOf', () => {
  it('spells the number and the plural', () => {
    assert.equal(countOf(1, 'vertex'), '1 vertex');
    assert.deepEqual(
      ['key', 'entry', 'branch', 'vertex'].map((noun) => countOf(1200, noun)),
      ['1,200 keys', '1,200 entries', '1,200 branches', '1,200 vertices'],
    );
  });
});
