// Tables that a constexpr function can read.
import type { UnsignedArray } from '../../structures/static-hashing/keyword-table/keyword-hash';
import type { Plan } from '../plan';
import { byteLengthOf, widthFor, wrapItems, type Item, type Lines } from '../text';
import { integerLiteral } from './c-common';
import { cString } from './c-hash';
import { cPoolOf, ROW_BYTES } from './c-pool';

export const WORD = 'std::uint32_t';
export const TEXT = 'std::string_view';
/** Internal linkage, so that lookups of one name in two source files cannot be mixed up. */
export const FUNCTION = '[[maybe_unused]] static constexpr';

export interface Table {
  definition: Lines;
  /** The item at `position`. */
  item: string;
}

function table(type: string, name: string, items: Item[]): Lines {
  return [
    `static constexpr ${type} ${name}[${items.length}] = {`,
    wrapItems(items, '  '),
    '};',
    '',
  ];
}

export function numberTable(name: string, items: UnsignedArray | number[]): Lines {
  return table(`std::uint${widthFor(items)}_t`, name, [...items]);
}

export function integerTable(name: string, items: bigint[], isUnsigned: boolean): Table {
  const literals = items.map((item) => integerLiteral(item, isUnsigned));
  return { definition: table(integerType(isUnsigned), name, literals), item: `${name}[position]` };
}

export function textTable(name: string, items: string[]): Table {
  const pool = cPoolOf(items, false);
  if (!pool) {
    const views = items.map((item) => `{${cString(item)}, ${byteLengthOf(item)}}`);
    return { definition: table(TEXT, name, views), item: `${name}[position]` };
  }
  const definition = [
    [`static constexpr char ${name}_pool[${pool.rowCount}][${ROW_BYTES}] = {`, pool.rows, '};', ''],
    numberTable(`${name}_offsets`, pool.offsets),
    numberTable(`${name}_lengths`, items.map(byteLengthOf)),
    `${FUNCTION} ${TEXT} ${name}_at(int position) {`,
    `  const ${WORD} offset = ${name}_offsets[position];`,
    `  return {&${name}_pool[offset / ${ROW_BYTES}][offset % ${ROW_BYTES}], ${name}_lengths[position]};`,
    ['}', ''],
  ];
  return { definition, item: `${name}_at(position)` };
}

export function integerType(isUnsigned: boolean): string {
  return isUnsigned ? 'std::uint64_t' : 'std::int64_t';
}

export function keyType({ keys }: Plan): string {
  return keys.type === 'string' ? TEXT : integerType(keys.isUnsigned);
}

export function keyTable({ name, keys }: Plan): Table {
  return keys.type === 'string'
    ? textTable(`${name}_keys`, keys.items)
    : integerTable(`${name}_keys`, keys.items, keys.isUnsigned);
}
