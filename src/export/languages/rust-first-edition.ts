// The lookup as the first release wrote it, which is not const. It serves --check on those files.
import { contractOf, type KeywordPlan, type Plan } from '../plan';
import { widthFor, type Lines } from '../text';
import { integerHash, mixFunction, placing, stringHash } from './rust-hash';
import { byteString, keyType, staticTable } from './rust-tables';

const MIDDLE = [
  '    for at in (4..length.saturating_sub(4)).step_by(4) {',
  '        front = mix(front, word(at));',
  '        back = back.wrapping_add(front);',
  '    }',
];

function endsOfKey({ ignoresCase }: Plan): Lines {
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
  ];
}

export function firstEditionLookup(plan: Plan, hash: KeywordPlan): Lines {
  const { name, keys, storesKeys } = plan;
  if (keys.items.length === 0) {
    return [`pub fn ${name}(_key: ${keyType(plan)}) -> Option<usize> {`, '    None', '}'];
  }
  const prefix = name.toUpperCase();
  const stored =
    keys.type === 'string'
      ? staticTable(`${prefix}_KEYS`, '&[u8]', keys.items.map(byteString))
      : staticTable(`${prefix}_KEYS`, keyType(plan), keys.items);
  const [displacements, positions] = (['displacements', 'positions'] as const).map((table) =>
    staticTable(`${prefix}_${table.toUpperCase()}`, `u${widthFor(hash[table])}`, hash[table]),
  );
  const comparison = plan.ignoresCase
    ? `${stored.at('position')}.eq_ignore_ascii_case(key)`
    : `(${stored.at('position')} == key)`;
  return [
    [storesKeys && stored.definition, displacements.definition, positions.definition],
    `/// ${contractOf(plan, '`None`')}`,
    `pub fn ${name}(key: ${keyType(plan)}) -> Option<usize> {`,
    mixFunction(''),
    keys.type === 'string' ? [endsOfKey(plan), stringHash(hash, MIDDLE)] : integerHash(hash),
    placing(hash, displacements, positions),
    storesKeys ? `    ${comparison}.then_some(position)` : '    Some(position)',
    '}',
  ];
}
