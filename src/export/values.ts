import type { KeyList } from '../keys/key-list';
import { integerOfText, looksLikeInteger } from '../keys/key-text';
import { anyLanguage } from '../keys/languages/any-language';
import { languages, type Language } from '../keys/languages/languages';
import { numberToken, stringToken, type Dialect } from '../keys/syntax/dialect';
import { matchAt } from '../keys/syntax/escapes';
import { quoteKey } from '../structures/core/key';
import type { Values } from './plan';

/** Their readers have decoded each value already. */
const UNQUOTED_FORMATS = ['csv', 'tsv', 'properties', 'ini', 'markdown', 'xml', 'html', 'keyscope'];

const NOWHERE = { start: 0, end: 0 };

function grammarDialectOf(format: string): Dialect | undefined {
  return (languages as Partial<Record<string, Language>>)[format]?.dialect;
}

/** A value that is one string literal is that string. Any other is the text as it is written. */
export function decodedValue(value: string, { format }: KeyList): string {
  const dialect = grammarDialectOf(format) ?? anyLanguage;
  const opening = UNQUOTED_FORMATS.includes(format)
    ? undefined
    : matchAt(dialect.stringStart, value, 0)?.[0];
  const isOneLiteral =
    opening !== undefined && dialect.endOfString(value, 0, opening) === value.length;
  const token = isOneLiteral ? stringToken(dialect, NOWHERE, [value]) : undefined;
  return token?.kind === 'string' ? token.text : value;
}

/** `1u`, `0644` and `0b11`, as the list's own language reads them. */
function integerLiteralOf(text: string, { format }: KeyList): bigint | undefined {
  const dialect = grammarDialectOf(format);
  const token =
    dialect && /^-?\d[\w']*$/.test(text) ? numberToken(dialect, NOWHERE, text) : undefined;
  const integer = token?.kind === 'integer' ? integerOfText(token.text) : undefined;
  return integer === undefined ? undefined : BigInt(integer);
}

/** A name, a call or a float is no text, though it would be exported as one. */
export function firstCodeLikeValue(list: KeyList): string | undefined {
  const isOfCode = grammarDialectOf(list.format) !== undefined || list.format === 'gperf';
  const values = isOfCode ? list.keys.map((_, position) => list.valueAt(position)) : [];
  const isInteger = (text: string): boolean =>
    looksLikeInteger(text) || integerLiteralOf(text, list) !== undefined;
  return values.find(
    (text) => text !== undefined && !isInteger(text) && decodedValue(text, list) === text,
  );
}

/** Integers if all of them are, and otherwise strings. Refuses a key that has two values. */
export function valuesOf(list: KeyList, isFirstEdition = false): Values | undefined {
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
  const integers = texts.map((text = '') => {
    if (looksLikeInteger(text)) {
      return BigInt(integerOfText(text) ?? 0);
    }
    return isFirstEdition ? undefined : integerLiteralOf(text, list);
  });
  if (
    integers.every((integer): integer is bigint => integer !== undefined && integer < 2n ** 63n)
  ) {
    return { type: 'integer', items: integers };
  }
  return { type: 'string', items: texts.map((text = '') => decodedValue(text, list)) };
}
