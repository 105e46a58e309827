import assert from 'node:assert/strict';
import { birthdayExperiment } from '../../src/experiments/birthday';
import { probingExperiment } from '../../src/experiments/probing';

const settings = { seed: 1, onProgress() {} };

describe('the probing experiment', () => {
  it('is within 5% of the formulas up to load 0.9, with quadratic probing between the other two', () => {
    for (const { title, series } of probingExperiment.run({ ...settings, quick: false })) {
      assert.equal(series.length, 4);
      for (const { name, points } of series) {
        assert.equal(points.at(-1).x, 0.9);
        for (const { x, measured, published } of points) {
          if (name === 'quadratic-probing') {
            // Its formula is no theorem. What is known is where it lies among the others.
            const formulaOf = (other) =>
              series[other].points.find((point) => point.x === x).published;
            assert.ok(measured > 0.99 * formulaOf(3) && measured < 1.01 * formulaOf(1));
            continue;
          }
          assert.ok(
            Math.abs(measured / published - 1) <= 0.05,
            `${title}, ${name} at ${x}: ${measured}`,
          );
        }
      }
    }
  });
});

describe('the birthday experiment', () => {
  it('agrees with the exact chance, which the bound stays under', () => {
    for (const { x, measured, published } of birthdayExperiment.run({ ...settings, quick: true })[0]
      .series[0].points) {
      const exact =
        1 -
        Array.from({ length: x }, (_, earlier) => 1 - earlier / 365).reduce(
          (all, one) => all * one,
        );
      assert.ok(Math.abs(measured - exact) < 0.02 && published <= exact);
    }
  });
});
