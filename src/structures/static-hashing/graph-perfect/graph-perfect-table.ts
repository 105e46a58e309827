// Weidling's minimal perfect hash: the two reads of Czech, Havas and Majewski, on a graph that may
// have cycles. It gives up their order of the keys, and gets by on a half to a fifth of the
// vertices. The fewer there are, the more labels have to be tried.
import { distinctEntries } from '../../core/distinct-keys';
import type { Key } from '../../core/key';
import { checkOptions, type MapOptions, type OptionSpec } from '../../core/options';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../../core/structure';
import { GraphTable } from '../graphs/graph-table';
import { construct, PROVEN_SPACE } from './construction';
import { INNER_CORE, LABELLINGS, type Labelling } from './labeller';
import { GRAPH_KINDS, naiveSuccessChance, type GraphKind } from './simple-graph';
import { shareOutsideTwoCore } from './two-core';

export interface GraphPerfectOptions<Value = unknown> extends MapOptions<Value> {
  space?: number;
  graph?: GraphKind;
  labelling?: Labelling;
}

const DEFAULT_GRAPH = 'selector-bit';
const DEFAULT_LABELLING = 'cores';

export const graphPerfectOptions: readonly OptionSpec[] = [
  {
    name: 'space',
    title: 'space',
    description:
      'Vertices for each key. If not set, 1.152, or 0.9353 with undo-one, and more if a small ' +
      'set needs it.',
    kind: 'number',
    min: 0.3,
    max: 4,
  },
  {
    name: 'graph',
    title: 'graph',
    description: 'How to avoid loops and double edges: draw again, or store a bit in each vertex.',
    kind: 'choice',
    choices: GRAPH_KINDS,
    default: DEFAULT_GRAPH,
  },
  {
    name: 'labelling',
    title: 'labelling',
    description: 'Label from the innermost core outwards; undo-one may also move a label aside.',
    kind: 'choice',
    choices: LABELLINGS,
    default: DEFAULT_LABELLING,
  },
];

export class GraphPerfectTable<Value = unknown> extends GraphTable<Value> implements Structure {
  private readonly graphKind: GraphKind;
  private readonly labelling: Labelling;
  private readonly labellingStats: Record<string, number>;

  constructor(keys: Iterable<Key>, options: GraphPerfectOptions<Value> = {}) {
    checkOptions(graphPerfectOptions, options);
    const entries = distinctEntries(keys, options.values);
    const { graph = DEFAULT_GRAPH, labelling = DEFAULT_LABELLING } = options;
    const construction = construct(entries.keys, { ...options, graph, labelling });
    super(entries, construction, options.observer);
    this.graphKind = graph;
    this.labelling = labelling;
    const { tries, moves, expectedTries, triesInThreeCore, peeling } = construction;
    this.labellingStats = {
      triesPerKey: mean(tries, this.size),
      moves,
      expectedTriesPerKey: mean(expectedTries, this.size),
      threeCoreTriesPerKey: mean(triesInThreeCore, this.size),
      verticesInThreeCore: peeling.shellOf.filter((shell) => shell >= INNER_CORE).length,
    };
  }

  override stats(): Stats {
    return { ...super.stats(), ...this.labellingStats };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const proven = { label: 'proven from', value: PROVEN_SPACE[this.labelling] };
    const meanDegree = mean(2 * this.size, stats.vertices);
    const isDrawnBlindly = this.graphKind === 'naive' && this.size > 0;
    const expectedDraws = isDrawnBlindly ? 1 / naiveSuccessChance(stats.wordsPerKey) : 1;
    return [
      { label: 'words/key', value: stats.wordsPerKey, beside: proven },
      { label: 'tries/key', value: stats.triesPerKey },
      {
        label: 'edges outside the 2-core',
        value: mean(stats.edgesOutsideTwoCore, this.size),
        isShare: true,
        beside: { label: 'large sets', value: shareOutsideTwoCore(meanDegree) },
      },
      {
        label: 'graphs drawn',
        value: stats.graphsDrawn,
        beside: { label: 'large sets', value: expectedDraws },
      },
      bytesPerKeyFigure(stats, this.size),
    ];
  }
}
