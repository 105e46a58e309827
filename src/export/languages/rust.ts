import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT } from '../code-hash';
import { contractOf, type Language, type Plan, type Values } from '../plan';
import { asHexBytes, hex, quoted, widthFor, wrapItems, type Lines } from '../text';

function table(
  name: string,
  type: string,
  items: ArrayLike<unknown> & Iterable<string | number | bigint>,
): Lines {
  return [
    '#[rustfmt::skip]',
    `static ${name}: [${type}; ${items.length}] = [`,
    wrapItems(items, '    '),
    '];',
    '',
  ];
}

function keyType({ keys }: Plan): string {
  if (keys.type === 'string') {
    return '&str';
  }
  return keys.isUnsigned ? 'u64' : 'i64';
}

function stringHash({ hash, ignoresCase }: Plan): Lines {
  return [
    '    let key = key.as_bytes();',
    '    let length = key.len();',
    `    let byte = |at: usize| u32::from(key[at]${ignoresCase ? '.to_ascii_lowercase()' : ''});`,
    '    let word = |at: usize| byte(at) | byte(at + 1) << 8 | byte(at + 2) << 16 | byte(at + 3) << 24;',
    '    let (first, last) = match length {',
    '        0 => (0, 0),',
    '        1..=3 => {',
    '            let short = byte(0) | byte(length / 2) << 8 | byte(length - 1) << 16;',
    '            (short, short)',
    '        }',
    '        _ => (word(0), word(length - 4)),',
    '    };',
    hash.readsMiddle
      ? [
          `    let mut front = mix(0x${hex(hash.seed)}, first).wrapping_add(length as u32);`,
          '    let mut back = front;',
          '    for at in (4..length.saturating_sub(4)).step_by(4) {',
          '        front = mix(front, word(at));',
          '        back = back.wrapping_add(front);',
          '    }',
          '    let front = mix(front, last);',
        ]
      : [
          `    let back = mix(0x${hex(hash.seed)}, first).wrapping_add(length as u32);`,
          '    let front = mix(back, last);',
        ],
  ];
}

function lookupOf(plan: Plan): Lines {
  const { name, keys, hash, storesKeys } = plan;
  const prefix = name.toUpperCase();
  const stored = `${prefix}_KEYS[position]`;
  const keyTable =
    keys.type === 'string'
      ? table(
          `${prefix}_KEYS`,
          '&[u8]',
          keys.items.map((key) => `b${quoted(key, asHexBytes)}`),
        )
      : table(`${prefix}_KEYS`, keyType(plan), keys.items);
  return [
    storesKeys && keyTable,
    table(`${prefix}_DISPLACEMENTS`, `u${widthFor(hash.displacements)}`, hash.displacements),
    table(`${prefix}_POSITIONS`, `u${widthFor(hash.positions)}`, hash.positions),
    `/// ${contractOf(plan, '`None`')}`,
    `pub fn ${name}(key: ${keyType(plan)}) -> Option<usize> {`,
    '    fn mix(state: u32, word: u32) -> u32 {',
    `        (state ^ (state >> ${MIX_SHIFT}) ^ word).wrapping_mul(0x${hex(MIX_MULTIPLIER)})`,
    '    }',
    keys.type === 'string'
      ? stringHash(plan)
      : [
          `    let back = mix(0x${hex(hash.seed)}, key as u32);`,
          '    let front = mix(back, (key >> 32) as u32);',
        ],
    `    let bucket = front.wrapping_add(back).wrapping_mul(0x${hex(BUCKET_MULTIPLIER)}) >> ${hash.bucketShift};`,
    `    let slot = (front >> ${hash.slotShift}) as usize ^ ${prefix}_DISPLACEMENTS[bucket as usize] as usize;`,
    `    let position = ${prefix}_POSITIONS[slot] as usize;`,
    storesKeys
      ? `    ${plan.ignoresCase ? `${stored}.eq_ignore_ascii_case(key)` : `(${stored} == key)`}.then_some(position)`
      : '    Some(position)',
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
      ? table(
          tableName,
          '&str',
          values.items.map((value) => quoted(value, asCodePoints)),
        )
      : table(tableName, 'i64', values.items),
    '/// The value of the key, or `None`.',
    '#[allow(dead_code)]',
    `pub fn ${plan.name}_value(key: ${keyType(plan)}) -> Option<${isText ? "&'static str" : 'i64'}> {`,
    `    ${plan.name}(key).map(|position| ${tableName}[position])`,
    '}',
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
    plan.keys.items.length > 0
      ? lookupOf(plan)
      : [`pub fn ${plan.name}(_key: ${keyType(plan)}) -> Option<usize> {`, '    None', '}'],
    plan.values && valueLookup(plan, plan.values),
  ],
};
