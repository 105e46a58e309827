// The hash in C, which the header and the stand-in for gperf share.
import {
  BUCKET_MULTIPLIER,
  inputOfUnits,
  MIX_MULTIPLIER,
  MIX_SHIFT,
  type CodeHash,
} from '../code-hash';
import { bytesOf, hex, octal, quoted, widthFor, wrapItems, type Lines } from '../text';

export interface CDialect {
  /** Starts the name of every helper. */
  prefix: string;
  /** Stands before each helper function. */
  storage: string;
  /** An unsigned type, by its width. */
  unsigned: Record<8 | 16 | 32, string>;
}

const THREE_WORDS = 12;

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

function cTable({ unsigned }: CDialect, name: string, values: Int32Array | number[]): Lines {
  return [
    `static const ${unsigned[widthFor(values)]} ${name}[${values.length}] = {`,
    wrapItems(
      Array.from(values, (value) => (value > 0x7fffffff ? `${value}u` : value)),
      '  ',
    ),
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
    `  return (state ^ (state >> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)}u;`,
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
    `${storage} ${word} ${prefix}_first(const char *key, size_t length) {`,
    `  if (length >= 4) return ${prefix}_word(key);`,
    '  if (length == 0) return 0;',
    `  return ${byte('0')} | ${byte('length / 2')} << 8 |`,
    `         ${byte('length - 1')} << 16;`,
    '}',
    '',
    `${storage} ${word} ${prefix}_hash(const char *key, size_t length) {`,
    `  const ${word} first = ${prefix}_first(key, length);`,
    `  const ${word} last = length < 4 ? first : ${prefix}_word(key + length - 4);`,
    `  ${word} front = ${prefix}_mix(0x${hex(hash.seed)}u, first) + (${word})length, back = front;`,
    hash.readsMiddle && [
      '  size_t at;',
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

/**
 * Defines `_is`, which tells if a key is the one stored at a position. The first word turns away
 * nearly every stranger, and three words cover most keys, so its branches are easy to predict.
 */
export function cComparison(dialect: CDialect, keys: string[], lengthTable: string): Lines {
  const { prefix, storage } = dialect;
  const inputs = keys.map((key) => inputOfUnits(bytesOf(key), 4));
  const difference = (at: string): string =>
    `${prefix}_word(key + ${at}) ^ ${prefix}_word(stored + ${at})`;
  const hasLongKeys = inputs.some(({ length }) => length > THREE_WORDS);
  return [
    cTable(
      dialect,
      lengthTable,
      inputs.map(({ length }) => length),
    ),
    cTable(
      dialect,
      `${prefix}_firsts`,
      inputs.map(({ words }) => words[0] >>> 0),
    ),
    `${storage} int ${prefix}_is(const char *key, size_t length, size_t position, const char *stored) {`,
    hasLongKeys && '  size_t at;',
    `  if (${prefix}_firsts[position] != ${prefix}_first(key, length)) return 0;`,
    `  if (${lengthTable}[position] != length) return 0;`,
    '  if (length < 4) return 1;',
    hasLongKeys && [
      `  for (at = 4; length > ${THREE_WORDS} && at + 4 < length; at += 4) {`,
      `    if (${difference('at')}) return 0;`,
      '  }',
    ],
    `  return !((${difference('length / 2 - 2')}) |`,
    `           (${difference('length - 4')}));`,
    '}',
    '',
  ];
}
