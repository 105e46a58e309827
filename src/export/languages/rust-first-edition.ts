// The lookup as the first release wrote it, which is not const. It serves --check on those files.
import { contractOf, type Plan } from '../plan';
import { hex, type Lines } from '../text';
import { hashTables, integerHash, keyType, mixFunction, placing, staticTable } from './rust-tables';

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

export function firstEditionLookup(plan: Plan): Lines {
  const { name, keys, storesKeys } = plan;
  if (keys.items.length === 0) {
    return [`pub fn ${name}(_key: ${keyType(plan)}) -> Option<usize> {`, '    None', '}'];
  }
  const stored = `${name.toUpperCase()}_KEYS[position]`;
  const comparison = plan.ignoresCase
    ? `${stored}.eq_ignore_ascii_case(key)`
    : `(${stored} == key)`;
  return [
    hashTables(plan, staticTable),
    `/// ${contractOf(plan, '`None`')}`,
    `pub fn ${name}(key: ${keyType(plan)}) -> Option<usize> {`,
    mixFunction(''),
    keys.type === 'string' ? stringHash(plan) : integerHash(plan),
    placing(plan),
    storesKeys ? `    ${comparison}.then_some(position)` : '    Some(position)',
    '}',
  ];
}
