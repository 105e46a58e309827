// The hash in C, which the header and the stand-in for gperf share.
import type { KeyWords } from '../../structures/static-hashing/keyword-table/key-words';
import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
  type KeywordHash,
  type UnsignedArray,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { bytesOf, hex, octal, quoted, widthFor, wrapItems, type Lines } from '../text';

export interface CDialect {
  /** Starts the name of every helper. */
  prefix: string;
  /** Starts the name of every parameter and variable, where a user's code shares the file. */
  localPrefix?: string;
  /** Stands before each helper function. */
  storage: string;
  /** An unsigned type, by its width. */
  unsigned: Record<8 | 16 | 32, string>;
}

const THREE_WORDS = 12;

/** Octal, since a hexadecimal escape would run on into the next digit. Two question marks could start a trigraph. */
export function cStringOfBytes(text: string, encode: (run: string) => Uint8Array): string {
  const literal = quoted(text, (run) => Array.from(encode(run), octal).join(''));
  return literal.replace(/(?<=\?)\?/g, '\\?');
}

export function cString(text: string): string {
  return cStringOfBytes(text, bytesOf);
}

export function cCharacters(text: string): string[] {
  return [...bytesOf(text), 0].map((byte) => `'${octal(byte)}'`);
}

export function cTable(
  { unsigned }: CDialect,
  name: string,
  values: UnsignedArray | number[],
): Lines {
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

const LOCALS = [
  'at',
  'back',
  'bucket',
  'byte',
  'first',
  'front',
  'key',
  'last',
  'length',
  'position',
  'state',
  'stored',
  'word',
] as const;

type Locals = Record<(typeof LOCALS)[number], string>;

function localsOf({ localPrefix = '' }: CDialect): Locals {
  return Object.fromEntries(LOCALS.map((name) => [name, localPrefix + name])) as Locals;
}

export function cHashTables(dialect: CDialect, hash: KeywordHash): Lines {
  const { prefix, storage } = dialect;
  const { back, bucket, front, state, word } = localsOf(dialect);
  const type = dialect.unsigned[32];
  return [
    cTable(dialect, `${prefix}_displacements`, hash.displacements),
    cTable(dialect, `${prefix}_positions`, hash.positions),
    `${storage} ${type} ${prefix}_mix(${type} ${state}, ${type} ${word}) {`,
    `  return (${state} ^ (${state} >> ${MIX_SHIFT}) ^ ${word}) * 0x${hex(MIX_MULTIPLIER)}u;`,
    '}',
    '',
    `${storage} ${type} ${prefix}_place(${type} ${front}, ${type} ${back}) {`,
    `  const ${type} ${bucket} = ((${front} + ${back}) * 0x${hex(BUCKET_MULTIPLIER)}u) >> ${hash.bucketShift};`,
    `  return ${prefix}_positions[(${front} >> ${hash.slotShift}) ^ ${prefix}_displacements[${bucket}]];`,
    '}',
    '',
  ];
}

/** Defines `_byte` and `_word`, which read a key. */
export function cStringReaders(dialect: CDialect, ignoresCase: boolean): Lines {
  const { prefix, storage } = dialect;
  const { at, byte, key } = localsOf(dialect);
  const type = dialect.unsigned[32];
  const byteAt = (index: string): string => `${prefix}_byte(${key}, ${index})`;
  return [
    `${storage} ${type} ${prefix}_byte(const char *${key}, size_t ${at}) {`,
    `  const ${type} ${byte} = (unsigned char)${key}[${at}];`,
    ignoresCase
      ? `  return ${byte} - 'A' < 26u ? ${byte} + ('a' - 'A') : ${byte};`
      : `  return ${byte};`,
    '}',
    '',
    `${storage} ${type} ${prefix}_word(const char *${key}) {`,
    `  return ${byteAt('0')} | ${byteAt('1')} << 8 | ${byteAt('2')} << 16 |`,
    `         ${byteAt('3')} << 24;`,
    '}',
    '',
  ];
}

/** Defines `_first`, which gives the first word of a key of any length. */
export function cFirstWord(dialect: CDialect): Lines {
  const { prefix, storage } = dialect;
  const { key, length } = localsOf(dialect);
  const type = dialect.unsigned[32];
  const byteAt = (index: string): string => `${prefix}_byte(${key}, ${index})`;
  return [
    `${storage} ${type} ${prefix}_first(const char *${key}, size_t ${length}) {`,
    `  if (${length} >= 4) return ${prefix}_word(${key});`,
    `  if (${length} == 0) return 0;`,
    `  return ${byteAt('0')} | ${byteAt(`${length} / 2`)} << 8 |`,
    `         ${byteAt(`${length} - 1`)} << 16;`,
    '}',
    '',
  ];
}

/** Defines `_hash`, which gives some position for any key. */
export function cStringHash(dialect: CDialect, hash: KeywordHash): Lines {
  const { prefix, storage } = dialect;
  const { at, back, first, front, key, last, length } = localsOf(dialect);
  const type = dialect.unsigned[32];
  return [
    cFirstWord(dialect),
    `${storage} ${type} ${prefix}_hash(const char *${key}, size_t ${length}) {`,
    `  const ${type} ${first} = ${prefix}_first(${key}, ${length});`,
    `  const ${type} ${last} = ${length} < 4 ? ${first} : ${prefix}_word(${key} + ${length} - 4);`,
    `  ${type} ${front} = ${prefix}_mix(0x${hex(hash.seed)}u, ${first}) + (${type})${length}, ${back} = ${front};`,
    hash.readsMiddle && [
      `  size_t ${at};`,
      `  for (${at} = 4; ${at} + 4 < ${length}; ${at} += 4) {`,
      `    ${front} = ${prefix}_mix(${front}, ${prefix}_word(${key} + ${at}));`,
      `    ${back} += ${front};`,
      '  }',
    ],
    `  return ${prefix}_place(${prefix}_mix(${front}, ${last}), ${back});`,
    '}',
    '',
  ];
}

/** What turns a stranger away before its bytes are compared. */
export interface KeyOutline {
  length: number;
  firstWord: number;
}

export function outlineOf({ length, first }: KeyWords): KeyOutline {
  return { length, firstWord: first >>> 0 };
}

/**
 * Defines `_is`, which tells if a key is the one stored at a position. The first word turns away
 * nearly every stranger, and three words cover most keys, so its branches are easy to predict.
 * A long list does without a table of first words, which would be a quarter of its compile time.
 */
export function cComparison(
  dialect: CDialect,
  keys: KeyOutline[],
  lengthTable: string,
  mostFirstWords = Infinity,
): Lines {
  const { prefix, storage } = dialect;
  const { at, key, length, position, stored } = localsOf(dialect);
  const difference = (offset: string): string =>
    `${prefix}_word(${key} + ${offset}) ^ ${prefix}_word(${stored} + ${offset})`;
  const hasFirsts = keys.length <= mostFirstWords;
  const first = (text: string): string => `${prefix}_first(${text}, ${length})`;
  const hasLongKeys = keys.some((outline) => outline.length > THREE_WORDS);
  return [
    cTable(
      dialect,
      lengthTable,
      keys.map((outline) => outline.length),
    ),
    hasFirsts &&
      cTable(
        dialect,
        `${prefix}_firsts`,
        keys.map((outline) => outline.firstWord),
      ),
    `${storage} int ${prefix}_is(const char *${key}, size_t ${length}, size_t ${position}, const char *${stored}) {`,
    hasLongKeys && `  size_t ${at};`,
    hasFirsts && `  if (${prefix}_firsts[${position}] != ${first(key)}) return 0;`,
    `  if (${lengthTable}[${position}] != ${length}) return 0;`,
    !hasFirsts && `  if (${first(stored)} != ${first(key)}) return 0;`,
    `  if (${length} < 4) return 1;`,
    hasLongKeys && [
      `  for (${at} = 4; ${length} > ${THREE_WORDS} && ${at} + 4 < ${length}; ${at} += 4) {`,
      `    if (${difference(at)}) return 0;`,
      '  }',
    ],
    `  return !((${difference(`${length} / 2 - 2`)}) |`,
    `           (${difference(`${length} - 4`)}));`,
    '}',
    '',
  ];
}
