import assert from 'node:assert/strict';
import { dynamizationExperiment } from '../../src/experiments/dynamization';

describe('the dynamization experiment', () => {
  it('meets the formulas, and what one cost gains the other loses', () => {
    const studies = dynamizationExperiment.run({ seed: 1, quick: true, onProgress() {} });
    const points = studies.flatMap(({ series }) => series.flatMap((each) => each.points));
    points.forEach(({ measured, published }) => assert.ok(Math.abs(measured - published) < 0.01));
    const rises = ({ points: row }) => row.at(-1).measured > row[0].measured;
    assert.deepEqual(
      studies.map(({ series }) => series.map(rises)),
      [
        [false, true],
        [true, false],
      ],
    );
  });
});
