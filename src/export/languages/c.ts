// A header that is both C99 and C++.
import {
  contractOf,
  type IntegerKeys,
  type Language,
  type Plan,
  type StringKeys,
  type Values,
} from '../plan';
import { bytesOf, hex, wrapItems, type Lines } from '../text';
import {
  cCharacters,
  cComparison,
  cHashTables,
  cString,
  cStringHash,
  type CDialect,
} from './c-hash';

/** C99 promises no more of a string literal. */
const LONGEST_LITERAL = 4095;

function dialectFor(name: string): CDialect {
  return {
    prefix: name,
    storage: 'static inline',
    unsigned: { 8: 'uint8_t', 16: 'uint16_t', 32: 'uint32_t' },
  };
}

function stringTable(name: string, items: string[]): Lines {
  const isLong = (item: string): boolean =>
    3 * item.length > LONGEST_LITERAL && bytesOf(item).length > LONGEST_LITERAL;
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

function integerTable(type: string, name: string, items: bigint[]): Lines {
  const literal = (item: bigint): string =>
    item === -(2n ** 63n) ? 'INT64_MIN' : `${item}${type.startsWith('u') ? 'u' : ''}`;
  return [
    `static const ${type} ${name}[${items.length}] = {`,
    wrapItems(items.map(literal), '  '),
    '};',
    '',
  ];
}

function integerType({ isUnsigned }: IntegerKeys): string {
  return isUnsigned ? 'uint64_t' : 'int64_t';
}

/** The test for a length that no key has. */
function wrongLength({ shortest, longest }: StringKeys): string {
  return shortest > 0 ? `length < ${shortest} || length > ${longest}` : `length > ${longest}`;
}

function stringLookup(plan: Plan, keys: StringKeys): Lines {
  const { name, storesKeys, hash } = plan;
  const dialect = dialectFor(name);
  return [
    storesKeys && stringTable(`${name}_keys`, keys.items),
    cHashTables(dialect, hash),
    cStringHash(dialect, hash, plan.ignoresCase),
    storesKeys && cComparison(dialect, keys.items, `${name}_lengths`),
    `/* ${contractOf(plan, '-1')} */`,
    `static inline int ${name}(const char *key, size_t length) {`,
    storesKeys
      ? [
          '  uint32_t position;',
          `  if (${wrongLength(keys)}) return -1;`,
          `  position = ${name}_hash(key, length);`,
          `  return ${name}_is(key, length, position, ${name}_keys[position]) ? (int)position : -1;`,
        ]
      : `  return (int)${name}_hash(key, length);`,
    '}',
  ];
}

function integerLookup(plan: Plan, keys: IntegerKeys): Lines {
  const { name, storesKeys, hash } = plan;
  return [
    storesKeys && integerTable(integerType(keys), `${name}_keys`, keys.items),
    cHashTables(dialectFor(name), hash),
    `/* ${contractOf(plan, '-1')} */`,
    `static inline int ${name}(${integerType(keys)} key) {`,
    `  const uint32_t back = ${name}_mix(0x${hex(hash.seed)}u, (uint32_t)key);`,
    `  const uint32_t front = ${name}_mix(back, (uint32_t)((uint64_t)key >> 32));`,
    `  const uint32_t position = ${name}_place(front, back);`,
    storesKeys
      ? `  return ${name}_keys[position] == key ? (int)position : -1;`
      : '  return (int)position;',
    '}',
  ];
}

function lookupOf(plan: Plan): Lines {
  const { name, keys } = plan;
  if (keys.items.length > 0) {
    return keys.type === 'string' ? stringLookup(plan, keys) : integerLookup(plan, keys);
  }
  const isText = keys.type === 'string';
  return [
    `static inline int ${name}(${isText ? 'const char *key, size_t length' : 'int64_t key'}) {`,
    '  (void)key;',
    isText && '  (void)length;',
    '  return -1;',
    '}',
  ];
}

function valueLookup({ name, keys }: Plan, values: Values): Lines {
  const [parameters, args] =
    keys.type === 'string'
      ? ['const char *key, size_t length', 'key, length']
      : [`${integerType(keys)} key`, 'key'];
  const isText = values.type === 'string';
  return [
    '',
    isText
      ? stringTable(`${name}_values`, values.items)
      : integerTable('int64_t', `${name}_values`, values.items),
    '/* The value of the key, or NULL. */',
    `static inline const ${isText ? 'char' : 'int64_t'} *${name}_value(${parameters}) {`,
    `  const int position = ${name}(${args});`,
    `  return position < 0 ? NULL : ${isText ? '' : '&'}${name}_values[position];`,
    '}',
  ];
}

export const c: Language = {
  units: 'bytes',
  reserved: `INT64_MIN NULL and asm auto bool break case catch char class compl const constexpr
    continue default delete do double else enum explicit export extern false float for friend goto
    if inline int int64_t key length long main mutable namespace new not nullptr operator or
    position private protected public register restrict return short signed size_t sizeof static
    struct switch template this throw true try typedef typeid typename uint16_t uint32_t uint64_t
    uint8_t union unsigned using virtual void volatile while xor`,
  write(plan: Plan): Lines {
    const { name, values } = plan;
    const guard = `KEYSCOPE_${name.toUpperCase()}_H`;
    return [
      plan.header.map((line) => `/* ${line} */`),
      [
        `#ifndef ${guard}`,
        `#define ${guard}`,
        '',
        '#include <stddef.h>',
        '#include <stdint.h>',
        '',
      ],
      lookupOf(plan),
      values && valueLookup(plan, values),
      ['', '#endif'],
    ];
  },
};
