import type { Key } from '../structures/core/key';
import type { Structure } from '../structures/core/structure';

export function countedLookup(
  structure: Structure,
  key: Key,
): { isMember: boolean; probes: number } {
  let probes = 0;
  structure.observer = ({ kind }): void => void (probes += Number(kind === 'probe'));
  try {
    const isMember = structure.has(key);
    return { isMember, probes };
  } finally {
    structure.observer = undefined;
  }
}
