import type { KeyList } from '../keys/key-list';
import { integerOfText, looksLikeInteger } from '../keys/key-text';
import { anyLanguage } from '../keys/languages/any-language';
import { languages, type Language } from '../keys/languages/languages';
import { stringToken } from '../keys/syntax/dialect';
import { matchAt } from '../keys/syntax/escapes';
import { quoteKey } from '../structures/core/key';
import type { Values } from './plan';

/** Their readers have decoded each value already. */
const UNQUOTED_FORMATS = ['csv', 'tsv', 'properties', 'ini', 'markdown', 'xml', 'html', 'keyscope'];

/** A value that is one string literal is that string. Any other is the text as it is written. */
export function decodedValue(value: string, { format }: KeyList): string {
  const dialect = (languages as Partial<Record<string, Language>>)[format]?.dialect ?? anyLanguage;
  const opening = UNQUOTED_FORMATS.includes(format)
    ? undefined
    : matchAt(dialect.stringStart, value, 0)?.[0];
  const isOneLiteral =
    opening !== undefined && dialect.endOfString(value, 0, opening) === value.length;
  const token = isOneLiteral ? stringToken(dialect, { start: 0, end: 0 }, [value]) : undefined;
  return token?.kind === 'string' ? token.text : value;
}

/** Integers if all of them are, and otherwise strings. Refuses a key that has two values. */
export function valuesOf(list: KeyList): Values | undefined {
  for (const { key, start, first, hasOtherValue } of list.duplicates()) {
    if (hasOtherValue) {
      const line = list.source.lines.lineNumberAt(first.start);
      throw list.source.refusalAt(
        start,
        `${quoteKey(key)} has another value here than in line ${line}.`,
      );
    }
  }
  const texts = list.keys.map((_, position) => list.valueAt(position));
  if (texts.every((text) => text === undefined)) {
    return undefined;
  }
  const integers = texts.map((text = '') =>
    looksLikeInteger(text) ? BigInt(integerOfText(text) ?? 0) : undefined,
  );
  if (
    integers.every((integer): integer is bigint => integer !== undefined && integer < 2n ** 63n)
  ) {
    return { type: 'integer', items: integers };
  }
  return { type: 'string', items: texts.map((text = '') => decodedValue(text, list)) };
}
