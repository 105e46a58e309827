import {
  findClosing,
  integerOfDigits,
  NotAKey,
  withoutPlaceholders,
  type Dialect,
} from '../syntax/dialect';
import {
  characterEscape,
  HEX_2,
  LINE_END,
  matchAt,
  OCTAL_1_TO_3,
  Unescaper,
  UNICODE_4,
  UNICODE_8,
  withLineFeeds,
  type EscapeRules,
} from '../syntax/escapes';

const textEscapes: EscapeRules = {
  simple: 'abfnrtv\\\'"',
  numeric: [
    ...[HEX_2, UNICODE_4, UNICODE_8].map((pattern) => characterEscape(pattern)),
    characterEscape(OCTAL_1_TO_3, 8),
  ],
  continuation: LINE_END,
  unknown: 'keep-backslash',
};

const byteEscapes: EscapeRules = {
  ...textEscapes,
  numeric: [
    { pattern: HEX_2, radix: 16, gives: 'byte' },
    { pattern: OCTAL_1_TO_3, radix: 8, gives: 'byte' },
  ],
};

const STRING_START = /([rbuft]{0,2})("""|'''|"|')/iy;

function addLiteral(string: Unescaper, literal: string): void {
  const [opening, letters, quote] = matchAt(STRING_START, literal, 0) ?? ['', '', ''];
  const prefix = letters.toLowerCase();
  const written = withLineFeeds(literal.slice(opening.length, -quote.length));
  const body = /[ft]/.test(prefix) ? withoutPlaceholders(written) : written;
  if (prefix.includes('r')) {
    string.addPlain(body);
  } else if (prefix.includes('b')) {
    string.addEscaped(body, byteEscapes);
  } else if (body.replaceAll('\\\\', '__').includes('\\N{')) {
    throw new NotAKey('An escape by name, \\N{…}, cannot be read. Write it as \\u and its number.');
  } else {
    string.addEscaped(body, textEscapes);
  }
}

export const pythonDialect: Dialect = {
  comment: /#.*/y,
  stringStart: STRING_START,
  endOfString(text: string, start: number, opening: string): number {
    const quote = opening.replace(/^\w+/, '');
    return findClosing(text, start + opening.length, {
      quote,
      hasEscapes: true,
      spansLines: quote.length > 1,
    });
  },
  decodeString(literals: string[]): string {
    const string = new Unescaper();
    literals.forEach((literal) => addLiteral(string, literal));
    return string.finish();
  },
  decodeInteger: (literal: string): bigint =>
    integerOfDigits(literal.replaceAll('_', ''), 'decimal'),
  joinsStrings: true,
};
