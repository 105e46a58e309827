import assert from 'node:assert/strict';
import { rebalancingExperiment } from '../../src/experiments/rebalancing';
import { treapExperiment } from '../../src/experiments/treap';

const settings = { seed: 1, quick: true, onProgress: () => {} };

describe('the treap experiment', () => {
  it('meets the expected path and rotations at every rank', () => {
    const [paths, rotations] = treapExperiment.run(settings);
    // Four standard errors of 1,500 trials.
    for (const [study, tolerance] of [
      [paths, 0.28],
      [rotations, 0.2],
    ]) {
      for (const { x, measured, published } of study.series.flatMap(({ points }) => points)) {
        assert.ok(Math.abs(measured - published) < tolerance, `rank ${x}: ${measured}`);
      }
    }
  });
});

describe('the rebalancing experiment', () => {
  it('drives a (2,3)-tree to its root with every update, but not a (2,5)-tree', () => {
    const [oneKey, random] = rebalancingExperiment.run(settings);
    for (const { x, measured } of oneKey.series[0].points) {
      assert.equal(measured, Math.log2(x + 1) - 1);
    }
    for (const { measured } of [...oneKey.series[1].points, ...random.series[1].points]) {
      assert.ok(measured < 1);
    }
  });
});
