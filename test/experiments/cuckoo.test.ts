import assert from 'node:assert/strict';
import { cuckooDensityExperiment } from '../../src/experiments/cuckoo-density';
import { cuckooInsertsExperiment } from '../../src/experiments/cuckoo-inserts';
import { cuckooWorkloadsExperiment } from '../../src/experiments/cuckoo-workloads';

/** Thirty keys more or fewer in the quick run's table. */
const NOISE = 0.001;

const runQuickly = (experiment) => experiment.run({ seed: 1, quick: true, onProgress() {} });
const tightest = (study, name) =>
  study.series.find((series) => series.name === name).points[0].measured;

describe('the cuckoo experiments', () => {
  it('come close to the density table, even in a small table', () => {
    const points = runQuickly(cuckooDensityExperiment)[0].series.flatMap((series) => series.points);
    assert.equal(points.length, 8);
    for (const { measured, published } of points) {
      // The published values are of a random walk, which gives up before a full search does.
      assert.ok(measured < 1.1 * published + NOISE, `${measured} beside ${published}`);
    }
    // Windows of 8 would leave three cells of this table free, and a full search fills them too.
    assert.equal(points.pop().measured, 0);
    for (const { measured, published } of points) {
      const least = 0.7 * published - NOISE;
      assert.ok(least > 0 && measured > least, `${measured} beside ${published}`);
    }
  });

  it('show inserts getting cheaper with spare room, and blocks beating tables', () => {
    const [study] = runQuickly(cuckooInsertsExperiment);
    for (const { name, points } of study.series) {
      points
        .slice(1)
        .forEach((point, index) => assert.ok(point.measured < points[index].measured, name));
    }
    assert.ok(tightest(study, 'blocks of 4') < tightest(study, '4 tables'));
  });

  it('show where linear probing and plain strings fall behind', () => {
    const studies = Object.fromEntries(
      runQuickly(cuckooWorkloadsExperiment).map((study) => [study.title, study]),
    );
    for (const workload of ['miss', 'delete then insert']) {
      const [integers, strings] = [
        studies[`Integers: ${workload}`],
        studies[`Strings: ${workload}`],
      ];
      assert.ok(tightest(integers, 'linear probing') > 5 * tightest(integers, 'blocks of 8'));
      assert.ok(
        tightest(strings, 'without fingerprints') > 5 * tightest(strings, 'with fingerprints'),
      );
    }
    const exact = Object.values(studies)
      .flatMap((study) => study.series.filter(({ name }) => name !== 'linear probing'))
      .flatMap((series) => series.points.filter(({ published }) => published !== undefined));
    assert.ok(exact.length > 0);
    exact.forEach(({ measured, published }) => assert.equal(measured, published));
  });
});
