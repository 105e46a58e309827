// The hash in C, which the header and the stand-in for gperf share.
import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT, type CodeHash } from '../code-hash';
import type { StringKeys } from '../plan';
import { bytesOf, hex, quoted, widthFor, wrapItems, type Lines } from '../text';

export interface CDialect {
  /** Starts the name of every helper. */
  prefix: string;
  /** Stands before each helper function. */
  storage: string;
  /** An unsigned type, by its width. */
  unsigned: Record<8 | 16 | 32, string>;
}

const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;

/** Octal, since a hexadecimal escape would run on into the next digit. Two question marks could start a trigraph. */
export function cString(text: string): string {
  return quoted(text, (run) => Array.from(bytesOf(run), octal).join('')).replace(
    /(?<=\?)\?/g,
    '\\?',
  );
}

export function cCharacters(text: string): string[] {
  return [...bytesOf(text), 0].map((byte) => `'${octal(byte)}'`);
}

export function cTable({ unsigned }: CDialect, name: string, values: Int32Array | number[]): Lines {
  return [
    `static const ${unsigned[widthFor(values)]} ${name}[${values.length}] = {`,
    wrapItems(values, '  '),
    '};',
    '',
  ];
}

export function cHashTables(dialect: CDialect, hash: CodeHash): Lines {
  const { prefix, storage } = dialect;
  const word = dialect.unsigned[32];
  return [
    cTable(dialect, `${prefix}_displacements`, hash.displacements),
    cTable(dialect, `${prefix}_positions`, hash.positions),
    `${storage} ${word} ${prefix}_mix(${word} state, ${word} word) {`,
    `  const ${word} product = (state ^ word) * 0x${hex(MIX_MULTIPLIER)}u;`,
    `  return product ^ (product >> ${MIX_SHIFT});`,
    '}',
    '',
    `${storage} ${word} ${prefix}_place(${word} front, ${word} back) {`,
    `  const ${word} bucket = ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}u) >> ${hash.bucketShift};`,
    `  return ${prefix}_positions[(front >> ${hash.slotShift}) ^ ${prefix}_displacements[bucket]];`,
    '}',
    '',
  ];
}

/** Defines `_hash`, which gives some position for any key. */
export function cStringHash(
  { prefix, storage, unsigned }: CDialect,
  hash: CodeHash,
  ignoresCase: boolean,
): Lines {
  const word = unsigned[32];
  const byte = (index: string): string => `${prefix}_byte(key, ${index})`;
  const short = `${byte('0')} | ${byte('length / 2')} << 8 | ${byte('length - 1')} << 16`;
  return [
    `${storage} ${word} ${prefix}_byte(const char *key, size_t at) {`,
    `  const ${word} byte = (unsigned char)key[at];`,
    ignoresCase ? "  return byte - 'A' < 26u ? byte + ('a' - 'A') : byte;" : '  return byte;',
    '}',
    '',
    `${storage} ${word} ${prefix}_word(const char *key) {`,
    `  return ${byte('0')} | ${byte('1')} << 8 | ${byte('2')} << 16 |`,
    `         ${byte('3')} << 24;`,
    '}',
    '',
    `${storage} ${word} ${prefix}_hash(const char *key, size_t length) {`,
    `  ${word} first = 0, last = 0, front, back;`,
    hash.readsMiddle && '  size_t at;',
    '  if (length >= 4) {',
    `    first = ${prefix}_word(key);`,
    `    last = ${prefix}_word(key + length - 4);`,
    '  } else if (length > 0) {',
    `    first = last = ${short.replace(/ \| (?=\S+ length - 1)/, ' |\n                   ')};`,
    '  }',
    `  front = back = ${prefix}_mix(0x${hex(hash.seed)}u + (${word})length, first);`,
    hash.readsMiddle && [
      '  for (at = 4; at + 4 < length; at += 4) {',
      `    front = ${prefix}_mix(front, ${prefix}_word(key + at));`,
      '    back += front;',
      '  }',
    ],
    `  return ${prefix}_place(${prefix}_mix(front, last), back);`,
    '}',
    '',
  ];
}

/** Defines `_equals`, for two keys of the same length. It reads a word at a time, and needs no library. */
export function cEquals({ prefix, storage }: CDialect): Lines {
  const differ = (helper: string, at: string): string =>
    `${prefix}_${helper}(key${at}) != ${prefix}_${helper}(other${at})`;
  const byteDifference = (at: string): string =>
    `(${prefix}_byte(key, ${at}) ^ ${prefix}_byte(other, ${at}))`;
  return [
    `${storage} int ${prefix}_equals(const char *key, const char *other, size_t length) {`,
    '  size_t at;',
    '  if (length < 4) {',
    `    return length == 0 || (${['0', 'length / 2', 'length - 1'].map(byteDifference).join(' |\n                           ')}) == 0;`,
    '  }',
    '  for (at = 4; at + 4 < length; at += 4) {',
    `    if (${differ('word', ' + at')}) return 0;`,
    '  }',
    `  return !(${differ('word', '')} ||`,
    `           ${differ('word', ' + length - 4')});`,
    '}',
    '',
  ];
}

/** The test for a length that no key has. */
export function cWrongLength({ shortest, longest }: StringKeys, length: string): string {
  return shortest > 0
    ? `${length} < ${shortest} || ${length} > ${longest}`
    : `${length} > ${longest}`;
}
