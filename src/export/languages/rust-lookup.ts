// A lookup that is a const fn, also in Rust 1.62: no closures, no iterators, no statics, no slicing.
import { contractOf, type Plan } from '../plan';
import { isWorthPooling } from '../pool';
import type { Lines } from '../text';
import { endsReader, helperOf, keyReaders, keywordHashing, pilotHashing } from './rust-hash';
import {
  byteString,
  constTable,
  integerTable,
  keyType,
  MAY_BE_UNUSED,
  poolOf,
  sliceOf,
} from './rust-tables';

export interface StoredKeys {
  definition: Lines;
  /** The key at `position`: an integer, or its bytes. */
  item: string;
  /** For strings, statements that say where that key lies: `stored`, `start` and `end`. */
  place?: Lines;
}

export function storedKeysOf(plan: Plan): StoredKeys {
  const { keys } = plan;
  const name = `${plan.name.toUpperCase()}_KEYS`;
  if (keys.type === 'integer') {
    const { definition, at } = integerTable(name, keyType(plan), keys.items);
    return { definition, item: at('position') };
  }
  if (!isWorthPooling(keys.items, false)) {
    const { definition, at } = constTable(name, '&[u8]', keys.items.map(byteString));
    const place = [
      `    let stored = ${at('position')};`,
      '    let (start, end) = (0, stored.len());',
    ];
    return { definition, item: at('position'), place };
  }
  const pool = poolOf(name, '[u8]', keys.items);
  const place = [
    `    let stored = ${name};`,
    `    let start = ${pool.startOf('position')};`,
    `    let end = ${pool.startOf('position + 1')};`,
  ];
  return { definition: pool.definition, item: sliceOf(pool, 'position'), place };
}

function noneIf(condition: string, indent = '    '): Lines {
  return [`if ${condition} {`, '    return None;', '}'].map((line) => indent + line);
}

function comparison(plan: Plan, { item, place }: StoredKeys): Lines {
  if (!place) {
    return noneIf(`${item} != key`);
  }
  const word = helperOf(plan, 'word');
  return [
    [place, noneIf('end - start != length')],
    `    let (stored_first, stored_last) = ${helperOf(plan, 'ends')}(stored, start, length);`,
    noneIf('stored_first != first || stored_last != last'),
    ['    let mut at = 4;', '    while at + 4 < length {'],
    noneIf(`${word}(key, at) != ${word}(stored, start + at)`, '        '),
    ['        at += 4;', '    }'],
  ];
}

function hashAndCompare(
  plan: Plan,
  stored: StoredKeys | undefined,
): { before: Lines; body: Lines } {
  const { keys, hash } = plan;
  const isText = keys.type === 'string';
  const { definitions, body } =
    hash.kind === 'perfect-hash' ? pilotHashing(plan, hash) : keywordHashing(plan, hash);
  const readsEnds = isText && (hash.kind === 'keyword-table' || stored !== undefined);
  return {
    before: [
      stored?.definition,
      definitions,
      isText && keyReaders(plan),
      readsEnds && endsReader(plan),
    ],
    body: [
      readsEnds && [
        '    let length = key.len();',
        `    let (first, last) = ${helperOf(plan, 'ends')}(key, 0, length);`,
      ],
      [body, stored && comparison(plan, stored), '    Some(position)'],
    ],
  };
}

export function constLookup(plan: Plan, stored: StoredKeys | undefined): Lines {
  const { name, keys } = plan;
  const isText = keys.type === 'string';
  const isEmpty = keys.items.length === 0;
  const parameter = `${isEmpty ? '_' : ''}key: ${isText ? '&[u8]' : keyType(plan)}`;
  const { before, body } = isEmpty
    ? { before: [], body: ['    None'] }
    : hashAndCompare(plan, stored);
  return [
    before,
    isText && [
      [`/// ${contractOf(plan, '`None`')}`, MAY_BE_UNUSED],
      `pub const fn ${name}(key: &str) -> Option<usize> {`,
      [`    ${name}_bytes(key.as_bytes())`, '}', ''],
    ],
    `/// ${contractOf(plan, '`None`')}`,
    [`pub const fn ${name}${isText ? '_bytes' : ''}(${parameter}) -> Option<usize> {`, body, '}'],
  ];
}
