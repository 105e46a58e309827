// What it costs to label a graph with cycles, as it gets fewer vertices for each key.
import type { Measurement, Study } from '../protocol/studies';
import { GraphPerfectTable } from '../structures';
import type { Stats } from '../structures/core/structure';
import type { Labelling } from '../structures/static-hashing/graph-perfect/labeller';
import { shareInThreeCore } from '../structures/static-hashing/graph-perfect/three-core';
import { formatNumber } from '../structures/core/wording';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const FULL_KEY_COUNT = 1_000_000;
const QUICK_KEY_COUNT = 30_000;
/** Below it, the last vertices of a small graph have no label left that fits. */
const LEAST_QUICK_SPACE = 0.4;

const SPACES: Record<Labelling, number[]> = {
  cores: [2, 1.152, 0.9353, 0.7, 0.55, 0.5, 0.45, 0.4, 0.37, 0.35, 0.33],
  'undo-one': [0.9353, 0.7, 0.5],
};

/** The dissertation plots its measurements, and its text gives only this one as a number. */
const PUBLISHED = { space: 0.4, triesPerKey: 30 };

interface Trial {
  space: number;
  stats: Stats;
}

function trialsOf(keys: number[], labelling: Labelling, settings: ExperimentSettings): Trial[] {
  return SPACES[labelling]
    .filter((space) => !settings.quick || space >= LEAST_QUICK_SPACE)
    .map((space) => {
      settings.onProgress(`${labelling} at space ${space}`);
      const table = new GraphPerfectTable(keys, { space, labelling, seed: settings.seed });
      return { space, stats: table.stats() };
    });
}

function pointsOf(trials: Trial[], measure: (stats: Stats) => number): Measurement[] {
  return trials.map(({ space, stats }) => ({ x: space, measured: measure(stats) }));
}

function triesStudy(keyCount: number, cores: Trial[], undoOne: Trial[]): Study {
  const allTries = pointsOf(cores, (stats) => stats.triesPerKey).map((point) =>
    point.x === PUBLISHED.space ? { ...point, published: PUBLISHED.triesPerKey } : point,
  );
  const withThreeCore = cores.filter(({ stats }) => stats.verticesInThreeCore > 0);
  return {
    title: 'Labelling tries against space',
    method:
      `One graph-perfect table of ${formatNumber(keyCount)} random keys for each point; the ` +
      'first vertex of a component is not counted. On a million keys, Weidling’s dissertation ' +
      'labels down to a space of 0.33, and gives about 30 tries a key and more from 0.4 down. ' +
      'Its algorithm cannot reach 30 at 0.4: a vertex with k labelled neighbours expects 1/q^k ' +
      'tries while a share q of the values is free, and that sums to 45. The tries outside the ' +
      '3-core alone come to 30. Whether only those were counted there, the text does not say.',
    x: { label: 'space (vertices per key)' },
    y: { label: 'tries per key', isLogarithmic: true },
    series: [
      { name: 'cores', points: allTries },
      { name: 'cores, expected', points: pointsOf(cores, (stats) => stats.expectedTriesPerKey) },
      {
        name: 'cores, outside the 3-core',
        points: pointsOf(withThreeCore, (stats) => stats.triesPerKey - stats.threeCoreTriesPerKey),
      },
      { name: 'undo-one', points: pointsOf(undoOne, (stats) => stats.triesPerKey) },
    ],
  };
}

function threeCoreStudy(cores: Trial[]): Study {
  const points = cores.map(({ space, stats }) => ({
    x: space,
    measured: stats.verticesInThreeCore / stats.vertices,
    published: shareInThreeCore(2 / space),
  }));
  return {
    title: 'Vertices in the 3-core',
    method:
      'Of the same graphs. The formula is that of Pittel, Spencer and Wormald, by which the ' +
      '3-core appears all at once, at a space of 0.597. The tries show no jump there.',
    x: { label: 'space (vertices per key)' },
    y: { label: 'share of vertices' },
    series: [{ name: 'in the 3-core', points }],
  };
}

function run(settings: ExperimentSettings): Study[] {
  const keys = randomKeys(settings.quick ? QUICK_KEY_COUNT : FULL_KEY_COUNT, settings.seed);
  const cores = trialsOf(keys, 'cores', settings);
  const undoOne = trialsOf(keys, 'undo-one', settings);
  return [triesStudy(keys.length, cores, undoOne), threeCoreStudy(cores)];
}

export const labellingExperiment: Experiment = {
  name: 'labelling',
  summary: 'Tries to label the graph of graph-perfect, down to 0.33 vertices a key.',
  run,
};
