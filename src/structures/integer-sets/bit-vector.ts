// The characteristic vector: one bit for each integer of the universe. Membership is one read, but
// space follows the universe, and a neighbour is found by a scan. A table of every integer's
// predecessor makes that one read too, for 32 times the space and updates that rewrite a gap.
import type { Key } from '../core/key';
import { checkOptions, type OptionSpec } from '../core/options';
import { BitStore } from './bit-store';
import type { Capacity } from './capacity';
import { IntegerSet, refuseValues, type IntegerSetOptions } from './integer-set';
import { universeBitsOption } from './universe';

export interface BitVectorOptions extends IntegerSetOptions {
  predecessorTable?: boolean;
}

const WIDEST_BITS = 24;
const WIDEST_BITS_WITH_TABLE = 20;

export const bitVectorCapacity: Capacity = {
  name: 'A bit vector',
  maxBits: WIDEST_BITS,
  maxKeys: () => Infinity,
};

function capacityWithTable(): Capacity {
  return {
    ...bitVectorCapacity,
    name: 'A bit vector with a predecessor table',
    maxBits: WIDEST_BITS_WITH_TABLE,
    widerWith: `Turn predecessorTable off for up to ${WIDEST_BITS} bits`,
  };
}

function predecessorTableOption(): OptionSpec {
  return {
    name: 'predecessorTable',
    title: 'predecessor table',
    description: `Stores each integer’s predecessor, in up to ${WIDEST_BITS_WITH_TABLE} bits of universe.`,
    kind: 'boolean',
    default: false,
  };
}

export const bitVectorOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ universeBitsOption(WIDEST_BITS),
  /* @__PURE__ */ predecessorTableOption(),
];

export class BitVector extends IntegerSet {
  constructor(keys: Iterable<Key> = [], options: BitVectorOptions = {}) {
    checkOptions(bitVectorOptions, options);
    refuseValues(bitVectorCapacity, options);
    const hasTable = options.predecessorTable ?? false;
    const capacity = hasTable ? capacityWithTable() : bitVectorCapacity;
    super(keys, options, capacity, (setting) => new BitStore(setting, hasTable));
  }
}
