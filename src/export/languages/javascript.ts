// An ES module, with or without types.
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
import { quoted, wrapItems, type Lines } from '../text';
import { keywordHashing, pilotHashing, SYNTAX, typeOf, type Typing } from './javascript-hash';
import { asCodeUnits, utf16FoldedComparison } from './utf16-hash';

const RECORDS: RecordSyntax = {
  around: (_, fields, areNamed) => (areNamed ? `{ ${fields} }` : `[${fields}]`),
  named: (name, text) =>
    `${/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name, asCodeUnits)}: ${text}`,
};

/** A union or a function type needs parentheses before `[]`. */
function enclosed(type: string): string {
  return /^[\w.]+$/.test(type) ? type : `(${type})`;
}

class ModuleWriter implements Typing {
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

  readonly typed = (type: string): string => (this.hasTypes ? `: ${type}` : '');

  readonly at = (table: string, index: string): string =>
    `${table}[${index}]${this.hasTypes ? '!' : ''}`;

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

  private lookup(): Lines {
    const { plan } = this;
    const { name, keys, hash, storesKeys } = plan;
    const { definitions, body } =
      hash.kind === 'perfect-hash'
        ? pilotHashing(plan, hash, this)
        : keywordHashing(plan, hash, this);
    const comparison = plan.ignoresCase
      ? utf16FoldedComparison(SYNTAX, this.at('KEYS', 'position'), '!==')
      : '  return KEYS[position] === key ? position : -1;';
    return [
      storesKeys && this.table('KEYS', keys),
      definitions,
      `/** ${contractOf(plan, '-1')} */`,
      `export function ${name}(key${this.typed(typeOf(keys))})${this.typed('number')} {`,
      body,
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
  reserved,
  write: (plan) => new ModuleWriter(plan, false).write(),
};
export const typescript: Language = {
  reserved,
  write: (plan) => new ModuleWriter(plan, true).write(),
};
