// What both editions of the Rust code share.
import { BUCKET_MULTIPLIER, MIX_MULTIPLIER, MIX_SHIFT } from '../code-hash';
import type { Plan } from '../plan';
import { asHexBytes, hex, quoted, widthFor, wrapItems, type Lines } from '../text';

export type Items = ArrayLike<unknown> & Iterable<string | number | bigint>;
export type TableWriter = (name: string, type: string, items: Items) => Lines;

export const staticTable: TableWriter = (name, type, items) => [
  '#[rustfmt::skip]',
  `static ${name}: [${type}; ${items.length}] = [`,
  [wrapItems(items, '    '), '];', ''],
];

export function keyType({ keys }: Plan): string {
  if (keys.type === 'string') {
    return '&str';
  }
  return keys.isUnsigned ? 'u64' : 'i64';
}

export function hashTables(plan: Plan, table: TableWriter): Lines {
  const { name, keys, hash, storesKeys } = plan;
  const prefix = name.toUpperCase();
  const keyTable = (): Lines =>
    keys.type === 'string'
      ? table(
          `${prefix}_KEYS`,
          '&[u8]',
          keys.items.map((key) => `b${quoted(key, asHexBytes)}`),
        )
      : table(`${prefix}_KEYS`, keyType(plan), keys.items);
  return [
    storesKeys && keyTable(),
    table(`${prefix}_DISPLACEMENTS`, `u${widthFor(hash.displacements)}`, hash.displacements),
    table(`${prefix}_POSITIONS`, `u${widthFor(hash.positions)}`, hash.positions),
  ];
}

/** From `front` and `back` to `position`. */
export function placing({ name, hash }: Plan): Lines {
  const prefix = name.toUpperCase();
  return [
    `    let bucket = front.wrapping_add(back).wrapping_mul(0x${hex(BUCKET_MULTIPLIER)}) >> ${hash.bucketShift};`,
    `    let slot = (front >> ${hash.slotShift}) as usize ^ ${prefix}_DISPLACEMENTS[bucket as usize] as usize;`,
    `    let position = ${prefix}_POSITIONS[slot] as usize;`,
  ];
}

export function mixFunction(qualifier: string): Lines {
  return [
    `    ${qualifier}fn mix(state: u32, word: u32) -> u32 {`,
    `        (state ^ (state >> ${MIX_SHIFT}) ^ word).wrapping_mul(0x${hex(MIX_MULTIPLIER)})`,
    '    }',
  ];
}

export function integerHash({ hash }: Plan): Lines {
  return [
    `    let back = mix(0x${hex(hash.seed)}, key as u32);`,
    '    let front = mix(back, (key >> 32) as u32);',
  ];
}
