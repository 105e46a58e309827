// A static class in C# 6, which Mono and .NET both compile.
import { RefusalError } from '../../structures/core/errors';
import { codeLines, type RecordSyntax } from '../code-values';
import { pascal } from '../enum-members';
import { indented } from '../perfect-hash/word-syntax';
import {
  anyValuesOf,
  contractOf,
  importLines,
  type CodeValues,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { isWorthPooling, offsetsOf } from '../pool';
import { quoted, wordsOfName, wrapItems, type Lines } from '../text';
import { csharpTable, keywordHashing, numberTable, pilotHashing } from './csharp-hash';
import { asCodeUnits } from './utf16-hash';

/** An assembly's string literals have 16 MiB in all. */
const MOST_CHARACTERS = 8_000_000;
const PIECE_LENGTH = 4000;

const RECORDS: RecordSyntax = {
  around(type: string, fields: string, areNamed: boolean): string {
    if (type.startsWith('(')) {
      return `(${fields})`;
    }
    return areNamed ? `new ${type} { ${fields} }` : `new ${type}(${fields})`;
  },
  named: (name, text) => `${name} = ${text}`,
};

function keyType({ keys }: Plan): string {
  if (keys.type === 'string') {
    return 'string';
  }
  return keys.isUnsigned ? 'ulong' : 'long';
}

function textTable(name: string, items: string[]): Lines {
  const literal = (text: string): string => quoted(text, asCodeUnits);
  if (!isWorthPooling(items, false)) {
    return csharpTable(name, 'string', items.map(literal));
  }
  const pool = items.join('');
  const pieces: string[] = [];
  for (let start = 0; start < pool.length; start += PIECE_LENGTH) {
    pieces.push(`    ${literal(pool.slice(start, start + PIECE_LENGTH))},`);
  }
  return [
    numberTable(`${name}Offsets`, offsetsOf(items.map(({ length }) => length))),
    [`private static readonly string[] ${name} = ${name}Unpack();`, ''],
    [`private static string[] ${name}Unpack() {`, '  string pool = string.Concat(new string[] {'],
    [pieces, '  });', `  string[] items = new string[${items.length}];`],
    '  for (int at = 0; at < items.Length; at++) {',
    `    int start = (int)${name}Offsets[at];`,
    `    items[at] = pool.Substring(start, (int)${name}Offsets[at + 1] - start);`,
    ['  }', '  return items;', '}', ''],
  ];
}

function table(name: string, type: string, list: Plan['keys'] | Values): Lines {
  return list.type === 'string' ? textTable(name, list.items) : csharpTable(name, type, list.items);
}

function comparison({ name, ignoresCase }: Plan): Lines {
  return ignoresCase
    ? [
        `  string stored = ${name}Keys[position];`,
        '  if (stored.Length != key.Length) return -1;',
        '  for (int unit = 0; unit < key.Length; unit++) {',
        [`    if (${name}Unit(key, unit) != stored[unit]) return -1;`, '  }'],
      ]
    : [`  if (${name}Keys[position] != key) return -1;`];
}

function lookupOf(plan: Plan): Lines {
  const { name, keys, hash, storesKeys } = plan;
  const head = [
    `/// <summary>${contractOf(plan, '-1')}</summary>`,
    `public static int ${name}(${keyType(plan)} key) {`,
  ];
  if (keys.items.length === 0) {
    return [head, '  return -1;', '}'];
  }
  const { definitions, body } =
    hash.kind === 'perfect-hash' ? pilotHashing(plan, hash) : keywordHashing(plan, hash);
  return [
    [storesKeys && table(`${name}Keys`, keyType(plan), keys), definitions],
    [head, body, storesKeys && comparison(plan), '  return position;', '}'],
  ];
}

function valueLookup(plan: Plan, values: Values | CodeValues): Lines {
  const { name } = plan;
  const type =
    values.type === 'code' ? values.typeName : { string: 'string', integer: 'long' }[values.type];
  const syntax = type.startsWith('(') ? { around: RECORDS.around } : RECORDS;
  return [
    '',
    values.type === 'code'
      ? [
          `private static readonly ${type}[] ${name}Values = {`,
          codeLines(values, syntax, '  '),
          '};',
          '',
        ]
      : table(`${name}Values`, type, values),
    '/// <summary>Gives the value of the key, and tells if there is one.</summary>',
    `public static bool ${name}Value(${keyType(plan)} key, out ${type} value) {`,
    `  int position = ${name}(key);`,
    `  value = position < 0 ? default(${type}) : ${name}Values[position];`,
    ['  return position >= 0;', '}'],
  ];
}

function keysByPosition(plan: Plan): Lines {
  const { name, keys, spellings, givesKeys } = plan;
  const stored = `${name}${spellings ? 'Spellings' : 'Keys'}`;
  const type = keys.type === 'string' ? 'string' : `${keyType(plan)}?`;
  return [
    ['', '/// <summary>The number of keys.</summary>'],
    `public const int ${name}Count = ${keys.items.length};`,
    givesKeys && [
      ['', spellings && textTable(stored, spellings)],
      '/// <summary>The key at a position, or null.</summary>',
      `public static ${type} ${name}Key(int position) {`,
      `  if (position < 0 || position >= ${name}Count) return null;`,
      [`  return ${stored}[position];`, '}'],
    ],
  ];
}

/** No member may be named as its class is. */
function classNameOf({ name, fileName = '', keyEnum }: Plan): string {
  const wanted = /^[A-Z]\w*$/.test(fileName) ? fileName : pascal(wordsOfName(name));
  return wanted.startsWith(name) || wanted === keyEnum?.name ? `${wanted}Table` : wanted;
}

function checkSize({ keys, values, spellings = [], storesKeys }: Plan): void {
  const items = [storesKeys ? keys.items : [], values?.items ?? [], spellings].flat();
  const characters = items.reduce<number>(
    (sum, item) => sum + (typeof item === 'string' ? item.length : 0),
    0,
  );
  if (characters > MOST_CHARACTERS) {
    throw new RefusalError(
      'C# holds at most 8,000,000 characters of keys and values. With --function-only, no keys are stored.',
    );
  }
}

export const csharp: Language = {
  reserved: `abstract as base bool break byte case catch char checked class const continue decimal
    default delegate do double else enum event explicit extern false finally fixed float for foreach
    goto if implicit in int interface internal is key lock long namespace new null object operator
    out override params position private protected public readonly ref return sbyte sealed short
    sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked
    unsafe ushort using value virtual void volatile while`,
  write(plan: Plan): Lines {
    checkSize(plan);
    const { header, packageName, keyEnum } = plan;
    const members = [
      keyEnum && [
        `public enum ${keyEnum.name} {`,
        wrapItems(keyEnum.members.map(pascal), '  '),
        '}',
        '',
      ],
      lookupOf(plan),
      anyValuesOf(plan).map((values) => valueLookup(plan, values)),
      keysByPosition(plan),
    ];
    const declaration = [
      `public static class ${classNameOf(plan)} {`,
      indented(members, '  '),
      '}',
    ];
    return [
      header.map((line) => `// ${line}`),
      // Analysers leave such a file alone, and nullable references are off in it.
      ['// <auto-generated />', ''],
      importLines(plan),
      packageName ? [`namespace ${packageName} {`, indented(declaration, '  '), '}'] : declaration,
    ];
  },
};
