// The van Emde Boas tree (1975). A key's high half picks a cluster and its low half goes into it;
// a summary holds the clusters in use. An operation recurses into only one of the two, so it takes
// O(log log U) steps. Clusters are made on demand, but each node has a whole table of slots.
import type { Key } from '../../core/key';
import { checkOptions, type OptionSpec } from '../../core/options';
import type { Capacity } from '../capacity';
import { IntegerSet, refuseValues, type IntegerSetOptions } from '../integer-set';
import { universeBitsOption } from '../universe';
import { ClassicStore } from './classic-store';
import { ClusterStore } from './cluster-store';
import { WIDEST_KEY_BITS } from './memory';

export interface VanEmdeBoasOptions extends IntegerSetOptions {
  form?: 'words' | 'classic';
}

const MOST_KEYS = 8_388_608;
/** Without sets of one word, a key takes several nodes. */
const MOST_CLASSIC_KEYS = 2_097_152;

export const vanEmdeBoasCapacity: Capacity = {
  name: 'A van Emde Boas tree',
  maxBits: WIDEST_KEY_BITS,
  maxKeys: () => MOST_KEYS,
};

function classicCapacity(): Capacity {
  const name = 'A classic van Emde Boas tree';
  return { ...vanEmdeBoasCapacity, name, maxKeys: () => MOST_CLASSIC_KEYS };
}

export const vanEmdeBoasOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ universeBitsOption(WIDEST_KEY_BITS),
  {
    name: 'form',
    title: 'form',
    description:
      'Halving ends at sets of one machine word, or as in CLRS at a universe of 2, where a node’s max also lies in its cluster.',
    kind: 'choice',
    choices: ['words', 'classic'],
    default: 'words',
  },
];

export class VanEmdeBoasTree extends IntegerSet {
  constructor(keys: Iterable<Key> = [], options: VanEmdeBoasOptions = {}) {
    checkOptions(vanEmdeBoasOptions, options);
    refuseValues(vanEmdeBoasCapacity, options);
    const isClassic = options.form === 'classic';
    const capacity = isClassic ? classicCapacity() : vanEmdeBoasCapacity;
    const FormOfStore = isClassic ? ClassicStore : ClusterStore;
    super(keys, options, capacity, (setting) => new FormOfStore(setting));
  }
}
