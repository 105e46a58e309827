// Constants that follow each other: an enum of any base, `static final` fields, or `#define` lines.
import { hasLineBreak } from '../../lines';
import { spanOfAll } from '../../span';
import { keyOfField } from '../element';
import { isWord, type Item, type Word, pairOf } from '../items';
import {
  impliedList,
  type Code,
  type ImpliedList,
  type ListKind,
  type Statement,
} from './implied-list';
import { FUNCTION_WORDS, isBracketed, isMemberSign } from './sequences';
import { restOfStatement, startsLine } from './statement-ends';

interface Constant extends Statement {
  name: Word;
  value: Item[];
  /** The positions of its name, and of what follows its value. */
  from: number;
  to: number;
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

function definitionAt(
  items: Item[],
  at: number,
): Pick<Constant, 'value' | 'from' | 'to'> | undefined {
  const body = items[at + 2];
  const isList = body?.kind === 'group' && body.role !== 'code';
  return body?.kind === 'group' && body.bracket === '' && !isList
    ? { value: body.elements.flat(), from: at + 1, to: at + 3 }
    : undefined;
}

function assignmentAt(text: string, items: Item[], at: number): ReturnType<typeof definitionAt> {
  const before = items.slice(Math.max(0, at - LONGEST_ANNOTATION), at);
  const colon = before.findLastIndex((item) => isWord(item, ':'));
  const isAnnotated =
    colon > 0 && !hasLineBreak(text, { start: before[colon].start, end: items[at].start });
  const from = at - 1 - (isAnnotated ? before.length - colon : 0);
  const value = restOfStatement(text, items, at + 1);
  return isMemberSign(items[from - 1]) ? undefined : { value, from, to: at + 1 + value.length };
}

function constantAt(text: string, items: Item[], at: number): Constant | undefined {
  let found: ReturnType<typeof definitionAt>;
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

/** `class C(Base):` with perhaps a docstring, as Python has no brackets around the members. */
function followsClassHead(items: Item[], from: number): boolean {
  const colon = from - (items[from - 1]?.kind === 'string' ? 2 : 1);
  const name = colon - (isBracketed(items[colon - 1], '(') ? 2 : 1);
  return isWord(items[colon], ':') && isWord(items[name - 1], 'class');
}

function isConstant(items: Item[], { name, value, from }: Constant, isMember: boolean): boolean {
  const [first] = value;
  const isUpperCase = /^_*\p{Lu}/u.test(name.text);
  if (first.kind === 'group' && first.role !== 'code') {
    return isMember && isUpperCase && first.description === 'tuple';
  }
  const holdsList = value.some(
    (item) => isBracketed(item, '{') || (item.kind === 'group' && item.role === 'list'),
  );
  const modifiers = items.slice(Math.max(0, from - 2), from);
  const isDeclared =
    modifiers.some((item) => isWord(item, ...CONSTANT_WORDS)) && value.length === 1;
  return !holdsList && (isMember || isUpperCase || (isDeclared && first.kind !== 'word'));
}

function indentationOf(text: string, { start }: Constant): number {
  let blank = start;
  while (text[blank - 1] === ' ' || text[blank - 1] === '\t') {
    blank--;
  }
  return start - blank;
}

function follows(text: string, items: Item[], last: Constant, next: Constant): boolean {
  if (next.from < last.to || next.from - last.to > MOST_MODIFIERS) {
    return false;
  }
  const between = items.slice(last.to, next.from);
  const isOutdented =
    startsLine(text, items, next.from) && indentationOf(text, next) < indentationOf(text, last);
  const isOther = (item: Item): boolean => item.kind === 'group' && item.elements.length > 0;
  return (
    !isOutdented && !between.some((item) => isOther(item) || isWord(item, '=', ...FUNCTION_WORDS))
  );
}

interface Run {
  constants: Constant[];
  isClass: boolean;
}

function runsIn(text: string, items: Item[]): Run[] {
  const runs: Run[] = [];
  items.forEach((_, at) => {
    const constant = constantAt(text, items, at);
    const run = runs.at(-1);
    if (!constant) {
      return;
    }
    const goesOn = run && follows(text, items, run.constants[run.constants.length - 1], constant);
    const isClass = goesOn ? run.isClass : followsClassHead(items, constant.from);
    if (!isConstant(items, constant, isClass)) {
      return;
    }
    if (goesOn) {
      run.constants.push(constant);
    } else {
      runs.push({ constants: [constant], isClass });
    }
  });
  return runs;
}

function kindOf({ constants, isClass }: Run): ListKind {
  if (isClass) {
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
