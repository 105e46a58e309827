// The default perfect hash as flat tables, which is how source code holds it.
import type { Key } from '../../structures/core/key';
import {
  narrowed,
  type UnsignedArray,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import type { PerfectHashOptions } from '../../structures/static-hashing/perfect-hash/options';
import { PerfectHash } from '../../structures/static-hashing/perfect-hash/perfect-hash';
import { deserialize } from '../../structures/static-hashing/perfect-hash/serialization';
import { offsetsOf } from '../pool';

export interface PilotHash {
  kind: 'perfect-hash';
  seed: number;
  /** For each part, where its share starts. One more item holds the total. */
  firstSlots: UnsignedArray;
  firstBuckets: UnsignedArray;
  firstSpares: UnsignedArray;
  pilots: UnsignedArray;
  /** For each spare slot, the hole of its part that stands in for it. */
  holes: UnsignedArray;
  /** By slot, the position of its key in the list. */
  positions: UnsignedArray;
}

function runningTotals(counts: number[]): UnsignedArray {
  return narrowed(offsetsOf(counts));
}

export function findPilotHash(keys: readonly Key[], options: PerfectHashOptions): PilotHash {
  const hash = PerfectHash.build(keys, options);
  const { hashSeed, parts } = deserialize(hash.toBytes());
  const positions = new Int32Array(keys.length);
  hash.indexAll(keys).forEach((slot, position) => (positions[slot] = position));
  const holes = parts.flatMap(({ remap }) => [...remap]);
  return {
    kind: 'perfect-hash',
    seed: hashSeed,
    firstSlots: runningTotals(parts.map(({ keyCount }) => keyCount)),
    firstBuckets: runningTotals(parts.map(({ pilots }) => pilots.length)),
    firstSpares: runningTotals(parts.map(({ remap }) => remap.length)),
    pilots: narrowed(parts.flatMap(({ pilots }) => [...pilots])),
    // C has no empty array.
    holes: narrowed(holes.length > 0 ? holes : [0]),
    positions: narrowed(positions),
  };
}
