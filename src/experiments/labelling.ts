// What it costs to label a graph with cycles, as it gets fewer vertices for each key.
import type { Measurement, Study } from '../protocol/studies';
import { GraphPerfectTable } from '../structures';
import type { Labelling } from '../structures/static-hashing/graph-perfect/labeller';
import { formatNumber } from '../structures/core/wording';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const FULL_KEY_COUNT = 1_000_000;
const QUICK_KEY_COUNT = 30_000;

const SPACES: Record<Labelling, number[]> = {
  cores: [2, 1.152, 0.9353, 0.7, 0.5, 0.45, 0.4],
  'undo-one': [0.9353, 0.7, 0.5],
};

/** The dissertation plots its measurements, and its text gives only this one as a number. */
const PUBLISHED = { labelling: 'cores', space: 0.4, triesPerKey: 30 };

function measure(
  keys: number[],
  labelling: Labelling,
  settings: ExperimentSettings,
): Measurement[] {
  return SPACES[labelling].map((space) => {
    settings.onProgress(`${labelling} at space ${space}`);
    const table = new GraphPerfectTable(keys, { space, labelling, seed: settings.seed });
    const isPublished = labelling === PUBLISHED.labelling && space === PUBLISHED.space;
    const point = { x: space, measured: table.stats().triesPerKey };
    return isPublished ? { ...point, published: PUBLISHED.triesPerKey } : point;
  });
}

function run(settings: ExperimentSettings): Study[] {
  const keys = randomKeys(settings.quick ? QUICK_KEY_COUNT : FULL_KEY_COUNT, settings.seed);
  return [
    {
      title: 'Labelling tries against space',
      method:
        `One graph-perfect table of ${formatNumber(keys.length)} random keys for each ` +
        'point; the first vertex of a component is not counted. Weidling’s dissertation gives ' +
        'about 30 tries a key and more for a space of 0.4 and less, on a million keys.',
      x: { label: 'space (vertices per key)' },
      y: { label: 'tries per key', isLogarithmic: true },
      series: [
        { name: 'cores', points: measure(keys, 'cores', settings) },
        { name: 'undo-one', points: measure(keys, 'undo-one', settings) },
      ],
    },
  ];
}

export const labellingExperiment: Experiment = {
  name: 'labelling',
  summary: 'Tries to label the graph of graph-perfect, down to 0.4 vertices a key.',
  run,
};
