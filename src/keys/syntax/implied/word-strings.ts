// A long string of words that nothing in the file splits. As one key it would be of no use.
import { ANY_SPACE } from '../../format';
import { distinctShare, NEARLY_ALL } from '../../sample';
import { patternOfSeparator, SPACES } from '../../separators';
import { spanOfAll, type Span } from '../../span';
import { isBracketed, isWord, type Item } from '../items';
import { joinedAt, type Joined } from '../joined-strings';
import { splitLiteral } from '../string-parts';
import { impliedList, type Code, type ImpliedList, type ListKind } from './implied-list';

/** With fewer, it may well be a message or a format. */
const PARTS_AT_LEAST = { [SPACES]: 12, other: 8 };
/** A sentence, a regular expression, a format or a query. */
const IS_NO_LIST = /^\s*\p{Lu}\p{Ll}+ \p{Ll}|\p{L}[.,:;!?](?:\s|$)|[\\(){}[\]=%]/u;

function separatorOf(text: string): string | undefined {
  const separator = ['|', ',', ';'].find((mark) => text.includes(mark)) ?? SPACES;
  const parts = text
    .split(patternOfSeparator(separator))
    .map((part) => part.trim())
    .filter(Boolean);
  const isList =
    parts.length >= (separator === SPACES ? PARTS_AT_LEAST[SPACES] : PARTS_AT_LEAST.other) &&
    distinctShare(parts) >= NEARLY_ALL &&
    parts.every((part) => !/\s/.test(part)) &&
    !IS_NO_LIST.test(parts.join(' '));
  return isList ? separator : undefined;
}

function kindFor(guess: string | undefined): ListKind {
  const kind: ListKind = { origin: 'words', role: 'list', description: 'string of words' };
  if (guess === undefined) {
    return kind;
  }
  const where = guess === SPACES ? 'its spaces' : `each "${guess}"`;
  return {
    ...kind,
    doubt: `Nothing here splits this string. It is split at ${where} all the same.`,
    remedy: { delimiter: guess === SPACES ? ANY_SPACE : guess },
  };
}

/** The span is that of the assignment or the call that takes the string. */
function wordString(code: Code, joined: Joined | undefined, { start, end }: Span): ImpliedList[] {
  const guess = joined && !joined.unknown ? separatorOf(joined.literal.text) : undefined;
  if (!joined || guess === undefined) {
    return [];
  }
  const splitting = { separators: patternOfSeparator(code.separator ?? guess), trims: true };
  const entries = splitLiteral(code.text, joined.literal, splitting).map((part) => [part]);
  const statement = { start, end: Math.max(end, joined.literal.end), entries };
  return [impliedList(kindFor(code.separator === undefined ? guess : undefined), [statement])];
}

function wordStringsAt(code: Code, items: Item[], at: number): ImpliedList[] {
  const [before, item] = [items[at - 1], items[at]];
  if (isWord(before, '=', ':=', ':')) {
    return wordString(code, joinedAt(items, at), spanOfAll([before, item]));
  }
  const args = isBracketed(item, '(') && before?.kind === 'word' ? item.elements : [];
  return args.flatMap((argument) => wordString(code, joinedAt(argument, 0), item)).slice(0, 1);
}

export function findWordStrings(code: Code): ImpliedList[] {
  return code.sequences.flatMap(({ items }) =>
    items.flatMap((_, at) => wordStringsAt(code, items, at)),
  );
}
