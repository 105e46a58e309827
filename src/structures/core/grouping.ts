import { freshMemory, type Allocator } from './scratch';

/** Items sorted by group. Group g is `members` from `starts[g]` up to `starts[g + 1]`. */
export interface Groups {
  starts: Int32Array;
  members: Int32Array;
}

/**
 * A stable counting sort: item i belongs to group `groupOf[i]`.
 * The members are the items' positions, or their `payloads` if those are given.
 */
export function groupBy(
  groupOf: Int32Array,
  groupCount: number,
  payloads?: Int32Array,
  memory: Allocator = freshMemory,
): Groups {
  // One long loop a function: V8 otherwise compiles the first before it has seen the others run,
  // and then throws that code away on every call.
  const starts = memory.take(groupCount + 1);
  const members = memory.take(groupOf.length);
  countGroups(groupOf, starts);
  accumulate(starts);
  fillFromEnds(groupOf, starts, members, payloads);
  return { starts, members };
}

function countGroups(groupOf: Int32Array, counts: Int32Array): void {
  for (let item = 0; item < groupOf.length; item++) {
    counts[groupOf[item]]++;
  }
}

function accumulate(counts: Int32Array): void {
  for (let group = 1; group < counts.length; group++) {
    counts[group] += counts[group - 1];
  }
}

/** Each group fills from its end, which leaves `ends` pointing at the starts. */
function fillFromEnds(
  groupOf: Int32Array,
  ends: Int32Array,
  members: Int32Array,
  payloads: Int32Array | undefined,
): void {
  for (let item = groupOf.length - 1; item >= 0; item--) {
    members[--ends[groupOf[item]]] = payloads ? payloads[item] : item;
  }
}

export function membersOf(groups: Groups, group: number): Int32Array {
  return groups.members.subarray(groups.starts[group], groups.starts[group + 1]);
}

export function sizeOfGroup(groups: Groups, group: number): number {
  return groups.starts[group + 1] - groups.starts[group];
}
