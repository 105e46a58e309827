// A header that is both C99 and C++.
import { codeLines } from '../code-values';
import { upperSnake, type KeyEnum } from '../enum-members';
import {
  contractOf,
  type CodeValues,
  type IntegerKeys,
  type Language,
  type Plan,
  type StringKeys,
  type Values,
} from '../plan';
import { bytesOf, hex, wordsOfName, wrapItems, type Lines } from '../text';
import { C_RECORDS, guardedHeader, integerLiteral, typedefOf } from './c-common';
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

function valueFunction({ name, keys }: Plan, type: string, takesAddress: boolean): Lines {
  const [parameters, args] =
    keys.type === 'string'
      ? ['const char *key, size_t length', 'key, length']
      : [`${integerType(keys)} key`, 'key'];
  return [
    '/* The value of the key, or NULL. */',
    `static inline const ${type} *${name}_value(${parameters}) {`,
    `  const int position = ${name}(${args});`,
    `  return position < 0 ? NULL : ${takesAddress ? '&' : ''}${name}_values[position];`,
    '}',
  ];
}

function valueLookup(plan: Plan, values: Values): Lines {
  const table = `${plan.name}_values`;
  return values.type === 'string'
    ? ['', stringTable(table, values.items), valueFunction(plan, 'char', false)]
    : ['', integerTable('int64_t', table, values.items), valueFunction(plan, 'int64_t', true)];
}

function codeLookup(plan: Plan, values: CodeValues): Lines {
  const type = `${plan.name}_value_type`;
  return [
    ['', typedefOf(values.typeName, type), ''],
    `static const ${type} ${plan.name}_values[${values.items.length}] = {`,
    [codeLines(values, C_RECORDS, '  '), '};', ''],
    valueFunction(plan, type, true),
  ];
}

function keyAt({ name, keys, spellings }: Plan): Lines {
  const stored = `${name}_${spellings ? 'spellings' : 'keys'}`;
  const outside = `  if (position < 0 || position >= ${name}_count) return NULL;`;
  return keys.type === 'string'
    ? [
        spellings && stringTable(stored, spellings),
        '/* The key at a position, or NULL. Its length is stored unless `length` is NULL. */',
        `static inline const char *${name}_key(int position, size_t *length) {`,
        outside,
        `  if (length) *length = ${name}_lengths[position];`,
        [`  return ${stored}[position];`, '}'],
      ]
    : [
        '/* The key at a position, or NULL. */',
        `static inline const ${integerType(keys)} *${name}_key(int position) {`,
        [outside, `  return &${stored}[position];`, '}'],
      ];
}

function enumOfKeys({ name, members }: KeyEnum): Lines {
  const names = members.map((words) => upperSnake([...wordsOfName(name), ...words]));
  return [`enum ${name} {`, wrapItems(names, '  '), '};', ''];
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
    const { name, keys, values, codeValues, keyEnum } = plan;
    return guardedHeader(
      plan,
      ['<stddef.h>', '<stdint.h>'],
      [
        keyEnum && enumOfKeys(keyEnum),
        lookupOf(plan),
        values && valueLookup(plan, values),
        codeValues && codeLookup(plan, codeValues),
        !plan.isFirstEdition && [
          ['', `enum { ${name}_count = ${keys.items.length} };`],
          plan.givesKeys && ['', keyAt(plan)],
        ],
      ],
    );
  },
};
