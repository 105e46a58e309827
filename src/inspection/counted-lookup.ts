import type { Key } from '../structures/core/key';
import type { Structure } from '../structures/core/structure';
import { countProbes } from '../structures/core/observing';

export function countedLookup(
  structure: Structure,
  key: Key,
): { isMember: boolean; probes: number } {
  let isMember = false;
  const probes = countProbes(structure, () => (isMember = structure.has(key)));
  return { isMember, probes };
}
