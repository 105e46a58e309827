// A long string of words that nothing in the file splits. As one key it would be of no use.
import { ANY_SPACE } from '../../format';
import { distinctShare, NEARLY_ALL } from '../../sample';
import { patternOfSeparator, SPACES } from '../../separators';
import { spanOfAll } from '../../span';
import { isWord, type Item } from '../items';
import { joinedAt } from '../joined-strings';
import { splitLiteral } from '../string-parts';
import { impliedList, type Code, type ImpliedList } from './implied-list';
import { isBracketed } from './sequences';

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

function wordStringAt(text: string, items: Item[], at: number): ImpliedList[] {
  const isArgument = isBracketed(items[at], '(') && items[at - 1]?.kind === 'word';
  const joined =
    isArgument || isWord(items[at - 1], '=', ':=', ':') ? joinedAt(items, at) : undefined;
  const separator = joined && !joined.unknown && separatorOf(joined.literal.text);
  if (!joined || !separator) {
    return [];
  }
  const splitting = { separators: patternOfSeparator(separator), trims: true };
  const entries = splitLiteral(text, joined.literal, splitting).map((part) => [part]);
  const where = separator === SPACES ? 'its spaces' : `each "${separator}"`;
  const doubt = `Nothing here splits this string. It is split at ${where} all the same.`;
  const remedy = { delimiter: separator === SPACES ? ANY_SPACE : separator };
  const statement = { ...spanOfAll([items[at - 1], items[at]]), entries };
  statement.end = Math.max(statement.end, joined.literal.end);
  return [
    impliedList({ origin: 'words', role: 'list', description: 'string of words', doubt, remedy }, [
      statement,
    ]),
  ];
}

export function findWordStrings({ text, sequences }: Code): ImpliedList[] {
  return sequences.flatMap(({ items }) => items.flatMap((_, at) => wordStringAt(text, items, at)));
}
