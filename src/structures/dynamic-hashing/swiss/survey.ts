// What the searches of a Swiss table read, worked out from its control bytes. To count that in the
// search itself would make a hit in a large table half as slow again.
import type { Key } from '../../core/key';
import { mean } from '../../core/structure';
import { NO_CELL } from '../open-addressing/cell-table';
import { meanOverMisses } from '../open-addressing/measurements';
import { byteAt, Control, Group } from './control-bytes';
import type { Groups } from './groups';

interface Reads {
  groups: number;
  comparisons: number;
}

export function meanHitReads<Value>(table: Groups<Value>): Reads {
  const total = { groups: 0, comparisons: 0 };
  let hits = 0;
  for (let cell = 0; cell < table.length; cell++) {
    const key = table.keys.keyAt(cell);
    if (key !== undefined) {
      const reads = readsUpTo(table, key, cell, table.groupCount);
      total.groups += reads.groups;
      total.comparisons += reads.comparisons;
      hits++;
    }
  }
  return { groups: mean(total.groups, hits), comparisons: mean(total.comparisons, hits) };
}

export function meanMissReads<Value>(table: Groups<Value>): Reads {
  const comparisonsFor = (key: Key): number =>
    readsUpTo(table, key, NO_CELL, table.groupsMissed).comparisons;
  return {
    groups: meanOverMisses(table, () => table.groupsMissed),
    comparisons: meanOverMisses(table, comparisonsFor),
  };
}

/** Along the key's groups, up to `lastCell` or to the end of so many groups. */
function readsUpTo<Value>(
  table: Groups<Value>,
  key: Key,
  lastCell: number,
  mostGroups: number,
): Reads {
  const hash = table.hashOf(key);
  const reads = { groups: 0, comparisons: 0 };
  let group = hash >>> Control.TagBits;
  while (reads.groups < mostGroups) {
    reads.groups++;
    for (let cell = group * Group.Cells; cell < (group + 1) * Group.Cells; cell++) {
      reads.comparisons += Number(byteAt(table.control, cell) === (hash & Control.TagMask));
      if (cell === lastCell) {
        return reads;
      }
    }
    group = table.groupAfter(group, reads.groups);
  }
  return reads;
}
