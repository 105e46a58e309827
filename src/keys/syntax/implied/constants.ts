// Constants that follow each other: an enum of any base, `static final` fields, or `#define` lines.
import { hasLineBreak } from '../../lines';
import { spanOfAll } from '../../span';
import { keyOfField } from '../element';
import { isBracketed, isWord, type Item, type Word, pairOf } from '../items';
import {
  impliedList,
  type Code,
  type ImpliedList,
  type ListKind,
  type Statement,
} from './implied-list';
import { classesOfMembers } from './python-classes';
import { FUNCTION_WORDS, isMemberSign } from './sequences';
import { indentationAt, restOfStatement, startsLine } from './statement-ends';

interface Definition {
  value: Item[];
  /** The positions of its name, and of what follows its value. */
  from: number;
  to: number;
}

interface Constant extends Definition, Statement {
  name: Word;
}

const MEMBERS: ListKind = { origin: 'members', role: 'pairs', description: 'class of constants' };
const NAMES: ListKind = { origin: 'constants', role: 'pairs', description: 'constants' };
const STRINGS: ListKind = {
  ...NAMES,
  preferredColumn: 1,
  doubt: 'The strings of these constants are taken as the keys, and their names could be meant.',
};

/** Room for `; public static final String`, with a type's arguments. */
const MOST_MODIFIERS = 10;
const LONGEST_ANNOTATION = 4;
const CONSTANT_WORDS = ['const', 'final', 'constexpr', 'val'];

function definitionAt(items: Item[], at: number): Definition | undefined {
  const body = items[at + 2];
  const isList = body?.kind === 'group' && body.role !== 'code';
  return body?.kind === 'group' && body.bracket === '' && !isList
    ? { value: body.elements.flat(), from: at + 1, to: at + 3 }
    : undefined;
}

function assignmentAt(text: string, items: Item[], at: number): Definition | undefined {
  const before = items.slice(Math.max(0, at - LONGEST_ANNOTATION), at);
  const colon = before.findLastIndex((item) => isWord(item, ':'));
  const isAnnotated =
    colon > 0 && !hasLineBreak(text, { start: before[colon].start, end: items[at].start });
  const from = at - 1 - (isAnnotated ? before.length - colon : 0);
  const value = restOfStatement(text, items, at + 1);
  return isMemberSign(items[from - 1]) ? undefined : { value, from, to: at + 1 + value.length };
}

function constantAt(text: string, items: Item[], at: number): Constant | undefined {
  let found: Definition | undefined;
  if (isWord(items[at], '#define')) {
    found = definitionAt(items, at);
  } else if (isWord(items[at], '=')) {
    found = assignmentAt(text, items, at);
  }
  const name = found && items[found.from];
  if (!found || name?.kind !== 'word' || found.value.length === 0) {
    return undefined;
  }
  const entries = [pairOf({ ...name, kind: 'string' }, found.value)];
  return { ...found, ...spanOfAll([name, ...found.value]), name, entries };
}

function isConstant(items: Item[], { name, value, from }: Constant, isMember: boolean): boolean {
  const [first] = value;
  const isUpperCase = /^_*\p{Lu}/u.test(name.text);
  const isList = (item: Item): boolean =>
    item.kind === 'group' &&
    !['code', 'fields'].includes(item.role) &&
    (item.bracket !== '(' || item.elements.length > 1);
  if (first.kind === 'group' && isList(first)) {
    return isMember && isUpperCase && first.description === 'tuple';
  }
  const holdsList = value.some((item) => isBracketed(item, '{') || isList(item));
  const modifiers = items.slice(Math.max(0, from - 2), from);
  const isDeclared =
    modifiers.some((item) => isWord(item, ...CONSTANT_WORDS)) && value.length === 1;
  return !holdsList && (isMember || isUpperCase || (isDeclared && first.kind !== 'word'));
}

function follows(text: string, items: Item[], last: Constant, next: Constant): boolean {
  if (next.from - last.to > MOST_MODIFIERS) {
    return false;
  }
  const between = items.slice(last.to, next.from);
  const isOutdented =
    startsLine(text, items, next.from) &&
    indentationAt(text, next.start) < indentationAt(text, last.start);
  const isOther = (item: Item): boolean => item.kind === 'group' && item.elements.length > 0;
  return (
    !isOutdented && !between.some((item) => isOther(item) || isWord(item, '=', ...FUNCTION_WORDS))
  );
}

interface Run {
  constants: Constant[];
  /** The Python class whose members they are. */
  owner: Item | undefined;
}

function runsIn(text: string, items: Item[]): Run[] {
  const owners = classesOfMembers(text, items);
  const runs: Run[] = [];
  for (const constant of items.flatMap((_, at) => constantAt(text, items, at) ?? [])) {
    const owner = owners.get(constant.name);
    if (!isConstant(items, constant, owner !== undefined)) {
      continue;
    }
    const run = runs.at(-1);
    const last = run?.constants.at(-1);
    const isNext =
      last && constant.from >= last.to && (owner || follows(text, items, last, constant));
    if (isNext && run && run.owner === owner) {
      run.constants.push(constant);
    } else {
      runs.push({ constants: [constant], owner });
    }
  }
  return runs;
}

function kindOf({ constants, owner }: Run): ListKind {
  if (owner) {
    return MEMBERS;
  }
  const isString = ({ value }: Constant): boolean =>
    value[0].kind === 'string' && keyOfField({ items: value }, '').kind === 'string';
  return constants.every(isString) ? STRINGS : NAMES;
}

export function findConstants({ text, sequences }: Code): ImpliedList[] {
  return sequences
    .filter(({ isInList, group }) => !isInList && group.role !== 'enum' && group.bracket !== '(')
    .flatMap(({ items }) => runsIn(text, items))
    .filter(({ constants }) => constants.length > 1)
    .map((run) => impliedList(kindOf(run), run.constants));
}
