// An ES module, with or without types.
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
import { hex, quoted, widthFor, wrapItems, type Lines } from '../text';
import {
  asCodeUnits,
  unitAtBody,
  utf16FoldedComparison,
  utf16Hash,
  type Utf16Syntax,
} from './utf16-hash';

const SYNTAX: Utf16Syntax = {
  constant: 'const',
  variable: 'let',
  length: 'key.length',
  wrap: (sum) => `(${sum}) | 0`,
};

/** Integers are numbers if all of them are exact as numbers, and otherwise bigints. */
function typeOf({ type, items }: Plan['keys'] | Values): 'string' | 'number' | 'bigint' {
  if (type === 'string') {
    return type;
  }
  return items.every((item) => Number.isSafeInteger(Number(item))) ? 'number' : 'bigint';
}

const RECORDS: RecordSyntax = {
  around: (_, fields, areNamed) => (areNamed ? `{ ${fields} }` : `[${fields}]`),
  named: (name, text) =>
    `${/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name, asCodeUnits)}: ${text}`,
};

/** A union or a function type needs parentheses before `[]`. */
function enclosed(type: string): string {
  return /^[\w.]+$/.test(type) ? type : `(${type})`;
}

class ModuleWriter {
  constructor(
    private readonly plan: Plan,
    private readonly hasTypes: boolean,
  ) {}

  write(): Lines {
    const { plan } = this;
    const { header, name, keys, keyEnum } = plan;
    const empty = [
      `export function ${name}(_key${this.typed(typeOf(keys))})${this.typed('number')} {`,
      '  return -1;',
      '}',
    ];
    return [
      header.map((line) => `// ${line}`),
      '',
      importLines(plan),
      keyEnum && this.enumOfKeys(keyEnum),
      keys.items.length > 0 ? this.lookup() : empty,
      anyValuesOf(plan).map((values) => this.valueLookup(values)),
      !plan.isFirstEdition && this.keysByPosition(),
    ];
  }

  private typed(type: string): string {
    return this.hasTypes ? `: ${type}` : '';
  }

  /** For an index that is known to be in range, which `noUncheckedIndexedAccess` cannot know. */
  private at(table: string, index: string): string {
    return `${table}[${index}]${this.hasTypes ? '!' : ''}`;
  }

  private table(name: string, list: Plan['keys'] | Values): Lines {
    const type = typeOf(list);
    const literals = list.items.map((item) =>
      typeof item === 'string'
        ? quoted(item, asCodeUnits)
        : `${item}${type === 'bigint' ? 'n' : ''}`,
    );
    return [
      `const ${name}${this.typed(`readonly ${type}[]`)} = [`,
      wrapItems(literals, '  '),
      '];',
      '',
    ];
  }

  private integerHash(): Lines {
    const [low, high] =
      typeOf(this.plan.keys) === 'bigint'
        ? ['Number(BigInt.asIntN(32, key))', 'Number(key >> 32n)']
        : ['key', 'Math.floor(key / 2 ** 32)'];
    return [
      `  const back = mix(0x${hex(this.plan.hash.seed)}, ${low});`,
      `  const front = mix(back, ${high});`,
    ];
  }

  private lookup(): Lines {
    const { plan } = this;
    const { name, keys, hash, storesKeys } = plan;
    const number = this.typed('number');
    const numbers = (table: string, items: Int32Array): Lines => [
      `const ${table} = new Uint${widthFor(items)}Array([`,
      wrapItems(items, '  '),
      ']);',
      '',
    ];
    const comparison = plan.ignoresCase
      ? utf16FoldedComparison(SYNTAX, this.at('KEYS', 'position'), '!==')
      : '  return KEYS[position] === key ? position : -1;';
    return [
      storesKeys && this.table('KEYS', keys),
      numbers('DISPLACEMENTS', hash.displacements),
      numbers('POSITIONS', hash.positions),
      `function mix(state${number}, word${number})${number} {`,
      `  return Math.imul(state ^ (state >>> ${MIX_SHIFT}) ^ word, 0x${hex(MIX_MULTIPLIER)});`,
      ['}', ''],
      keys.type === 'string' && [
        `function unitAt(key${this.typed('string')}, at${number})${number} {`,
        unitAtBody(plan, 'const', 'key.charCodeAt(at)'),
        '}',
        '',
      ],
      `/** ${contractOf(plan, '-1')} */`,
      `export function ${name}(key${this.typed(typeOf(keys))})${number} {`,
      keys.type === 'string' ? utf16Hash(plan, SYNTAX) : this.integerHash(),
      `  const bucket = Math.imul(front + back, 0x${hex(BUCKET_MULTIPLIER)}) >>> ${hash.bucketShift};`,
      `  const position = ${this.at('POSITIONS', `(front >>> ${hash.slotShift}) ^ ${this.at('DISPLACEMENTS', 'bucket')}`)};`,
      storesKeys ? comparison : '  return position;',
      '}',
    ];
  }

  /** Not TypeScript's `enum`, which a runtime that only strips types refuses. */
  private enumOfKeys({ name, members }: KeyEnum): Lines {
    const entries = members.map((words, position) => `${pascal(words)}: ${position}`);
    return [
      [`export const ${name} = Object.freeze({`, wrapItems(entries, '  '), '});'],
      this.hasTypes && `export type ${name} = (typeof ${name})[keyof typeof ${name}];`,
      '',
    ];
  }

  private keysByPosition(): Lines {
    const { name, keys, spellings, givesKeys } = this.plan;
    return [
      ['', `export const ${name}Count = ${keys.items.length};`],
      givesKeys && [
        '',
        spellings && this.table('SPELLINGS', { type: 'string', items: spellings }),
        '/** The key at a position, or undefined. */',
        `export function ${name}Key(position${this.typed('number')})${this.typed(`${typeOf(keys)} | undefined`)} {`,
        [`  return ${spellings ? 'SPELLINGS' : 'KEYS'}[position];`, '}'],
      ],
    ];
  }

  private valueLookup(values: Values | CodeValues): Lines {
    const { name, keys } = this.plan;
    const type = values.type === 'code' ? enclosed(values.typeName) : typeOf(values);
    return [
      '',
      values.type === 'code'
        ? [
            `const VALUES${this.typed(`readonly ${type}[]`)} = [`,
            codeLines(values, RECORDS, '  '),
            '];',
            '',
          ]
        : this.table('VALUES', values),
      '/** The value of the key, or undefined. */',
      `export function ${name}Value(key${this.typed(typeOf(keys))})${this.typed(`${type} | undefined`)} {`,
      `  const position = ${name}(key);`,
      '  return position < 0 ? undefined : VALUES[position];',
      '}',
    ];
  }
}

const reserved = `BigInt DISPLACEMENTS KEYS Math Number Object POSITIONS SPELLINGS Uint16Array Uint32Array
  Uint8Array VALUES arguments await break case catch class const continue debugger default delete
  do else enum eval export extends false finally for function if implements import in instanceof
  interface key let mix new null package position private protected public return static super
  switch this throw true try typeof undefined unitAt var void while with yield`;

export const javascript: Language = {
  units: 'utf-16',
  reserved,
  write: (plan) => new ModuleWriter(plan, false).write(),
};
export const typescript: Language = {
  units: 'utf-16',
  reserved,
  write: (plan) => new ModuleWriter(plan, true).write(),
};
