import assert from 'node:assert/strict';
import { labellingExperiment } from '../../src/experiments/labelling';

describe('the labelling experiment', () => {
  let series, threeCore;
  before(() => {
    [{ series }, threeCore] = labellingExperiment.run({ seed: 1, quick: true, onProgress() {} });
  });

  it('counts one try a key in a near forest, and ever more down to a space of 0.4', () => {
    for (const { points } of series) {
      points.slice(1).forEach((point, at) => assert.ok(point.measured > points[at].measured));
    }
    const [roomiest, tightest] = [series[0].points[0], series[0].points.at(-1)];
    assert.ok(Math.abs(roomiest.measured - 1) < 0.01, `${roomiest.measured} tries`);
    assert.equal(tightest.x, 0.4);
    const ratio = tightest.measured / tightest.published;
    assert.ok(ratio > 0.8 && ratio < 2, `${tightest.measured} tries`);
  });

  it('takes the tries that the graph lets it expect', () => {
    const [measured, expected] = series.map(({ points }) => points);
    measured.forEach((point, at) => {
      const ratio = point.measured / expected[at].measured;
      assert.ok(Math.abs(ratio - 1) < 0.1, `${ratio} at ${point.x}`);
    });
  });

  it('finds the 3-core that the formula gives, and none above a space of 0.597', () => {
    for (const { x, measured, published } of threeCore.series[0].points) {
      assert.ok(Math.abs(measured - published) < 0.03, `${measured} at ${x}`);
      assert.equal(measured > 0, x < 0.597);
    }
  });
});
