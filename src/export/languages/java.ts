import { RefusalError } from '../../structures/core/errors';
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
import { indented } from '../perfect-hash/word-syntax';
import { wordsOfName, wrapItems, type Lines } from '../text';
import { keywordHashing, pilotHashing, SYNTAX } from './java-hash';
import { JavaTables } from './java-tables';
import { utf16FoldedComparison } from './utf16-hash';

const RECORDS: RecordSyntax = { around: (type, fields) => `new ${type}(${fields})` };

function boxed(type: string): string {
  const isPrimitive = /^(?:boolean|byte|short|long|float|double)$/.test(type);
  return { int: 'Integer', char: 'Character' }[type] ?? (isPrimitive ? pascal([type]) : type);
}

class ClassWriter {
  private readonly tables = new JavaTables();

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
    return [members, this.tables.support];
  }

  private get keyType(): string {
    return this.plan.keys.type === 'string' ? 'String' : 'long';
  }

  private lookup(): Lines {
    const { plan } = this;
    const { name, keys, hash, storesKeys } = plan;
    const isText = keys.type === 'string';
    const equality = `  return ${isText ? 'KEYS[position].equals(key)' : 'KEYS[position] == key'} ? position : -1;`;
    const comparison = plan.ignoresCase
      ? utf16FoldedComparison(SYNTAX, 'KEYS[position]', '!=')
      : equality;
    const { definitions, body } =
      hash.kind === 'perfect-hash'
        ? pilotHashing(plan, hash, this.tables)
        : keywordHashing(plan, hash, this.tables);
    return [
      storesKeys && this.tables.table('KEYS', isText ? 'String' : 'long', keys.items),
      definitions,
      `/** ${contractOf(plan, '-1')} */`,
      `public static int ${name}(${this.keyType} key) {`,
      body,
      storesKeys ? comparison : '  return position;',
      '}',
    ];
  }

  private valueLookup(values: Values): Lines {
    const type = values.type === 'string' ? 'String' : 'long';
    return ['', this.tables.table('VALUES', type, values.items), this.valueMethod(type)];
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
        spellings && this.tables.table('SPELLINGS', 'String', spellings),
        '/** The key at a position, or null. */',
        `public static ${boxed(this.keyType)} ${name}Key(int position) {`,
        `  return position < 0 || position >= COUNT ? null : ${spellings ? 'SPELLINGS' : 'KEYS'}[position];`,
        '}',
      ],
    ];
  }
}

/** A public class must be named as its file is. */
function classNameOf({ name, fileName = '' }: Plan): string {
  return /^[A-Z]\w*$/.test(fileName) ? fileName : pascal(wordsOfName(name));
}

export const java: Language = {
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
    indented(new ClassWriter(plan).members(), '  '),
    '}',
  ],
};
