// The order-preserving minimal perfect hash of Czech, Havas and Majewski: a key's index is its
// position in the input. That takes a graph without cycles, and so 2.1 words a key; with three
// vertices an edge (Majewski, Wormald, Havas and Czech) 1.23 words, for one more read.
import { distinctEntries } from '../../core/distinct-keys';
import type { Key } from '../../core/key';
import { checkOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure, type Figure, type Structure } from '../../core/structure';
import { GraphTable } from '../graphs/graph-table';
import { labelAcyclicGraph, SPACE_OF_ARITY, type Arity } from './acyclic-graph';

export interface ChmOptions<Value = unknown> extends MapOptions<Value> {
  arity?: Arity;
}

const DEFAULT_ARITY = 2;

export const chmOptions: readonly OptionSpec[] = [
  {
    name: 'arity',
    title: 'arity',
    description: 'Vertices of each edge: 2 takes 2.1 words a key, and 3 takes 1.23.',
    kind: 'integer',
    min: 2,
    max: 3,
    default: DEFAULT_ARITY,
  },
];

export class ChmTable<Value = unknown> extends GraphTable<Value> implements Structure {
  private readonly arity: Arity;

  /** A repeated key keeps its first position, and later keys close the gap. */
  constructor(keys: Iterable<Key>, options: ChmOptions<Value> = {}) {
    checkOptions(chmOptions, options);
    const entries = distinctEntries(keys, options.values);
    const arity = options.arity ?? DEFAULT_ARITY;
    super(entries, labelAcyclicGraph(entries.keys, arity, options), options.observer);
    this.arity = arity;
  }

  figures(): Figure[] {
    const stats = this.stats();
    const space = SPACE_OF_ARITY[this.arity];
    const expectedDraws = { label: 'expected', value: drawsUntilForest(space) };
    return [
      {
        label: 'words/key',
        value: stats.wordsPerKey,
        beside: { label: 'large sets', value: space },
      },
      {
        label: 'graphs drawn',
        value: stats.graphsDrawn,
        beside: this.arity === 2 ? expectedDraws : { label: 'large sets', value: 1 },
      },
      bytesPerKeyFigure(stats, this.size),
    ];
  }
}

/** A large random bipartite graph of mean degree d < 1 has no cycle with chance √(1 − d²). */
function drawsUntilForest(space: number): number {
  const meanDegree = 2 / space;
  return 1 / Math.sqrt(1 - meanDegree ** 2);
}
