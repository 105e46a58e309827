// An ES module, with or without types.
import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT } from '../code-hash';
import { contractOf, type Language, type Plan, type Values } from '../plan';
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

class ModuleWriter {
  constructor(
    private readonly plan: Plan,
    private readonly hasTypes: boolean,
  ) {}

  write(): Lines {
    const { header, name, keys, values } = this.plan;
    const empty = [
      `export function ${name}(_key${this.typed(typeOf(keys))})${this.typed('number')} {`,
      '  return -1;',
      '}',
    ];
    return [
      header.map((line) => `// ${line}`),
      '',
      keys.items.length > 0 ? this.lookup() : empty,
      values && this.valueLookup(values),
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

  private valueLookup(values: Values): Lines {
    const { name, keys } = this.plan;
    return [
      '',
      this.table('VALUES', values),
      '/** The value of the key, or undefined. */',
      `export function ${name}Value(key${this.typed(typeOf(keys))})${this.typed(`${typeOf(values)} | undefined`)} {`,
      `  const position = ${name}(key);`,
      '  return position < 0 ? undefined : VALUES[position];',
      '}',
    ];
  }
}

const reserved = `BigInt DISPLACEMENTS KEYS Math Number POSITIONS Uint16Array Uint32Array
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
