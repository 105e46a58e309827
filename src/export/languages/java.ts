import { RefusalError } from '../../structures/core/errors';
import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT } from '../code-hash';
import { codeLines, type RecordSyntax } from '../code-values';
import { pascal, upperSnake } from '../enum-members';
import {
  contractOf,
  importLines,
  type CodeValues,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { hex, joinLines, octal, quoted, wordsOfName, wrapItems, type Lines } from '../text';
import {
  asCodeUnits,
  unitAtBody,
  utf16FoldedComparison,
  utf16Hash,
  type Utf16Syntax,
} from './utf16-hash';

const SYNTAX: Utf16Syntax = {
  constant: 'int',
  variable: 'int',
  length: 'key.length()',
  wrap: (sum) => sum,
};

/**
 * A method has 64 KiB of code at most, and an array's items are code. A constant has 64 KiB too.
 * So a larger table is packed into pieces of text, and unpacked when the class loads.
 */
const MOST_PLAIN_ITEMS = 1024;
const LONGEST_CONSTANT = 16_000;

/** Java reads \u before all else, so a line break written that way would end the literal. */
function javaString(text: string): string {
  const escape = (unit: string): string =>
    unit < ' ' ? octal(unit.charCodeAt(0)) : asCodeUnits(unit);
  return quoted(text, (run) => run.split('').map(escape).join(''));
}

const RECORDS: RecordSyntax = { around: (type, fields) => `new ${type}(${fields})` };

function boxed(type: string): string {
  const isPrimitive = /^(?:boolean|byte|short|long|float|double)$/.test(type);
  return { int: 'Integer', char: 'Character' }[type] ?? (isPrimitive ? pascal([type]) : type);
}

class ClassWriter {
  private hasPackedTable = false;

  constructor(private readonly plan: Plan) {}

  members(): Lines {
    const { name, keys, values, codeValues, keyEnum, isFirstEdition } = this.plan;
    const empty = [`public static int ${name}(${this.keyType} key) {`, '  return -1;', '}'];
    const members = [
      keyEnum && [
        `public enum ${keyEnum.name} {`,
        wrapItems(keyEnum.members.map(upperSnake), '  '),
        '}',
        '',
      ],
      keys.items.length > 0 ? this.lookup() : empty,
      values && this.valueLookup(values),
      codeValues && this.codeLookup(codeValues),
      !isFirstEdition && this.keysByPosition(),
    ];
    return [members, this.hasPackedTable && UNPACK];
  }

  private get keyType(): string {
    return this.plan.keys.type === 'string' ? 'String' : 'long';
  }

  private table(
    name: string,
    type: 'String' | 'int' | 'long',
    list: Iterable<string | number | bigint>,
  ): Lines {
    // Java has no unsigned long, so a key from 2^63 on is its bit pattern.
    const items = Array.from(list, (item) =>
      String(typeof item === 'bigint' ? BigInt.asIntN(64, item) : item),
    );
    const start = `private static final ${type}[] ${name} =`;
    if (
      items.length <= MOST_PLAIN_ITEMS &&
      items.every(({ length }) => length <= LONGEST_CONSTANT)
    ) {
      const literals = items.map((item) =>
        type === 'String' ? javaString(item) : `${item}${type === 'long' ? 'L' : ''}`,
      );
      return [`${start} {`, wrapItems(literals, '  '), '};', ''];
    }
    this.hasPackedTable = true;
    const packed = items.map((item) => `${item.length}:${item}`).join('');
    const pieces = Array.from({ length: Math.ceil(packed.length / LONGEST_CONSTANT) }, (_, piece) =>
      packed.slice(piece * LONGEST_CONSTANT, (piece + 1) * LONGEST_CONSTANT),
    );
    const conversion = {
      String: '.toArray(new String[0])',
      int: '.stream().mapToInt(Integer::parseInt).toArray()',
      long: '.stream().mapToLong(Long::parseLong).toArray()',
    };
    return [
      `${start} unpack(`,
      pieces.map((piece) => `  ${javaString(piece)}`).join(',\n'),
      `)${conversion[type]};`,
      '',
    ];
  }

  private lookup(): Lines {
    const { plan } = this;
    const { name, keys, hash, storesKeys } = plan;
    const isText = keys.type === 'string';
    const equality = `  return ${isText ? 'KEYS[position].equals(key)' : 'KEYS[position] == key'} ? position : -1;`;
    const comparison = plan.ignoresCase
      ? utf16FoldedComparison(SYNTAX, 'KEYS[position]', '!=')
      : equality;
    return [
      storesKeys && this.table('KEYS', isText ? 'String' : 'long', keys.items),
      this.table('DISPLACEMENTS', 'int', hash.displacements),
      this.table('POSITIONS', 'int', hash.positions),
      'private static int mix(int state, int word) {',
      `  return (state ^ (state >>> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)};`,
      ['}', ''],
      isText && [
        'private static int unitAt(String key, int at) {',
        unitAtBody(plan, 'int', 'key.charAt(at)'),
        '}',
        '',
      ],
      `/** ${contractOf(plan, '-1')} */`,
      `public static int ${name}(${this.keyType} key) {`,
      isText
        ? utf16Hash(plan, SYNTAX)
        : [
            `  int back = mix(0x${hex(hash.seed)}, (int) key);`,
            '  int front = mix(back, (int) (key >> 32));',
          ],
      `  int bucket = ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}) >>> ${hash.bucketShift};`,
      `  int position = POSITIONS[(front >>> ${hash.slotShift}) ^ DISPLACEMENTS[bucket]];`,
      storesKeys ? comparison : '  return position;',
      '}',
    ];
  }

  private valueLookup(values: Values): Lines {
    const type = values.type === 'string' ? 'String' : 'long';
    return ['', this.table('VALUES', type, values.items), this.valueMethod(type)];
  }

  private codeLookup(values: CodeValues): Lines {
    const { typeName } = values;
    if (typeName.includes('<')) {
      throw new RefusalError(
        'Java has no arrays of a generic type. Name a class or an interface that extends it.',
      );
    }
    return [
      [
        '',
        `private static final ${typeName}[] VALUES = {`,
        codeLines(values, RECORDS, '  '),
        '};',
        '',
      ],
      this.valueMethod(typeName),
    ];
  }

  private valueMethod(type: string): Lines {
    const { name } = this.plan;
    return [
      '/** The value of the key, or null. */',
      `public static ${boxed(type)} ${name}Value(${this.keyType} key) {`,
      `  int position = ${name}(key);`,
      '  return position < 0 ? null : VALUES[position];',
      '}',
    ];
  }

  private keysByPosition(): Lines {
    const { name, keys, spellings, givesKeys } = this.plan;
    return [
      ['', '/** The number of keys. */', `public static final int COUNT = ${keys.items.length};`],
      givesKeys && [
        '',
        spellings && this.table('SPELLINGS', 'String', spellings),
        '/** The key at a position, or null. */',
        `public static ${boxed(this.keyType)} ${name}Key(int position) {`,
        `  return position < 0 || position >= COUNT ? null : ${spellings ? 'SPELLINGS' : 'KEYS'}[position];`,
        '}',
      ],
    ];
  }
}

const UNPACK = [
  '',
  '/** A large table is packed as text, each item after its length and a colon, to fit a class file. */',
  'private static java.util.List<String> unpack(String... pieces) {',
  '  String packed = String.join("", pieces);',
  '  java.util.List<String> items = new java.util.ArrayList<>();',
  '  for (int start = 0; start < packed.length(); ) {',
  "    int colon = packed.indexOf(':', start);",
  '    start = colon + 1 + Integer.parseInt(packed.substring(start, colon));',
  '    items.add(packed.substring(colon + 1, start));',
  '  }',
  '  return items;',
  '}',
];

/** A public class must be named as its file is. */
function classNameOf({ name, fileName = '' }: Plan): string {
  return /^[A-Z]\w*$/.test(fileName)
    ? fileName
    : wordsOfName(name)
        .map((word) => word[0].toUpperCase() + word.slice(1))
        .join('');
}

export const java: Language = {
  units: 'utf-16',
  reserved: `Integer Long String abstract assert boolean break byte case catch char class const
    continue default do double else enum extends false final finally float for goto if implements
    import instanceof int integer interface long native new null package private protected public
    return short static strictfp string super switch synchronized this throw throws transient true
    try unpack void volatile while`,
  write: (plan: Plan): Lines => [
    plan.header.map((line) => `// ${line}`),
    '',
    plan.packageName && [`package ${plan.packageName};`, ''],
    importLines(plan),
    `public final class ${classNameOf(plan)} {`,
    `  private ${classNameOf(plan)}() {}`,
    '',
    joinLines(new ClassWriter(plan).members())
      .trimEnd()
      .replace(/^(?=.)/gm, '  '),
    '}',
  ],
};
