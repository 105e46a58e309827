// The lookup function in C, with its tables.
import { KeyWords } from '../../structures/static-hashing/keyword-table/key-words';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { WordSyntax } from '../perfect-hash/word-syntax';
import { contractOf, type IntegerKeys, type Plan, type StringKeys } from '../plan';
import { byteLengthOf, hex, largestOf, wrapItems, type Lines } from '../text';
import { cWordSyntax, integerLiteral } from './c-common';
import {
  cCharacters,
  cComparison,
  cFirstWord,
  cHashTables,
  cString,
  cStringHash,
  cStringReaders,
  cTable,
  outlineOf,
  type CDialect,
} from './c-hash';
import { cPoolOf, LONGEST_LITERAL, ROW_BYTES } from './c-pool';

const MOST_FIRST_WORDS = 65_536;

/** What users call. With a source file, the header gets its comment and its signature. */
export interface PublicFunction {
  /** Tables and helpers. */
  before: Lines;
  comment?: string;
  signature: string;
  body: Lines;
}

export interface StringTable {
  definition: Lines;
  /** The string at `position`. */
  item: string;
}

function dialectFor(name: string): CDialect {
  return {
    prefix: name,
    storage: 'static inline',
    unsigned: { 8: 'uint8_t', 16: 'uint16_t', 32: 'uint32_t' },
  };
}

function pointerTable(name: string, items: string[]): Lines {
  const isLong = (item: string): boolean => byteLengthOf(item) > LONGEST_LITERAL;
  return [
    items.map(
      (item, at) =>
        isLong(item) && [
          `static const char ${name}_${at}[] = {`,
          wrapItems(cCharacters(item), '  '),
          '};',
          '',
        ],
    ),
    `static const char *const ${name}[${items.length}] = {`,
    wrapItems(
      items.map((item, at) => (isLong(item) ? `${name}_${at}` : cString(item))),
      '  ',
    ),
    '};',
    '',
  ];
}

export function stringTable(plan: Plan, suffix: string, items: string[]): StringTable {
  const name = `${plan.name}_${suffix}`;
  const pool = cPoolOf(items, plan.isFirstEdition);
  if (!pool) {
    return { definition: pointerTable(name, items), item: `${name}[position]` };
  }
  return {
    definition: [
      [`static const char ${name}_pool[${pool.rowCount}][${ROW_BYTES}] = {`, pool.rows, '};', ''],
      cTable(dialectFor(plan.name), `${name}_offsets`, pool.offsets),
    ],
    item: `(const char *)&${name}_pool + ${name}_offsets[position]`,
  };
}

export function integerTable(type: string, name: string, items: bigint[]): Lines {
  return [
    `static const ${type} ${name}[${items.length}] = {`,
    wrapItems(
      items.map((item) => integerLiteral(item, type.startsWith('u'))),
      '  ',
    ),
    '};',
    '',
  ];
}

export function integerType({ isUnsigned }: IntegerKeys): string {
  return isUnsigned ? 'uint64_t' : 'int64_t';
}

function wordSyntaxFor(name: string): WordSyntax {
  const dialect = dialectFor(name);
  return cWordSyntax(name, {
    word: 'uint32_t',
    storage: dialect.storage,
    table: (table, items) => cTable(dialect, table, items),
    text: {
      parameters: 'const char *key, size_t length',
      length: 'length',
      lengthAsWord: '(uint32_t)length',
      declareOffset: 'size_t at = 0;',
      byteAt: (offset) => `${name}_byte(key, ${offset})`,
      wordAt: (offset) => `${name}_word(key + ${offset})`,
    },
  });
}

/** The test for a length that no key has. */
function wrongLength(lengths: number[]): string {
  const longest = largestOf(lengths);
  const shortest = lengths.reduce((least, length) => Math.min(least, length));
  return shortest > 0 ? `length < ${shortest} || length > ${longest}` : `length > ${longest}`;
}

function stringLookup(
  plan: Plan,
  keys: StringKeys,
  stored?: StringTable,
): Omit<PublicFunction, 'signature'> {
  const { name, hash } = plan;
  const dialect = dialectFor(name);
  const readers = cStringReaders(dialect, plan.ignoresCase);
  const hashing =
    hash.kind === 'perfect-hash'
      ? [readers, stored && cFirstWord(dialect), pilotCode(plan, hash, wordSyntaxFor(name))]
      : [cHashTables(dialect, hash), readers, cStringHash(dialect, hash)];
  if (!stored) {
    return { before: hashing, body: [`  return (int)${name}_hash(key, length);`] };
  }
  const words = new KeyWords();
  const outlines = keys.items.map((key) => outlineOf(words.read(key)));
  return {
    before: [
      stored.definition,
      hashing,
      cComparison(
        dialect,
        outlines,
        `${name}_lengths`,
        plan.isFirstEdition ? Infinity : MOST_FIRST_WORDS,
      ),
    ],
    body: [
      '  uint32_t position;',
      `  if (${wrongLength(outlines.map(({ length }) => length))}) return -1;`,
      `  position = ${name}_hash(key, length);`,
      `  return ${name}_is(key, length, position, ${stored.item}) ? (int)position : -1;`,
    ],
  };
}

function integerLookup(plan: Plan, keys: IntegerKeys): Omit<PublicFunction, 'signature'> {
  const { name, storesKeys, hash } = plan;
  const [low, high] = ['(uint32_t)key', '(uint32_t)((uint64_t)key >> 32)'];
  const isPilot = hash.kind === 'perfect-hash';
  return {
    before: [
      storesKeys && integerTable(integerType(keys), `${name}_keys`, keys.items),
      isPilot ? pilotCode(plan, hash, wordSyntaxFor(name)) : cHashTables(dialectFor(name), hash),
    ],
    body: [
      isPilot
        ? `  const uint32_t position = ${name}_hash(${low}, ${high});`
        : [
            `  const uint32_t back = ${name}_mix(0x${hex(hash.seed)}u, ${low});`,
            `  const uint32_t front = ${name}_mix(back, ${high});`,
            `  const uint32_t position = ${name}_place(front, back);`,
          ],
      storesKeys
        ? `  return ${name}_keys[position] == key ? (int)position : -1;`
        : '  return (int)position;',
    ],
  };
}

export function keyParameters({ keys }: Plan): string {
  return keys.type === 'string' ? 'const char *key, size_t length' : `${integerType(keys)} key`;
}

/** `stored` holds the keys, if they are strings and are stored. */
export function cLookup(plan: Plan, stored: StringTable | undefined): PublicFunction {
  const { name, keys } = plan;
  const signature = `int ${name}(${keyParameters(plan)})`;
  if (keys.items.length === 0) {
    const body = ['  (void)key;', keys.type === 'string' && '  (void)length;', '  return -1;'];
    return { before: [], signature, body };
  }
  const code =
    keys.type === 'string' ? stringLookup(plan, keys, stored) : integerLookup(plan, keys);
  return { ...code, comment: contractOf(plan, '-1'), signature };
}
