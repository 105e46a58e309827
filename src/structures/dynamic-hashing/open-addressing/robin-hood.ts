// Robin Hood hashing (Celis, Larson and Munro, 1985) on linear probing: of two keys that want a
// cell, the one nearer to its home gives way. The same cells are taken as without that rule, so the
// mean stays, but no key ends up far from home and a miss can stop early. An insert moves keys.
import type { Key } from '../../core/key';
import { checkOptions } from '../../core/options';
import { Random } from '../../core/random';
import type { Figure, Stats } from '../../core/structure';
import { linearScheme } from './linear-probing';
import { ProbeTally } from './measurements';
import {
  openAddressingOptions,
  OpenAddressingTable,
  type OpenAddressingOptions,
} from './open-addressing-table';
import type { ProbedCells } from './probed-cells';
import { RobinHoodCells } from './robin-hood-cells';

/** A key that takes k probes to find is passed by the misses of k homes. */
function expectedMiss(load: number): number {
  return 1 + load * linearScheme.expectedHit(load);
}

export class RobinHoodTable<Value = unknown> extends OpenAddressingTable<Value> {
  constructor(keys: Iterable<Key> = [], options: OpenAddressingOptions<Value> = {}) {
    checkOptions(openAddressingOptions, options);
    super(keys, options, {
      ...linearScheme,
      expectedMiss,
      shiftsBack: true,
      cellsClass: RobinHoodCells,
    });
  }

  protected override ownFigures(stats: Stats): Figure[] {
    const plain = hitsIfNoKeyGaveWay(this.cells);
    const label = 'linear probing';
    return [
      {
        label: 'variance',
        value: stats.hitProbeVariance,
        beside: { label, value: plain.variance },
      },
      { label: 'most probes', value: stats.maxHitProbes, beside: { label, value: plain.most } },
    ];
  }
}

/** The keys arrive in a random order: in that of their cells, none would ever have to give way. */
function hitsIfNoKeyGaveWay<Value>(cells: ProbedCells<Value>): ProbeTally {
  const homes = Int32Array.from(cells.keys.keys(), (key) => cells.homeOf(key));
  const isTaken = new Uint8Array(cells.length);
  const random = new Random(cells.length);
  const tally = new ProbeTally();
  for (let waiting = homes.length; waiting > 0; waiting--) {
    const chosen = random.below(waiting);
    let cell = homes[chosen];
    homes[chosen] = homes[waiting - 1];
    let probes = 1;
    while (isTaken[cell] === 1) {
      cell = (cell + 1) % cells.length;
      probes++;
    }
    isTaken[cell] = 1;
    tally.add(probes);
  }
  return tally;
}
