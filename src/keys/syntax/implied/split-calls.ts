// Calls that split a string: what they split, and where.
import { escapeForPattern } from '../../separators';
import { spanOfAll, type Span } from '../../span';
import { isBracketed, isWord, stringsIn, type Element, type Group, type Item } from '../items';
import type { Splitting } from '../string-parts';
import type { Code } from './implied-list';
import { isMemberSign } from './sequences';

export interface SplitCall extends Span, Splitting {
  /** A string, strings that are joined, or a variable. */
  subject: Element;
}

const SPLITS = /^(?:[sS]plit|(?:str|preg_|str_)split|explode|split_terminator)$/;
const SPLITS_WORDS = /^(?:Fields|split_(?:ascii_)?whitespace|splitWhitespace)$/;
const SPLITS_LINES = /^(?:splitlines|lines|splitLines)$/;
const SPLITS_NAMES = ['Enum', 'IntEnum', 'StrEnum', 'Flag', 'IntFlag', 'namedtuple'];
const BARE_SEPARATOR = /^\s*(?:\/([^/\n]+)\/|["']([^"'\n]+)["'])\s*,\s*/;
const TRIMS = ['strip', 'trim', 'lstrip', 'rstrip', 'trimIndent', 'chomp', 'Trim'];
const TRIMS_AFTERWARDS = /^.{0,60}(?:strip|trim)/i;
const TRIMS_IN_A_LOOP = /strip\b.{0,40}$/;
const MODULES = ['strings', 're', 'String', 'StringUtils', 'Regex', 'shlex', 'string', 'str'];
const PATTERN_LITERAL = /^\s*\/((?:[^/\\\r\n]|\\.){1,200})\//;
const LOOKAHEAD = 250;

export const WHITE_SPACE: Splitting = { separators: /\s+/g, trims: false };

function patternOf(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'g');
  } catch {
    return undefined;
  }
}

/** Undefined if the separator is not written here, or the number of parts is limited. */
function splittingBy(
  code: Code,
  name: string,
  written: string,
  args: Element[],
  isPattern: boolean,
): Splitting | undefined {
  const strings = args.flatMap((argument) => [...stringsIn(argument)]).map(({ text }) => text);
  const literal = PATTERN_LITERAL.exec(isPattern && strings.length > 0 ? strings[0] : written)?.[1];
  if (SPLITS_LINES.test(name)) {
    return { separators: /\r\n?|\n/g, trims: false };
  }
  if (args.some(([first]) => first.kind === 'integer' && first.text !== '0')) {
    return undefined;
  }
  const isAnySpace = strings.join() === ' ' && code.dialect.splitsAtAnySpace;
  if (SPLITS_WORDS.test(name) || isAnySpace || (args.length === 0 && literal === undefined)) {
    return WHITE_SPACE;
  }
  if (literal === undefined && strings.join() === '') {
    return strings.length > 0 ? { separators: undefined, trims: false } : undefined;
  }
  const source = literal ?? (isPattern ? strings[0] : strings.map(escapeForPattern).join('|'));
  const separators = patternOf(source);
  return separators && { separators, trims: false };
}

/** What stands before `.split`, or before `.strip().split`. */
function receiverBefore(items: Item[], sign: number): Item | undefined {
  const isTrimmed = isWord(items[sign - 2], ...TRIMS) && isMemberSign(items[sign - 3]);
  const at = isTrimmed && isBracketed(items[sign - 1], '(') ? sign - 4 : sign - 1;
  const isResult = items[at]?.kind === 'group' && items[at - 1]?.kind === 'word';
  return isResult && !isWord(items[at - 1], 'in', 'return', 'of') ? undefined : items[at];
}

function functionCall(
  code: Code,
  name: string,
  owner: Item | undefined,
  args: Group,
): Omit<SplitCall, keyof Span> | undefined {
  const hasSeparatorFirst =
    isWord(owner, 're') || (!owner && /^(?:split|explode|preg_split)$/.test(name));
  const subject = hasSeparatorFirst ? args.elements.at(-1) : args.elements[0];
  const others = args.elements.filter((argument) => argument !== subject);
  const isPattern = isWord(owner, 're', 'Regex') || (hasSeparatorFirst && name !== 'explode');
  const written = code.text.slice(args.start + 1, args.start + LOOKAHEAD);
  const splitting = splittingBy(code, name, written, others, isPattern);
  return subject && splitting && { ...splitting, subject };
}

function methodCall(
  code: Code,
  name: string,
  receiver: Item,
  args: Group | undefined,
): Omit<SplitCall, keyof Span> | undefined {
  const written = args ? code.text.slice(args.start + 1, args.start + LOOKAHEAD) : '';
  const isPattern = code.dialect.splitsByPattern === true;
  const splitting = splittingBy(code, name, written, args?.elements ?? [], isPattern);
  return splitting && { ...splitting, subject: [receiver] };
}

/** Python's `Enum("Colour", "RED GREEN")` and `namedtuple` split their second argument. */
function namesCall(items: Item[], at: number): SplitCall[] {
  const args = items[at + 1];
  const subject = isBracketed(args, '(') ? args.elements.at(1) : undefined;
  return subject
    ? [{ ...spanOfAll([items[at], args]), subject, separators: /[\s,]+/g, trims: false }]
    : [];
}

/** Perl's `split /,/, $text` needs no parentheses. */
function bareCall({ text }: Code, items: Item[], at: number): SplitCall[] {
  const { start, end } = items[at];
  const [written, pattern, string] = BARE_SEPARATOR.exec(text.slice(end, end + LOOKAHEAD)) ?? [];
  const near = written === undefined ? [] : items.slice(at, at + written.length + 1);
  const subject = near.find((item) => item.start === end + (written?.length ?? 0));
  const separators = string === ' ' ? WHITE_SPACE.separators : patternOf(pattern ?? string ?? '');
  return subject && separators
    ? [{ start, end: subject.end, subject: [subject], separators, trims: false }]
    : [];
}

export function splitCallsIn(code: Code, items: Item[]): SplitCall[] {
  return items.flatMap((name, at) => {
    if (isWord(name, ...SPLITS_NAMES)) {
      return namesCall(items, at);
    }
    if (isWord(name, 'split') && !isMemberSign(items[at - 1]) && !isBracketed(items[at + 1], '(')) {
      return bareCall(code, items, at);
    }
    const names = [SPLITS, SPLITS_WORDS, SPLITS_LINES];
    if (name.kind !== 'word' || !names.some((pattern) => pattern.test(name.text))) {
      return [];
    }
    const next = items[at + 1];
    const args = isBracketed(next, '(') ? next : undefined;
    const isMember = isMemberSign(items[at - 1]);
    const receiver = isMember ? receiverBefore(items, at - 1) : undefined;
    const startsWithString = args?.elements[0]?.[0].kind === 'string' && args.elements.length > 1;
    const isOfModule =
      isWord(receiver, ...MODULES) && (!isWord(receiver, 'str', 'string') || startsWithString);
    const call =
      receiver && !isOfModule
        ? methodCall(code, name.text, receiver, args)
        : args && (isOfModule || !isMember) && functionCall(code, name.text, receiver, args);
    const span = spanOfAll([receiver ?? name, args ?? name]);
    const trims =
      TRIMS_AFTERWARDS.test(code.text.slice(span.end, span.end + LOOKAHEAD)) ||
      TRIMS_IN_A_LOOP.test(code.text.slice(Math.max(0, span.start - LOOKAHEAD), span.start));
    return call ? [{ ...call, ...span, trims }] : [];
  });
}
