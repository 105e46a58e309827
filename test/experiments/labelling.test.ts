import assert from 'node:assert/strict';
import { labellingExperiment } from '../../src/experiments/labelling';

describe('the labelling experiment', () => {
  it('counts one try a key in a near forest, and ever more down to a space of 0.4', () => {
    const [{ series }] = labellingExperiment.run({ seed: 1, quick: true, onProgress() {} });
    for (const { points } of series) {
      points.slice(1).forEach((point, at) => assert.ok(point.measured > points[at].measured));
    }
    const [roomiest, tightest] = [series[0].points[0], series[0].points.at(-1)];
    assert.ok(Math.abs(roomiest.measured - 1) < 0.01, `${roomiest.measured} tries`);
    assert.equal(tightest.x, 0.4);
    const ratio = tightest.measured / tightest.published;
    assert.ok(ratio > 0.8 && ratio < 2, `${tightest.measured} tries`);
  });
});
