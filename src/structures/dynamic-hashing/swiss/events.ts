// What a Swiss table tells its observer. The control bytes of a group are one probe, and each key
// that is compared is another.
import { quoteKey, type Key } from '../../core/key';
import type { Field } from '../../core/layout';
import type { Observer, StructureEvent } from '../../core/observer';
import { listed } from '../../core/wording';
import type { HashFunction } from '../../hash-functions/hash-function';
import { byteAt, Control, Group, hasCell, inEachByte, zeroBytes } from './control-bytes';
import { bitsOf, controlFields, placeOfCell, placeOfGroup, type GroupsView } from './layout';

function tagText(tag: number): string {
  return tag.toString(2).padStart(Control.TagBits, '0');
}

function nameOfCell(cell: number): string {
  const at = placeOfCell(cell);
  return `cell ${at.cell} of group ${at.index}`;
}

function offsetsInGroup(): number[] {
  return Array.from({ length: Group.Cells }, (_, offset) => offset);
}

export function hashSplit(hash: HashFunction, key: Key, groupCount: number): StructureEvent {
  const range = groupCount << Control.TagBits;
  const bits = hash.cellOf(key, range);
  const value = hash.describe(key, range);
  const text = `The hash is ${value}, which gives group ${bits >>> Control.TagBits} and the tag ${tagText(bits & Control.TagMask)}.`;
  return { kind: 'compute', name: 'hash', value, text };
}

/** The read of a group's control bytes, and the arithmetic that gave the mask `matches`. */
export function reportMatching(
  observer: Observer,
  table: GroupsView,
  group: number,
  tag: number,
  matches: number,
): void {
  const matching = offsetsInGroup().filter((offset) => hasCell(matches, offset));
  const marked = (fields: Field[]): Field[] =>
    fields.map((field, offset) => ({ ...field, isMarked: matching.includes(offset) }));
  const fieldsOf = (words: number[]): Field[] =>
    offsetsInGroup().map((offset) => ({ bits: bitsOf(byteAt(words, offset)) }));
  const first = Group.Words * group;
  const control = Array.from(table.control.subarray(first, first + Group.Words));
  const tags = inEachByte(tag);
  const differences = control.map((word) => word ^ tags);
  const rows: [label: string, fields: Field[]][] = [
    ['control', controlFields(table, group)],
    ['tag × 0…01', fieldsOf([tags, tags])],
    ['xor control', fieldsOf(differences)],
    ['zero bytes', fieldsOf(differences.map(zeroBytes))],
  ];
  const text = `In the control bytes of group ${group}, ${verdictOn(matching)} the tag ${tagText(tag)}.`;
  observer({
    kind: 'probe',
    at: placeOfGroup(group),
    value: 'control bytes',
    text,
    step: 'control',
  });
  for (const [label, fields] of rows) {
    observer({ kind: 'word', word: { label, fields: marked(fields) } });
  }
}

function verdictOn(matching: number[]): string {
  if (matching.length === 0) {
    return 'no cell has';
  }
  return matching.length === 1 ? `cell ${matching[0]} has` : `cells ${listed(matching)} have`;
}

export function comparison(table: GroupsView, cell: number, wanted: Key): StructureEvent {
  const key = table.keys.keyAt(cell) as Key;
  const probe = { kind: 'probe', at: placeOfCell(cell), key } as const;
  if (key === wanted) {
    return { ...probe, step: 'match' };
  }
  const text = `The key in ${nameOfCell(cell)} is ${quoteKey(key)}, which only shares the tag.`;
  return { ...probe, text, step: 'same tag' };
}

/** The group does not hold the wanted key. */
export function groupLeft(group: number, hasEmptyCell: boolean, isLast: boolean): StructureEvent {
  const at = placeOfGroup(group);
  if (hasEmptyCell) {
    const text = `Group ${group} has an empty cell, so no key has gone past it.`;
    return { kind: 'select', at, text, step: 'empty' };
  }
  const sequel = isLast ? 'but every group has been read' : 'so the search goes on';
  return { kind: 'select', at, text: `Group ${group} has no empty cell, ${sequel}.`, step: 'pass' };
}

export function placing(key: Key, cell: number, tag: number): StructureEvent {
  const text = `Put ${quoteKey(key)} in ${nameOfCell(cell)}, and its tag ${tagText(tag)} in the control byte.`;
  return { kind: 'write', at: placeOfCell(cell), key, text };
}

export function removal(key: Key, cell: number, leavesTombstone: boolean): StructureEvent {
  const sequel = leavesTombstone
    ? 'Searches may have to pass this group, so the control byte says deleted'
    : 'Searches end in this group anyway, so the control byte says empty';
  const text = `Take ${quoteKey(key)} out of ${nameOfCell(cell)}. ${sequel}.`;
  return {
    kind: 'remove',
    at: placeOfCell(cell),
    key,
    text,
    step: leavesTombstone ? 'bury' : 'clear',
  };
}
