import assert from 'node:assert/strict';
import { build } from '../../../src/structures';
import { range } from '../../support/keys';

describe('keyword-table', () => {
  it('takes the next power of two as its slots, and half as many buckets', () => {
    for (const count of [30, 100, 1500]) {
      const { slots, buckets } = build(
        'keyword-table',
        range(count, (index) => `word${index}`),
      ).stats();
      const powerOfTwo = 2 ** Math.ceil(Math.log2(count));
      assert.deepEqual([slots, buckets], [powerOfTwo, powerOfTwo / 2]);
    }
  });
});
