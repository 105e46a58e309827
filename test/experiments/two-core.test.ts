import assert from 'node:assert/strict';
import { twoCoreExperiment } from '../../src/experiments/two-core';

describe('the two-core experiment', () => {
  it('follows the formula, which gives a half at mean degree 1.7366', () => {
    const [{ series }] = twoCoreExperiment.run({ seed: 1, quick: true, onProgress() {} });
    for (const { x, measured, published } of series[0].points) {
      assert.ok(Math.abs(measured - published) < 0.02, `${measured} at degree ${x}`);
    }
    const half = series[0].points.find(({ x }) => x === 1.7366);
    assert.ok(Math.abs(half.published - 0.5) < 1e-4);
  });
});
