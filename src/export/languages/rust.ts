// A module whose lookup is a const fn, also in Rust 1.62: no closures, no iterators and no statics.
import { codeLines, type RecordSyntax } from '../code-values';
import { pascal, type KeyEnum } from '../enum-members';
import {
  contractOf,
  importLines,
  type CodeValues,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { hex, quoted, wrapItems, type Lines } from '../text';
import { firstEditionLookup } from './rust-first-edition';
import {
  hashTables,
  integerHash,
  keyType,
  mixFunction,
  placing,
  staticTable,
  type TableWriter,
} from './rust-tables';

const MAY_BE_UNUSED = '#[allow(dead_code)]';

/** A reference, so that the table is not copied to where it is used. */
const constTable: TableWriter = (name, type, items) => [
  '#[rustfmt::skip]',
  `const ${name}: &[${type}; ${items.length}] = &[`,
  [wrapItems(items, '    '), '];', ''],
];

function stringHash({ hash, ignoresCase }: Plan): Lines {
  return [
    '    const fn byte(key: &[u8], at: usize) -> u32 {',
    [`        key[at]${ignoresCase ? '.to_ascii_lowercase()' : ''} as u32`, '    }'],
    '    const fn word(key: &[u8], at: usize) -> u32 {',
    // The highest byte comes first, so that one bounds check serves all four.
    '        byte(key, at + 3) << 24 | byte(key, at + 2) << 16 | byte(key, at + 1) << 8 | byte(key, at)',
    ['    }', '    #[inline(always)]', '    const fn ends(key: &[u8]) -> (u32, u32) {'],
    ['        let length = key.len();', '        match length {', '            0 => (0, 0),'],
    '            1..=3 => {',
    '                let short = byte(key, 0) | byte(key, length / 2) << 8 | byte(key, length - 1) << 16;',
    ['                (short, short)', '            }'],
    ['            _ => (word(key, 0), word(key, length - 4)),', '        }', '    }'],
    ['    let length = key.len();', '    let (first, last) = ends(key);'],
    hash.readsMiddle
      ? [
          `    let mut front = mix(0x${hex(hash.seed)}, first).wrapping_add(length as u32);`,
          ['    let mut back = front;', '    let mut at = 4;', '    while at + 4 < length {'],
          '        front = mix(front, word(key, at));',
          ['        back = back.wrapping_add(front);', '        at += 4;', '    }'],
          '    let front = mix(front, last);',
        ]
      : [
          `    let back = mix(0x${hex(hash.seed)}, first).wrapping_add(length as u32);`,
          '    let front = mix(back, last);',
        ],
  ];
}

function comparison({ name, keys }: Plan): Lines {
  const stored = `${name.toUpperCase()}_KEYS[position]`;
  const unless = (condition: string, indent: string): Lines =>
    [`if ${condition} {`, '    return None;', '}'].map((line) => indent + line);
  if (keys.type === 'integer') {
    return unless(`${stored} != key`, '    ');
  }
  return [
    `    let stored = ${stored};`,
    unless('stored.len() != length', '    '),
    '    let (stored_first, stored_last) = ends(stored);',
    unless('stored_first != first || stored_last != last', '    '),
    ['    let mut at = 4;', '    while at + 4 < length {'],
    unless('word(key, at) != word(stored, at)', '        '),
    ['        at += 4;', '    }'],
  ];
}

function lookupOf(plan: Plan): Lines {
  const { name, keys, storesKeys } = plan;
  const isText = keys.type === 'string';
  const isEmpty = keys.items.length === 0;
  const parameter = `${isEmpty ? '_' : ''}key: ${isText ? '&[u8]' : keyType(plan)}`;
  const body = [
    mixFunction('const '),
    isText ? stringHash(plan) : integerHash(plan),
    placing(plan),
    storesKeys && comparison(plan),
  ];
  return [
    !isEmpty && hashTables(plan, constTable),
    isText && [
      [`/// ${contractOf(plan, '`None`')}`, MAY_BE_UNUSED],
      `pub const fn ${name}(key: &str) -> Option<usize> {`,
      [`    ${name}_bytes(key.as_bytes())`, '}', ''],
    ],
    `/// ${contractOf(plan, '`None`')}`,
    `pub const fn ${name}${isText ? '_bytes' : ''}(${parameter}) -> Option<usize> {`,
    isEmpty ? '    None' : [body, '    Some(position)'],
    '}',
  ];
}

/** A `str` cannot hold half a surrogate pair. */
function asCodePoints(run: string): string {
  return Array.from(
    run.replace(/\p{Cs}/gu, '\ufffd'),
    (character) => `\\u{${hex(character.codePointAt(0) ?? 0, 1)}}`,
  ).join('');
}

function valueLookup(plan: Plan, values: Values): Lines {
  const tableName = `${plan.name.toUpperCase()}_VALUES`;
  const isText = values.type === 'string';
  return [
    '',
    isText
      ? staticTable(
          tableName,
          '&str',
          values.items.map((value) => quoted(value, asCodePoints)),
        )
      : staticTable(tableName, 'i64', values.items),
    '/// The value of the key, or `None`.',
    MAY_BE_UNUSED,
    `pub fn ${plan.name}_value(key: ${keyType(plan)}) -> Option<${isText ? "&'static str" : 'i64'}> {`,
    `    ${plan.name}(key).map(|position| ${tableName}[position])`,
    '}',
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

function keysByPosition(plan: Plan): Lines {
  const { name, keys, spellings, givesKeys } = plan;
  const prefix = name.toUpperCase();
  const stored = `${prefix}_${spellings ? 'SPELLINGS' : 'KEYS'}`;
  const isText = keys.type === 'string';
  const conversion =
    isText && !spellings ? 'and_then(|key| ::core::str::from_utf8(key).ok())' : 'copied()';
  return [
    [
      '',
      '/// The number of keys.',
      MAY_BE_UNUSED,
      `pub const ${prefix}_COUNT: usize = ${keys.items.length};`,
    ],
    givesKeys && [
      '',
      spellings &&
        staticTable(
          stored,
          '&str',
          spellings.map((key) => quoted(key, asCodePoints)),
        ),
      ['/// The key at a position, or `None`.', MAY_BE_UNUSED],
      `pub fn ${name}_key(position: usize) -> Option<${isText ? "&'static str" : keyType(plan)}> {`,
      [`    ${stored}.get(position).${conversion}`, '}'],
    ],
  ];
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
  units: 'bytes',
  reserved: `None Self Some abstract as async await become box break const continue crate do dyn
    else enum extern false final fn for if impl in key let loop macro match mod move mut override
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use
    virtual where while yield`,
  write: (plan: Plan): Lines => [
    plan.header.map((line) => `// ${line}`),
    '',
    importLines(plan),
    plan.keyEnum && enumOfKeys(plan.keyEnum),
    plan.isFirstEdition ? firstEditionLookup(plan) : lookupOf(plan),
    plan.values && valueLookup(plan, plan.values),
    plan.codeValues && codeLookup(plan, plan.codeValues),
    !plan.isFirstEdition && keysByPosition(plan),
  ],
};
