// Code as runs of items, and the calls, operands and functions in them.
import { firstWhere, spanOfAll, textOf } from '../../span';
import {
  isBracketed,
  isLiteral,
  isWord,
  type Element,
  type Group,
  type Item,
  type Word,
} from '../items';

/** A block's statements, or one entry of a list. */
export interface Sequence {
  items: Item[];
  group: Group;
  /** It is a part of an entry, in a list that is written as one. */
  isInList: boolean;
  /** It stands in the parentheses of an `if`. */
  isCondition: boolean;
}

export function sequencesOf(root: Group): Sequence[] {
  const sequences: Sequence[] = [];
  function visit(group: Group, wasInList: boolean, isCondition: boolean): void {
    const isBlock = group.role === 'code' && group.bracket !== '(' && group.bracket !== '[';
    const isList = !['code', 'fields', 'cases'].includes(group.role) && group.elements.length > 1;
    const isInList = isList || (wasInList && !isBlock);
    for (const items of isBlock ? [group.elements.flat()] : group.elements) {
      if (items.length > 1) {
        sequences.push({ items, group, isInList, isCondition });
      }
      items.forEach((item, at) => {
        if (item.kind === 'group') {
          const opensCondition = item.bracket === '(' && isWord(items[at - 1], 'if', 'elseif');
          visit(item, isInList, opensCondition);
        }
      });
    }
  }
  visit(root, false, false);
  return sequences;
}

export interface Call {
  name: Word;
  /** Of the name, in its sequence. */
  at: number;
  args: Group;
}

export function callsIn(items: Item[]): Call[] {
  return items.flatMap((name, at) => {
    const args = items[at + (isWord(items[at + 1], '!') ? 2 : 1)];
    const isCall =
      name.kind === 'word' && isBracketed(args, '(') && !isWord(name, ...CONTROL_WORDS);
    return isCall && !isWord(items[at - 1], '#define') ? [{ name, at, args }] : [];
  });
}

const MEMBER_SIGNS = ['.', '->', '::', '?.'];
const LONGEST_OPERAND = 12;
const LONGEST_OPERAND_TEXT = 100;

export function isMemberSign(item: Item | undefined): boolean {
  return isWord(item, ...MEMBER_SIGNS);
}

/** A script's variables are symbols, so that they are never taken for names. */
export function isName(item: Item | undefined): item is Word {
  const isVariable = item?.kind === 'symbol' && /^\$\w/.test(item.text);
  return isVariable || (item?.kind === 'word' && !isWord(item, ...CONTROL_WORDS));
}

/** Whether `right` goes on with the operand that `left` is a part of, as in `a.b[i]`. */
function carriesOn(left: Item | undefined, right: Item | undefined): boolean {
  const isValue = isName(left) || isBracketed(left, '(') || isBracketed(left, '[');
  const isSuffix = isMemberSign(right) || isBracketed(right, '(') || isBracketed(right, '[');
  return (isValue && isSuffix) || (isMemberSign(left) && isName(right));
}

/** The variable, member or call that starts (`step` 1) or ends (-1) at `from`. */
export function operandAt(items: Item[], from: number, step: 1 | -1): Element {
  let [first, last] = [from, from];
  const grows = (): boolean =>
    step > 0 ? carriesOn(items[last], items[last + 1]) : carriesOn(items[first - 1], items[first]);
  while (last - first < LONGEST_OPERAND && grows()) {
    [first, last] = step > 0 ? [first, last + 1] : [first - 1, last];
  }
  return isName(items[first]) && !isLiteral(items[last]) ? items.slice(first, last + 1) : [];
}

/** By which two operands are known to be the same. */
export function spellingOf(text: string, operand: Element): string {
  const { start, end } = spanOfAll(operand);
  const span = { start, end: Math.min(end, start + LONGEST_OPERAND_TEXT) };
  return textOf(text, span).replace(/\s+/g, '');
}

const CONTROL_WORDS = `if elif elsif elseif else unless while for foreach switch catch return and or
  not in when case sizeof using lock synchronized`.split(/\s+/);
export const FUNCTION_WORDS = ['def', 'fn', 'func', 'function', 'fun', 'sub', 'class'];
/** As in `f() const noexcept {` or `f() throws E {`. */
const WORDS_BEFORE_A_BODY = 4;

function startsFunction(items: Item[], at: number): boolean {
  const item = items[at];
  if (!isBracketed(item, '(') || !isName(items[at - 1]) || items[at - 1].kind !== 'word') {
    const isCalled = isWord(item, 'def', 'sub', 'class') && isBracketed(items[at + 1], '(');
    return isWord(item, ...FUNCTION_WORDS) && !isCalled && !isMemberSign(items[at - 1]);
  }
  const after = items.slice(at + 1, at + 2 + WORDS_BEFORE_A_BODY);
  const isCondition = items.slice(Math.max(0, at - LONGEST_OPERAND), at).some(opensCondition);
  return (
    !isCondition &&
    isBracketed(
      after.find((next) => !isName(next)),
      '{',
    )
  );
}

/** In Go and Rust a block follows a condition that has no parentheses of its own. */
function opensCondition(item: Item, at: number, before: Item[]): boolean {
  const isClosed = before.slice(at).some((next) => isBracketed(next, '{') || isWord(next, ';'));
  return isWord(item, 'if', 'match', 'switch', 'while', 'for') && !isClosed;
}

/** Gives a place the number of the function that it stands in. */
export function functionFinder(sequences: Sequence[]): (offset: number) => number {
  const starts = sequences
    .flatMap(({ items }) => items.filter((_, at) => startsFunction(items, at)))
    .map(({ end }) => end)
    .sort((first, second) => first - second);
  return (offset) => firstWhere(starts.length, (index) => starts[index] > offset);
}
