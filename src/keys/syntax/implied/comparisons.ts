// Chains in which one thing is compared with several literals: `strcmp`, `equals`, `==`, `when`.
import type { Literal } from '../../findings';
import { spanOfAll } from '../../span';
import { keyOfField } from '../element';
import { isBracketed, isLiteral, isWord, type Element, type Item } from '../items';
import { impliedList, runsOf, type Code, type ImpliedList, type Statement } from './implied-list';
import {
  callsIn,
  isMemberSign,
  operandAt,
  spellingOf,
  type Call,
  type Sequence,
} from './sequences';
import { startsLine } from './statement-ends';

interface Comparison extends Statement {
  /** What is compared. */
  family: string;
}

const EQUALITIES = ['==', '===', '!=', '!==', '~=', 'eq', 'ne'];
const COMPARES = /cmp|equal|compare|^eq(?:_|$)|(?:str|_)n?(?:case|i)?eq$/i;
const LABELS = 'case labels';
/** Any code compares a number twice. */
const COMPARISONS_OF_NUMBERS = 3;

function comparison(family: string, keys: Literal[], extent: Item[]): Comparison[] {
  const entries = keys.map((key) => [key]);
  return keys.length > 0 ? [{ ...spanOfAll(extent), family, entries }] : [];
}

function literalsAmong(elements: Element[]): Literal[] {
  return elements.map((items) => keyOfField({ items }, '')).filter(isLiteral);
}

/** A literal that is all of its side of the comparison. */
function literalAt(items: Item[], at: number, step: 1 | -1): Literal[] {
  const isNegative = step > 0 && isWord(items[at], '-');
  const written = items.slice(at, at + (isNegative ? 2 : 1));
  const beyond = items[at + step * written.length];
  const goesOn = isMemberSign(beyond) || isWord(beyond, '+', '%', '-', '*');
  return at < 0 || written.length === 0 || goesOn ? [] : literalsAmong([written]);
}

function byOperator({ text }: Code, items: Item[], at: number): Comparison[] {
  const [left, right] = [operandAt(items, at - 1, -1), operandAt(items, at + 1, 1)];
  const subject = left.length > 0 ? left : right;
  const keys = left.length > 0 ? literalAt(items, at + 1, 1) : literalAt(items, at - 1, -1);
  return subject.length > 0 ? comparison(spellingOf(text, subject), keys, keys) : [];
}

function byMembership({ text }: Code, items: Item[], at: number): Comparison[] {
  const choices = items[at + 1];
  const subject = operandAt(items, at - 1, -1);
  const isLoop = isWord(items[at - 1 - subject.length], 'for');
  return subject.length > 0 && !isLoop && choices?.kind === 'group' && choices.role !== 'code'
    ? comparison(spellingOf(text, subject), literalsAmong(choices.elements), [choices])
    : [];
}

/** Within a condition, any function that is given a string may be one that compares. */
function byCall({ text }: Code, { items, isCondition }: Sequence, call: Call): Comparison[] {
  const { name, at, args } = call;
  const compares = COMPARES.test(name.text) && !/assert|expect/i.test(name.text);
  if (!compares && !isCondition) {
    return [];
  }
  const receiver = isMemberSign(items[at - 1]) ? items[at - 2] : undefined;
  const isKey = (argument: Element): boolean => literalsAmong([argument])[0]?.kind === 'string';
  const key = receiver?.kind === 'string' ? [receiver] : args.elements.find(isKey);
  const other = args.elements.find((argument) => literalsAmong([argument]).length === 0);
  const subject = other ?? (receiver ? operandAt(items, at - 2, -1) : []);
  const spelling = subject.length > 0 ? spellingOf(text, subject) : '';
  const family = compares && spelling ? spelling : `${name.text}(${spelling})`;
  const extent = [receiver?.kind === 'string' ? receiver : name, args];
  return comparison(family, literalsAmong(key ? [key] : []), extent);
}

/** A literal after a bar, or after another and a comma, which is no item. */
function isNextLabel(text: string, items: Item[], at: number): boolean {
  const [before, item] = [items[at - 1], items[at]];
  const followsLabel =
    isLiteral(before) && item && /^\s*,/.test(text.slice(before.end, item.start));
  return isLiteral(item) && (followsLabel || isWord(before, '|'));
}

/** In a language without a grammar here: `when "a", "b"`, `case "a":` and `"a", "b" ->`. */
function byLabel({ text }: Code, { items, group }: Sequence, at: number): Comparison[] {
  const isAfterWord = isWord(items[at - 1], 'case', 'when');
  if (group.role === 'cases' || !isLiteral(items[at])) {
    return [];
  }
  const opensArm =
    group.role === 'code' && !isNextLabel(text, items, at) && startsLine(text, items, at);
  let end = at + 1;
  while ((isAfterWord || opensArm) && (isNextLabel(text, items, end) || isWord(items[end], '|'))) {
    end++;
  }
  const keys = items.slice(at, end).filter(isLiteral);
  return isAfterWord || (opensArm && isWord(items[end], '->', '=>'))
    ? comparison(LABELS, keys, keys)
    : [];
}

/** `"a" | "b"` as an argument, as in Rust's `matches!`. */
function alternativesIn({ items, group }: Sequence): ImpliedList[] {
  const isAlternative = (item: Item, at: number): boolean =>
    at % 2 === 0 ? item.kind === 'string' : isWord(item, '|');
  if (group.role !== 'fields' || !items.every(isAlternative)) {
    return [];
  }
  const statement = { ...spanOfAll(items), entries: items.filter(isLiteral).map((key) => [key]) };
  return [
    impliedList({ origin: 'comparisons', role: 'list', description: 'alternatives' }, [statement]),
  ];
}

function comparisonsIn(code: Code, sequence: Sequence): Comparison[] {
  const { items } = sequence;
  const byItem = items.flatMap((item, at) => {
    if (isWord(item, ...EQUALITIES)) {
      return byOperator(code, items, at);
    }
    return isWord(item, 'in') && !isBracketed(items[at - 1], '{')
      ? byMembership(code, items, at)
      : byLabel(code, sequence, at);
  });
  return [...byItem, ...callsIn(items).flatMap((call) => byCall(code, sequence, call))];
}

export function findComparisons(code: Code): ImpliedList[] {
  return [...chainsIn(code), ...code.sequences.flatMap(alternativesIn)];
}

function chainsIn(code: Code): ImpliedList[] {
  const comparisons = code.sequences.flatMap((sequence) => comparisonsIn(code, sequence));
  return runsOf(comparisons, code).flatMap((run) => {
    const strings = run.filter(({ entries }) => entries[0][0].kind === 'string');
    const { family } = run[0];
    const description = family === LABELS ? LABELS : `comparisons of ${family}`;
    if (strings.length > 1) {
      return [impliedList({ origin: 'comparisons', role: 'list', description }, strings)];
    }
    return strings.length === 0 && run.length >= COMPARISONS_OF_NUMBERS
      ? [impliedList({ origin: 'numbers', role: 'list', description }, run)]
      : [];
  });
}
