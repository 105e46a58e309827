import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { codeLines, type RecordSyntax } from '../code-values';
import { pascal, type KeyEnum } from '../enum-members';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import {
  anyValuesOf,
  contractOf,
  importLines,
  type CodeValues,
  type HashCode,
  type KeywordPlan,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { hex, type Lines } from '../text';
import { goNumbers, goStrings, goTable, goWordSyntax, type GoList } from './go-syntax';

const RECORDS: RecordSyntax = {
  around: (_, fields) => `{${fields}}`,
  named: (name, text) => `${name}: ${text}`,
};

function listOf(
  plan: Plan,
  suffix: string,
  type: string,
  list: Plan['keys'] | Values | CodeValues,
): GoList {
  const name = prefixOf(plan) + suffix;
  if (list.type === 'string') {
    return goStrings(name, list.items, plan.isFirstEdition);
  }
  const definition =
    list.type === 'code'
      ? [`var ${name} = [...]${type}{`, codeLines(list, RECORDS, '\t'), '}', '']
      : goTable(name, type, list.items);
  return { definition, item: `${name}[position]` };
}

function keyType({ keys }: Plan): string {
  if (keys.type === 'string') {
    return 'string';
  }
  return keys.isUnsigned ? 'uint64' : 'int64';
}

/** Helpers stay unexported, also beside an exported function. */
function prefixOf({ name }: Plan): string {
  return name[0].toLowerCase() + name.slice(1);
}

function stringHelpers(plan: Plan): Lines {
  const prefix = prefixOf(plan);
  const byte = (at: string): string => `${prefix}Byte(key, ${at})`;
  return [
    `func ${prefix}Byte(key string, at int) uint32 {`,
    plan.ignoresCase && [
      "\tif key[at]-'A' < 26 {",
      "\t\treturn uint32(key[at]) + ('a' - 'A')",
      '\t}',
    ],
    '\treturn uint32(key[at])',
    '}',
    '',
    `func ${prefix}Word(key string) uint32 {`,
    `\treturn ${byte('0')} | ${byte('1')}<<8 | ${byte('2')}<<16 | ${byte('3')}<<24`,
    '}',
    '',
  ];
}

function stringHash(plan: Plan, hash: KeywordPlan): Lines {
  const prefix = prefixOf(plan);
  return [
    '\tvar first, last uint32',
    '\tif len(key) >= 4 {',
    `\t\tfirst, last = ${prefix}Word(key), ${prefix}Word(key[len(key)-4:])`,
    '\t} else if len(key) > 0 {',
    `\t\tfirst = ${prefix}Byte(key, 0) | ${prefix}Byte(key, len(key)/2)<<8 | ${prefix}Byte(key, len(key)-1)<<16`,
    '\t\tlast = first',
    '\t}',
    `\tfront := ${prefix}Mix(0x${hex(hash.seed)}, first) + uint32(len(key))`,
    '\tback := front',
    hash.readsMiddle && [
      '\tfor at := 4; at+4 < len(key); at += 4 {',
      `\t\tfront = ${prefix}Mix(front, ${prefix}Word(key[at:]))`,
      '\t\tback += front',
      '\t}',
    ],
    `\tfront = ${prefix}Mix(front, last)`,
  ];
}

function comparison(plan: Plan, stored: string): Lines {
  if (!plan.ignoresCase) {
    return [`\tif ${stored} != key {`, '\t\treturn -1', '\t}'];
  }
  return [
    [`\tif len(${stored}) != len(key) {`, '\t\treturn -1', '\t}'],
    [
      '\tfor at := 0; at < len(key); at++ {',
      `\t\tif ${prefixOf(plan)}Byte(key, at) != uint32(${stored}[at]) {`,
      '\t\t\treturn -1',
      '\t\t}',
      '\t}',
    ],
  ];
}

function keywordHashing(plan: Plan, hash: KeywordPlan): HashCode {
  const prefix = prefixOf(plan);
  return {
    definitions: [
      goNumbers(`${prefix}Displacements`, hash.displacements),
      goNumbers(`${prefix}Positions`, hash.positions),
      `func ${prefix}Mix(state, word uint32) uint32 {`,
      `\treturn (state ^ (state >> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)}`,
      ['}', ''],
    ],
    body: [
      plan.keys.type === 'string'
        ? stringHash(plan, hash)
        : [
            `\tback := ${prefix}Mix(0x${hex(hash.seed)}, uint32(key))`,
            `\tfront := ${prefix}Mix(back, uint32(key>>32))`,
          ],
      `\tbucket := ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}) >> ${hash.bucketShift}`,
      `\tslot := (front >> ${hash.slotShift}) ^ uint32(${prefix}Displacements[bucket])`,
      `\tposition := int(${prefix}Positions[slot])`,
    ],
  };
}

function pilotHashing(plan: Plan, hash: PilotHash): HashCode {
  const prefix = prefixOf(plan);
  const args = plan.keys.type === 'string' ? 'key' : 'uint32(key), uint32(key>>32)';
  return {
    definitions: pilotCode(plan, hash, goWordSyntax(prefix)),
    body: [`\tposition := int(${prefix}Hash(${args}))`],
  };
}

function lookupOf(plan: Plan, stored: GoList | undefined): Lines {
  const { name, keys, hash } = plan;
  const { definitions, body } =
    hash.kind === 'perfect-hash' ? pilotHashing(plan, hash) : keywordHashing(plan, hash);
  return [
    stored?.definition,
    definitions,
    keys.type === 'string' && stringHelpers(plan),
    `// ${contractOf(plan, '-1').replace('The', `${name} returns the`)}`,
    `func ${name}(key ${keyType(plan)}) int {`,
    [body, stored && comparison(plan, stored.item)],
    ['\treturn position', '}'],
  ];
}

function valueLookup(plan: Plan, values: Values | CodeValues): Lines {
  const type =
    values.type === 'code' ? values.typeName : { string: 'string', integer: 'int64' }[values.type];
  const { definition, item } = listOf(plan, 'Values', type, values);
  return [
    ['', definition],
    `// ${plan.name}Value returns the value of the key, and whether there is one.`,
    `func ${plan.name}Value(key ${keyType(plan)}) (value ${type}, ok bool) {`,
    `\tif position := ${plan.name}(key); position >= 0 {`,
    `\t\treturn ${item}, true`,
    '\t}',
    '\treturn value, false',
    '}',
  ];
}

function keysByPosition(plan: Plan, stored: GoList | undefined): Lines {
  const { name, keys, spellings } = plan;
  const spelt =
    spellings && listOf(plan, 'Spellings', 'string', { type: 'string', items: spellings });
  return [
    ['', `// ${name}Count is the number of keys.`, `const ${name}Count = ${keys.items.length}`],
    stored && [
      '',
      spelt?.definition,
      `// ${name}Key returns the key at a position, and whether there is one.`,
      `func ${name}Key(position int) (key ${keyType(plan)}, ok bool) {`,
      `\tif position >= 0 && position < ${name}Count {`,
      [`\t\treturn ${(spelt ?? stored).item}, true`, '\t}', '\treturn key, false', '}'],
    ],
  ];
}

function enumOfKeys({ name, members }: KeyEnum): Lines {
  const lines = members.map(
    (words, at) => `\t${name}${pascal(words)}${at === 0 ? ` ${name} = iota` : ''}`,
  );
  return [
    `// ${name} is a key, by its position.`,
    `type ${name} int`,
    '',
    'const (',
    lines,
    ')',
    '',
  ];
}

export const go: Language = {
  reserved: `bool break case chan const continue default defer else fallthrough false for func go
    goto if import init int int64 interface key len main map ok package range return select string
    struct switch true type uint16 uint32 uint64 uint8 value var`,
  write(plan: Plan): Lines {
    const stored = plan.givesKeys ? listOf(plan, 'Keys', keyType(plan), plan.keys) : undefined;
    return [
      plan.header.map((line) => `// ${line}`),
      ['', `package ${plan.packageName ?? 'main'}`, ''],
      importLines(plan),
      plan.keyEnum && enumOfKeys(plan.keyEnum),
      plan.keys.items.length > 0
        ? lookupOf(plan, stored)
        : [`func ${plan.name}(key ${keyType(plan)}) int {`, '\treturn -1', '}'],
      anyValuesOf(plan).map((values) => valueLookup(plan, values)),
      !plan.isFirstEdition && keysByPosition(plan, stored),
    ];
  },
};
