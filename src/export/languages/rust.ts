// A module of Rust: the lookup, and around it the values, the keys by position and the enum.
import { codeLines, type RecordSyntax } from '../code-values';
import { pascal, type KeyEnum } from '../enum-members';
import { importLines, type CodeValues, type Language, type Plan, type Values } from '../plan';
import { wrapItems, type Lines } from '../text';
import { firstEditionLookup } from './rust-first-edition';
import { constLookup, storedKeysOf, type StoredKeys } from './rust-lookup';
import {
  integerTable,
  keyType,
  MAY_BE_UNUSED,
  staticTable,
  textTable,
  type Table,
} from './rust-tables';

function valueTable({ name, isFirstEdition }: Plan, values: Values): Table {
  const tableName = `${name.toUpperCase()}_VALUES`;
  if (values.type === 'string') {
    return textTable(tableName, values.items, isFirstEdition);
  }
  return isFirstEdition
    ? staticTable(tableName, 'i64', values.items)
    : integerTable(tableName, 'i64', values.items, staticTable);
}

function valueLookup(plan: Plan, values: Values): Lines {
  const { definition, at } = valueTable(plan, values);
  const type = values.type === 'string' ? "&'static str" : 'i64';
  return [
    ['', definition, '/// The value of the key, or `None`.', MAY_BE_UNUSED],
    `pub fn ${plan.name}_value(key: ${keyType(plan)}) -> Option<${type}> {`,
    [`    ${plan.name}(key).map(|position| ${at('position')})`, '}'],
  ];
}

const RECORDS: RecordSyntax = {
  around(type: string, fields: string, areNamed: boolean): string {
    if (type.startsWith('(')) {
      return `(${fields})`;
    }
    return areNamed ? `${type} { ${fields} }` : `${type}(${fields})`;
  },
  named: (name, text) => `${name}: ${text}`,
};

function codeLookup(plan: Plan, values: CodeValues): Lines {
  const tableName = `${plan.name.toUpperCase()}_VALUES`;
  // Outside a static, a reference must be told its lifetime.
  const type = values.typeName.replace(/&(?!')/g, "&'static ");
  const syntax = type.startsWith('(') ? { around: RECORDS.around } : RECORDS;
  return [
    [
      '',
      '#[rustfmt::skip]',
      `static ${tableName}: [${values.typeName}; ${values.items.length}] = [`,
    ],
    [codeLines(values, syntax, '    '), '];', ''],
    ['/// The value of the key, or `None`.', MAY_BE_UNUSED],
    `pub fn ${plan.name}_value(key: ${keyType(plan)}) -> Option<&'static ${type}> {`,
    [`    ${plan.name}(key).map(|position| &${tableName}[position])`, '}'],
  ];
}

function keyAt(plan: Plan, stored: StoredKeys): Lines {
  const { name, keys, spellings } = plan;
  const prefix = name.toUpperCase();
  const isText = keys.type === 'string';
  const spelt = spellings && textTable(`${prefix}_SPELLINGS`, spellings, false);
  const asStored = isText ? `core::str::from_utf8(${stored.item}).ok()` : `Some(${stored.item})`;
  return [
    ['', spelt?.definition, '/// The key at a position, or `None`.', MAY_BE_UNUSED],
    `pub fn ${name}_key(position: usize) -> Option<${isText ? "&'static str" : keyType(plan)}> {`,
    [`    if position >= ${prefix}_COUNT {`, '        return None;', '    }'],
    [`    ${spelt ? `Some(${spelt.at('position')})` : asStored}`, '}'],
  ];
}

function countOfKeys({ name, keys }: Plan): Lines {
  const constant = `pub const ${name.toUpperCase()}_COUNT: usize = ${keys.items.length};`;
  return ['', '/// The number of keys.', MAY_BE_UNUSED, constant];
}

function enumOfKeys({ name, members }: KeyEnum): Lines {
  const variants = members.map(pascal);
  return [
    [
      '/// A key, by its position.',
      MAY_BE_UNUSED,
      '#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]',
    ],
    [`pub enum ${name} {`, variants.map((variant) => `    ${variant},`), '}', ''],
    [`impl ${name} {`, `    ${MAY_BE_UNUSED}`, '    #[rustfmt::skip]'],
    `    pub const BY_POSITION: [Self; ${variants.length}] = [`,
    [
      wrapItems(
        variants.map((variant) => `Self::${variant}`),
        '        ',
      ),
      '    ];',
      '}',
      '',
    ],
  ];
}

export const rust: Language = {
  reserved: `None Self Some abstract as async await become box break const continue crate do dyn
    else enum extern false final fn for if impl in key let loop macro match mod move mut override
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use
    virtual where while yield`,
  write(plan: Plan): Lines {
    const { hash, isFirstEdition } = plan;
    const stored = plan.givesKeys && !isFirstEdition ? storedKeysOf(plan) : undefined;
    return [
      plan.header.map((line) => `// ${line}`),
      '',
      importLines(plan),
      plan.keyEnum && enumOfKeys(plan.keyEnum),
      isFirstEdition && hash.kind === 'keyword-table'
        ? firstEditionLookup(plan, hash)
        : constLookup(plan, stored),
      plan.values && valueLookup(plan, plan.values),
      plan.codeValues && codeLookup(plan, plan.codeValues),
      !isFirstEdition && countOfKeys(plan),
      stored && keyAt(plan, stored),
    ];
  },
};
