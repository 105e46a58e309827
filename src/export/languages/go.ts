import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT } from '../code-hash';
import { codeLines, type RecordSyntax } from '../code-values';
import { pascal, type KeyEnum } from '../enum-members';
import {
  anyValuesOf,
  contractOf,
  importLines,
  type CodeValues,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { asHexBytes, hex, quoted, widthFor, wrapItems, type Lines } from '../text';

function table(name: string, type: string, items: Iterable<string | number | bigint>): Lines {
  return [`var ${name} = [...]${type}{`, wrapItems(items, '\t'), '}', ''];
}

function literalsOf(items: (string | bigint)[]): (string | bigint)[] {
  return items.map((item) => (typeof item === 'string' ? quoted(item, asHexBytes) : item));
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

function stringHash(plan: Plan): Lines {
  const prefix = prefixOf(plan);
  return [
    '\tvar first, last uint32',
    '\tif len(key) >= 4 {',
    `\t\tfirst, last = ${prefix}Word(key), ${prefix}Word(key[len(key)-4:])`,
    '\t} else if len(key) > 0 {',
    `\t\tfirst = ${prefix}Byte(key, 0) | ${prefix}Byte(key, len(key)/2)<<8 | ${prefix}Byte(key, len(key)-1)<<16`,
    '\t\tlast = first',
    '\t}',
    `\tfront := ${prefix}Mix(0x${hex(plan.hash.seed)}, first) + uint32(len(key))`,
    '\tback := front',
    plan.hash.readsMiddle && [
      '\tfor at := 4; at+4 < len(key); at += 4 {',
      `\t\tfront = ${prefix}Mix(front, ${prefix}Word(key[at:]))`,
      '\t\tback += front',
      '\t}',
    ],
    `\tfront = ${prefix}Mix(front, last)`,
  ];
}

function comparison(plan: Plan): Lines {
  const stored = `${prefixOf(plan)}Keys[position]`;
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

function lookupOf(plan: Plan): Lines {
  const { name, keys, hash, storesKeys } = plan;
  const prefix = prefixOf(plan);
  return [
    storesKeys && table(`${prefix}Keys`, keyType(plan), literalsOf(keys.items)),
    table(`${prefix}Displacements`, `uint${widthFor(hash.displacements)}`, hash.displacements),
    table(`${prefix}Positions`, `uint${widthFor(hash.positions)}`, hash.positions),
    `func ${prefix}Mix(state, word uint32) uint32 {`,
    `\treturn (state ^ (state >> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)}`,
    '}',
    '',
    keys.type === 'string' && stringHelpers(plan),
    `// ${contractOf(plan, '-1').replace('The', `${name} returns the`)}`,
    `func ${name}(key ${keyType(plan)}) int {`,
    keys.type === 'string'
      ? stringHash(plan)
      : [
          `\tback := ${prefix}Mix(0x${hex(hash.seed)}, uint32(key))`,
          `\tfront := ${prefix}Mix(back, uint32(key>>32))`,
        ],
    `\tbucket := ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}) >> ${hash.bucketShift}`,
    `\tslot := (front >> ${hash.slotShift}) ^ uint32(${prefix}Displacements[bucket])`,
    `\tposition := int(${prefix}Positions[slot])`,
    storesKeys && comparison(plan),
    '\treturn position',
    '}',
  ];
}

const RECORDS: RecordSyntax = {
  around: (_, fields) => `{${fields}}`,
  named: (name, text) => `${name}: ${text}`,
};

function valueLookup(plan: Plan, values: Values | CodeValues): Lines {
  const name = `${prefixOf(plan)}Values`;
  const type =
    values.type === 'code' ? values.typeName : { string: 'string', integer: 'int64' }[values.type];
  return [
    '',
    values.type === 'code'
      ? [`var ${name} = [...]${type}{`, codeLines(values, RECORDS, '\t'), '}', '']
      : table(name, type, literalsOf(values.items)),
    `// ${plan.name}Value returns the value of the key, and whether there is one.`,
    `func ${plan.name}Value(key ${keyType(plan)}) (value ${type}, ok bool) {`,
    `\tif position := ${plan.name}(key); position >= 0 {`,
    `\t\treturn ${name}[position], true`,
    '\t}',
    '\treturn value, false',
    '}',
  ];
}

function keysByPosition(plan: Plan): Lines {
  const { name, keys, spellings } = plan;
  const stored = `${prefixOf(plan)}${spellings ? 'Spellings' : 'Keys'}`;
  return [
    ['', `// ${name}Count is the number of keys.`, `const ${name}Count = ${keys.items.length}`],
    plan.givesKeys && [
      '',
      spellings && table(stored, 'string', literalsOf(spellings)),
      `// ${name}Key returns the key at a position, and whether there is one.`,
      `func ${name}Key(position int) (key ${keyType(plan)}, ok bool) {`,
      `\tif position >= 0 && position < ${name}Count {`,
      [`\t\treturn ${stored}[position], true`, '\t}', '\treturn key, false', '}'],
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
  units: 'bytes',
  reserved: `bool break case chan const continue default defer else fallthrough false for func go
    goto if import init int int64 interface key len main map ok package range return select string
    struct switch true type uint16 uint32 uint64 uint8 value var`,
  write: (plan: Plan): Lines => [
    plan.header.map((line) => `// ${line}`),
    ['', `package ${plan.packageName ?? 'main'}`, ''],
    importLines(plan),
    plan.keyEnum && enumOfKeys(plan.keyEnum),
    plan.keys.items.length > 0
      ? lookupOf(plan)
      : [`func ${plan.name}(key ${keyType(plan)}) int {`, '\treturn -1', '}'],
    anyValuesOf(plan).map((values) => valueLookup(plan, values)),
    !plan.isFirstEdition && keysByPosition(plan),
  ],
};
