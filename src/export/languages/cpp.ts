// A header for C++17, in which every function is constexpr.
import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT } from '../code-hash';
import { codeLines } from '../code-values';
import { pascal } from '../enum-members';
import { contractOf, type CodeValues, type Language, type Plan, type Values } from '../plan';
import { bytesOf, hex, widthFor, wrapItems, type Lines } from '../text';
import { c } from './c';
import { C_RECORDS, guardedHeader, integerLiteral, typedefOf } from './c-common';
import { cString } from './c-hash';

const WORD = 'std::uint32_t';
const TEXT = 'std::string_view';
/** Internal linkage, so that lookups of one name in two source files cannot be mixed up. */
const FUNCTION = '[[maybe_unused]] static constexpr';
const NEEDS_THE_HEAP = /\b(?:string|vector|function|map|set|\w+_ptr)\b/;

function table(type: string, name: string, items: (string | number)[]): Lines {
  return [
    `static constexpr ${type} ${name}[${items.length}] = {`,
    wrapItems(items, '  '),
    '};',
    '',
  ];
}

function textTable(name: string, items: string[]): Lines {
  return table(
    TEXT,
    name,
    items.map((item) => `{${cString(item)}, ${bytesOf(item).length}}`),
  );
}

function keyType({ keys }: Plan): string {
  if (keys.type === 'string') {
    return TEXT;
  }
  return keys.isUnsigned ? 'std::uint64_t' : 'std::int64_t';
}

function keyTable(plan: Plan): Lines {
  const { name, keys } = plan;
  return keys.type === 'string'
    ? textTable(`${name}_keys`, keys.items)
    : table(
        keyType(plan),
        `${name}_keys`,
        keys.items.map((key) => integerLiteral(key, keys.isUnsigned)),
      );
}

function stringHelpers({ name, ignoresCase }: Plan): Lines {
  const byte = (at: string): string => `${name}_byte(key, ${at})`;
  return [
    `${FUNCTION} ${WORD} ${name}_byte(${TEXT} key, std::size_t at) {`,
    `  const ${WORD} byte = static_cast<unsigned char>(key[at]);`,
    ignoresCase ? "  return byte - 'A' < 26u ? byte + ('a' - 'A') : byte;" : '  return byte;',
    ['}', ''],
    `${FUNCTION} ${WORD} ${name}_word(${TEXT} key, std::size_t at) {`,
    `  return ${byte('at')} | ${byte('at + 1')} << 8 |`,
    `         ${byte('at + 2')} << 16 | ${byte('at + 3')} << 24;`,
    ['}', ''],
  ];
}

function stringHash({ name, hash }: Plan): Lines {
  const byte = (at: string): string => `${name}_byte(key, ${at})`;
  return [
    '  const std::size_t length = key.size();',
    `  ${WORD} first = 0, last = 0;`,
    '  if (length >= 4) {',
    `    first = ${name}_word(key, 0);`,
    `    last = ${name}_word(key, length - 4);`,
    '  } else if (length > 0) {',
    `    first = last = ${byte('0')} | ${byte('length / 2')} << 8 | ${byte('length - 1')} << 16;`,
    '  }',
    `  ${WORD} front = ${name}_mix(0x${hex(hash.seed)}u, first) + static_cast<${WORD}>(length);`,
    `  ${WORD} back = front;`,
    hash.readsMiddle && [
      '  for (std::size_t at = 4; at + 4 < length; at += 4) {',
      `    front = ${name}_mix(front, ${name}_word(key, at));`,
      '    back += front;',
      '  }',
    ],
    `  front = ${name}_mix(front, last);`,
  ];
}

function comparison({ name, ignoresCase }: Plan): Lines {
  const stored = `${name}_keys[position]`;
  return ignoresCase
    ? [
        `  if (${stored}.size() != length) return -1;`,
        '  for (std::size_t at = 0; at < length; at++) {',
        `    if (${name}_byte(key, at) != ${name}_byte(${stored}, at)) return -1;`,
        '  }',
      ]
    : [`  if (${stored} != key) return -1;`];
}

function lookupOf(plan: Plan): Lines {
  const { name, keys, hash, storesKeys } = plan;
  const numbers = (suffix: string, items: Int32Array): Lines =>
    table(`std::uint${widthFor(items)}_t`, `${name}_${suffix}`, [...items]);
  return [
    storesKeys && keyTable(plan),
    numbers('displacements', hash.displacements),
    numbers('positions', hash.positions),
    `${FUNCTION} ${WORD} ${name}_mix(${WORD} state, ${WORD} word) {`,
    `  return (state ^ (state >> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)}u;`,
    ['}', ''],
    keys.type === 'string' && stringHelpers(plan),
    `/* ${contractOf(plan, '-1')} */`,
    `${FUNCTION} int ${name}(${keyType(plan)} key) {`,
    keys.type === 'string'
      ? stringHash(plan)
      : [
          `  const ${WORD} back = ${name}_mix(0x${hex(hash.seed)}u, static_cast<${WORD}>(key));`,
          `  const ${WORD} front = ${name}_mix(back, static_cast<${WORD}>(key >> 32));`,
        ],
    `  const ${WORD} bucket = ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}u) >> ${hash.bucketShift};`,
    `  const ${WORD} position = ${name}_positions[(front >> ${hash.slotShift}) ^ ${name}_displacements[bucket]];`,
    storesKeys && comparison(plan),
    '  return static_cast<int>(position);',
    '}',
  ];
}

function valueLookup(plan: Plan, values: Values): Lines {
  const { name } = plan;
  const type = values.type === 'string' ? TEXT : 'std::int64_t';
  return [
    '',
    values.type === 'string'
      ? textTable(`${name}_values`, values.items)
      : table(
          type,
          `${name}_values`,
          values.items.map((value) => integerLiteral(value, false)),
        ),
    valueFunction(plan, type),
  ];
}

function codeLookup(plan: Plan, values: CodeValues): Lines {
  const type = `${plan.name}_value_type`;
  const storage = NEEDS_THE_HEAP.test(values.typeName) ? 'const' : 'constexpr';
  return [
    ['', typedefOf(values.typeName, type), ''],
    `static ${storage} ${type} ${plan.name}_values[${values.items.length}] = {`,
    codeLines(values, C_RECORDS, '  '),
    ['};', ''],
    valueFunction(plan, type),
  ];
}

function valueFunction(plan: Plan, type: string): Lines {
  const { name } = plan;
  return [
    '/* The value of the key, or nullptr. */',
    `${FUNCTION} const ${type} *${name}_value(${keyType(plan)} key) {`,
    `  const int position = ${name}(key);`,
    `  return position < 0 ? nullptr : &${name}_values[position];`,
    '}',
  ];
}

function keysByPosition(plan: Plan): Lines {
  const { name, keys, spellings, givesKeys } = plan;
  const stored = `${name}_${spellings ? 'spellings' : 'keys'}`;
  return [
    ['', `[[maybe_unused]] static constexpr int ${name}_count = ${keys.items.length};`],
    givesKeys && [
      '',
      spellings && textTable(stored, spellings),
      '/* The key at a position, or nullptr. */',
      `${FUNCTION} const ${keyType(plan)} *${name}_key(int position) {`,
      `  return position >= 0 && position < ${name}_count ? &${stored}[position] : nullptr;`,
      '}',
    ],
  ];
}

export const cpp: Language = {
  units: 'bytes',
  reserved: `${c.reserved} alignas alignof at bitand bitor byte const_cast decltype dynamic_cast
    noexcept reinterpret_cast static_assert static_cast std thread_local wchar_t`,
  write(plan: Plan): Lines {
    const { name, keys, values, codeValues, keyEnum } = plan;
    const empty = [`${FUNCTION} int ${name}(${keyType(plan)}) {`, '  return -1;', '}'];
    return guardedHeader(
      plan,
      ['<cstddef>', '<cstdint>', '<string_view>'],
      [
        keyEnum && [
          `enum class ${keyEnum.name} {`,
          wrapItems(keyEnum.members.map(pascal), '  '),
          '};',
          '',
        ],
        keys.items.length > 0 ? lookupOf(plan) : empty,
        values && valueLookup(plan, values),
        codeValues && codeLookup(plan, codeValues),
        keysByPosition(plan),
      ],
    );
  },
};
