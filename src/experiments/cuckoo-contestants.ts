// What the cuckoo experiments share: tables of a fixed size, and the counting of their probes.
import { build, type Operations, type Structure } from '../structures';

export type Dictionary = Structure & Pick<Operations, 'insert' | 'delete'>;

export interface Contestant {
  name: string;
  id: string;
  options: Record<string, unknown>;
  /** With less spare room than this, its inserts may fail. */
  leastSpareRoom: number;
}

export const SPARE_ROOM_AXIS = { label: 'ε = cells/keys − 1', isLogarithmic: true };

export function emptyTable(
  contestant: Contestant,
  keyCount: number,
  spareRoom: number,
  seed: number,
): Dictionary {
  const cells = Math.round((1 + spareRoom) * keyCount);
  return build(contestant.id, [], { ...contestant.options, cells, seed }) as Dictionary;
}
