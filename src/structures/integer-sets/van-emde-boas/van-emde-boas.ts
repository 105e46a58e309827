// The van Emde Boas tree (1975). A key's high half picks a cluster and its low half goes into it;
// a summary holds the clusters in use. An operation recurses into only one of the two, so it takes
// O(log log U) steps. Clusters are made on demand, but each node has a whole table of slots.
import type { Key } from '../../core/key';
import { checkOptions, type OptionSpec } from '../../core/options';
import type { Capacity } from '../capacity';
import { IntegerSet, refuseValues, type IntegerSetOptions } from '../integer-set';
import { universeBitsOption } from '../universe';
import { ClusterStore } from './cluster-store';
import { WIDEST_KEY_BITS } from './memory';

const MOST_KEYS = 8_388_608;

export const vanEmdeBoasCapacity: Capacity = {
  name: 'A van Emde Boas tree',
  maxBits: WIDEST_KEY_BITS,
  maxKeys: () => MOST_KEYS,
};

export const vanEmdeBoasOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ universeBitsOption(WIDEST_KEY_BITS),
];

export class VanEmdeBoasTree extends IntegerSet {
  constructor(keys: Iterable<Key> = [], options: IntegerSetOptions = {}) {
    checkOptions(vanEmdeBoasOptions, options);
    refuseValues(vanEmdeBoasCapacity, options);
    super(keys, options, vanEmdeBoasCapacity, (setting) => new ClusterStore(setting));
  }
}
