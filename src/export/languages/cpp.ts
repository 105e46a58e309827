// A header for C++17, in which every function is constexpr.
import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { codeLines } from '../code-values';
import { pascal } from '../enum-members';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import {
  contractOf,
  type CodeValues,
  type HashCode,
  type KeywordPlan,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { hex, wrapItems, type Lines } from '../text';
import { c } from './c';
import { C_RECORDS, cWordSyntax, guardedHeader, typedefOf } from './c-common';
import {
  FUNCTION,
  integerTable,
  integerType,
  keyTable,
  keyType,
  numberTable,
  TEXT,
  textTable,
  WORD,
  type Table,
} from './cpp-tables';

const NEEDS_THE_HEAP = /\b(?:string|vector|function|map|set|\w+_ptr)\b/;
const [LOW, HIGH] = [`static_cast<${WORD}>(key)`, `static_cast<${WORD}>(key >> 32)`];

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

function stringHash(name: string, hash: KeywordPlan): Lines {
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

function keywordHashing({ name, keys }: Plan, hash: KeywordPlan): HashCode {
  return {
    definitions: [
      numberTable(`${name}_displacements`, hash.displacements),
      numberTable(`${name}_positions`, hash.positions),
      `${FUNCTION} ${WORD} ${name}_mix(${WORD} state, ${WORD} word) {`,
      `  return (state ^ (state >> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)}u;`,
      ['}', ''],
    ],
    body: [
      keys.type === 'string'
        ? stringHash(name, hash)
        : [
            `  const ${WORD} back = ${name}_mix(0x${hex(hash.seed)}u, ${LOW});`,
            `  const ${WORD} front = ${name}_mix(back, ${HIGH});`,
          ],
      `  const ${WORD} bucket = ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}u) >> ${hash.bucketShift};`,
      `  const ${WORD} slot = (front >> ${hash.slotShift}) ^ ${name}_displacements[bucket];`,
      `  const int position = static_cast<int>(${name}_positions[slot]);`,
    ],
  };
}

function pilotHashing(plan: Plan, hash: PilotHash): HashCode {
  const { name, keys } = plan;
  const syntax = cWordSyntax(name, {
    word: WORD,
    storage: FUNCTION,
    table: numberTable,
    text: {
      parameters: `${TEXT} key`,
      length: 'key.size()',
      lengthAsWord: `static_cast<${WORD}>(key.size())`,
      declareOffset: 'std::size_t at = 0;',
      byteAt: (offset) => `${name}_byte(key, ${offset})`,
      wordAt: (offset) => `${name}_word(key, ${offset})`,
    },
  });
  const args = keys.type === 'string' ? 'key' : `${LOW}, ${HIGH}`;
  return {
    definitions: pilotCode(plan, hash, syntax),
    body: [`  const int position = static_cast<int>(${name}_hash(${args}));`],
  };
}

function comparison({ name, ignoresCase }: Plan, stored: string): Lines {
  return ignoresCase
    ? [
        `  const ${TEXT} stored = ${stored};`,
        '  if (stored.size() != key.size()) return -1;',
        '  for (std::size_t at = 0; at < key.size(); at++) {',
        `    if (${name}_byte(key, at) != ${name}_byte(stored, at)) return -1;`,
        '  }',
      ]
    : [`  if (${stored} != key) return -1;`];
}

function lookupOf(plan: Plan, stored: Table | undefined): Lines {
  const { name, keys, hash } = plan;
  const { definitions, body } =
    hash.kind === 'perfect-hash' ? pilotHashing(plan, hash) : keywordHashing(plan, hash);
  return [
    stored?.definition,
    keys.type === 'string' && stringHelpers(plan),
    definitions,
    `/* ${contractOf(plan, '-1')} */`,
    `${FUNCTION} int ${name}(${keyType(plan)} key) {`,
    [body, stored && comparison(plan, stored.item)],
    ['  return position;', '}'],
  ];
}

function valueLookup(plan: Plan, values: Values): Lines {
  const { name } = plan;
  const [type, table] =
    values.type === 'string'
      ? [TEXT, textTable(`${name}_values`, values.items)]
      : [integerType(false), integerTable(`${name}_values`, values.items, false)];
  return [
    ['', table.definition, '/* The value of the key, if it is in the list. */'],
    `${FUNCTION} std::optional<${type}> ${name}_value(${keyType(plan)} key) {`,
    [`  const int position = ${name}(key);`, '  if (position < 0) return std::nullopt;'],
    [`  return ${table.item};`, '}'],
  ];
}

function codeLookup(plan: Plan, values: CodeValues): Lines {
  const { name } = plan;
  const type = `${name}_value_type`;
  const storage = NEEDS_THE_HEAP.test(values.typeName) ? 'const' : 'constexpr';
  return [
    ['', typedefOf(values.typeName, type), ''],
    `static ${storage} ${type} ${name}_values[${values.items.length}] = {`,
    [codeLines(values, C_RECORDS, '  '), '};', ''],
    '/* The value of the key, or nullptr. */',
    `${FUNCTION} const ${type} *${name}_value(${keyType(plan)} key) {`,
    `  const int position = ${name}(key);`,
    [`  return position < 0 ? nullptr : &${name}_values[position];`, '}'],
  ];
}

function keyAt(plan: Plan, stored: Table): Lines {
  const { name, spellings } = plan;
  const spelt = spellings && textTable(`${name}_spellings`, spellings);
  return [
    ['', spelt?.definition, '/* The key at a position, if there is one. */'],
    `${FUNCTION} std::optional<${keyType(plan)}> ${name}_key(int position) {`,
    `  if (position < 0 || position >= ${name}_count) return std::nullopt;`,
    [`  return ${(spelt ?? stored).item};`, '}'],
  ];
}

export const cpp: Language = {
  reserved: `${c.reserved} alignas alignof at bitand bitor byte const_cast decltype dynamic_cast
    noexcept reinterpret_cast static_assert static_cast std thread_local wchar_t`,
  write(plan: Plan): Lines {
    const { name, keys, values, codeValues, keyEnum } = plan;
    const stored = plan.givesKeys ? keyTable(plan) : undefined;
    const empty = [`${FUNCTION} int ${name}(${keyType(plan)}) {`, '  return -1;', '}'];
    return guardedHeader(
      plan,
      ['<cstddef>', '<cstdint>', '<optional>', '<string_view>'],
      [
        keyEnum && [
          `enum class ${keyEnum.name} {`,
          wrapItems(keyEnum.members.map(pascal), '  '),
          '};',
          '',
        ],
        keys.items.length > 0 ? lookupOf(plan, stored) : empty,
        values && valueLookup(plan, values),
        codeValues && codeLookup(plan, codeValues),
        ['', `[[maybe_unused]] static constexpr int ${name}_count = ${keys.items.length};`],
        stored && keyAt(plan, stored),
      ],
    );
  },
};
