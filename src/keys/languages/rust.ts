import { findClosing, integerOfDigits, SLASH_COMMENT, type Dialect } from '../syntax/dialect';
import {
  characterEscape,
  HEX_2,
  unescape,
  UNICODE_BRACED,
  withLineFeeds,
  type EscapeRules,
} from '../syntax/escapes';
import { tidyRust } from './rust-entries';

const escapes: EscapeRules = {
  simple: '0nrt\\\'"',
  numeric: [{ pattern: HEX_2, radix: 16, gives: 'byte' }, characterEscape(UNICODE_BRACED)],
  continuation: /\n[ \t\n]*/y,
  unknown: 'refuse',
};

const RAW_HASHES = /^[bc]?r(#*)"/;

export const rustDialect: Dialect = {
  comment: SLASH_COMMENT,
  tidy: tidyRust,
  // An apostrophe opens a character only if it is closed again. Otherwise it marks a lifetime.
  stringStart: /[bc]?(?:r#{0,255})?"|b?'(?=\\|.')/uy,
  endOfString(text: string, start: number, opening: string): number {
    const hashes = RAW_HASHES.exec(opening)?.[1];
    const isRaw = hashes !== undefined;
    const quote = opening.slice(-1) + (hashes ?? '');
    // Rust lets any string span lines. In broken code it is likelier that a quote is missing.
    return findClosing(text, start + opening.length, {
      quote,
      hasEscapes: !isRaw,
      spansLines: isRaw,
    });
  },
  decodeString([literal]: string[]): string {
    const hashes = RAW_HASHES.exec(literal)?.[1];
    const body = withLineFeeds(
      literal.slice(literal.search(/["']/) + 1, -1 - (hashes?.length ?? 0)),
    );
    return hashes === undefined ? unescape(body, escapes) : body;
  },
  decodeInteger: (literal: string): bigint =>
    integerOfDigits(literal.replace(/_|[iu](?:\d+|size)$/g, ''), 'decimal'),
};
