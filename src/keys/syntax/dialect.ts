import type { Span } from '../span';
import type { Group, Token } from './items';

/** Thrown by a decoder, with the reason why its literal gives no key. */
export class NotAKey extends Error {}

export const SLASH_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;

export function interpolated(): NotAKey {
  return new NotAKey('An interpolated string cannot be a key.');
}

/** The text of a format string that has no placeholder, where a doubled brace stands for one. */
export function withoutPlaceholders(body: string): string {
  return body.replace(/\{\{|\}\}|\{/g, (braces) => {
    if (braces === '{') {
      throw interpolated();
    }
    return braces[0];
  });
}

/** How one language writes literals and lists. */
export interface Dialect {
  /** Matches a comment. Sticky. */
  comment: RegExp;
  /** Matches a string up to its opening quote, prefix included. Sticky. */
  stringStart: RegExp;
  /** Where the string that opens with `opening` at `start` ends, or -1 if it does not. */
  endOfString(text: string, start: number, opening: string): number;
  /** Decodes one string literal, or several that stand side by side and are joined. */
  decodeString(literals: string[]): string;
  decodeInteger(literal: string): bigint;
  /** Strings side by side are one string, as in C and Python. */
  joinsStrings?: boolean;
  /** A plain name before a colon in braces is a key, as in JavaScript. */
  hasObjects?: boolean;
  /** As in C: `NULL` ends a list, and `[3] = x` places x. */
  hasCInitializers?: boolean;
  /** Matches a macro's definition up to its body. Sticky. */
  macroHead?: RegExp;
  /** The list of bare words that starts here, such as `%w[a b]`. */
  wordListAt?(text: string, start: number): Group | undefined;
  /** `split` takes a string as a regular expression, as in Java. */
  splitsByPattern?: boolean;
  /** `split(" ")` splits at any white space, as in Perl. */
  splitsAtAnySpace?: boolean;
  /** Takes away what would hide a key, or makes a literal of what is one in this language. */
  tidy?(root: Group): void;
}

function tokenOf(kind: 'string' | 'integer', { start, end }: Span, decode: () => string): Token {
  try {
    return { kind, start, end, text: decode() };
  } catch (error) {
    if (error instanceof NotAKey) {
      return { kind: 'bad', start, end, reason: error.message, isNumber: kind === 'integer' };
    }
    throw error;
  }
}

export function stringToken(dialect: Dialect, span: Span, literals: string[]): Token {
  return tokenOf('string', span, () => dialect.decodeString(literals));
}

export function numberToken(dialect: Dialect, span: Span, literal: string): Token {
  // The C++ grammar takes a sign as part of the number.
  const sign = literal.startsWith('-') ? -1n : 1n;
  return tokenOf('integer', span, () =>
    String(sign * dialect.decodeInteger(literal.replace(/^[-+]/, ''))),
  );
}

export function unterminatedToken({ start, end }: Span): Token {
  return { kind: 'bad', start, end, reason: 'This quote is never closed.', spoilsLine: true };
}

export interface Closing {
  quote: string;
  hasEscapes: boolean;
  spansLines: boolean;
}

/** The offset after the closing quote, searching from `from`, or -1. */
export function findClosing(text: string, from: number, closing: Closing): number {
  for (let offset = from; offset < text.length; offset++) {
    const character = text[offset];
    if (character === closing.quote[0] && text.startsWith(closing.quote, offset)) {
      return offset + closing.quote.length;
    }
    if (character === '\\' && closing.hasEscapes) {
      offset += text.startsWith('\r\n', offset + 1) ? 2 : 1;
    } else if ((character === '\n' || character === '\r') && !closing.spansLines) {
      break;
    }
  }
  return -1;
}

const INTEGER = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i;
const LONGEST_INTEGER = 80;

/** Reads digits whose separators and suffix are gone. In many languages 017 is octal. */
export function integerOfDigits(digits: string, leadingZero: 'octal' | 'decimal'): bigint {
  const isOctal = leadingZero === 'octal' && /^0\d/.test(digits);
  const normal = isOctal ? `0o${digits}` : digits;
  if (!INTEGER.test(normal)) {
    throw new NotAKey('This number is not an integer.');
  }
  if (normal.length > LONGEST_INTEGER) {
    throw new NotAKey('This integer does not fit in 64 bits.');
  }
  return BigInt(normal);
}
