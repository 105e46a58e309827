// Tables in Rust. A large one is a byte string, since rustc needs half a kilobyte for each item of
// an array.
import type { UnsignedArray } from '../../structures/static-hashing/keyword-table/keyword-hash';
import type { Plan } from '../plan';
import { isWorthPooling, offsetsOf } from '../pool';
import {
  asHexBytes,
  byteLengthOf,
  hex,
  quoted,
  widthFor,
  wrapItems,
  type Item,
  type Lines,
} from '../text';

export const MAY_BE_UNUSED = '#[allow(dead_code)]';

const MOST_PLAIN_NUMBERS = 16_384;
const BYTES_IN_A_LINE = 24;
const CHARACTERS_IN_A_LINE = 88;

export type Items = ArrayLike<Item> & Iterable<Item>;

export interface Table {
  definition: Lines;
  /** The item at a `usize`. */
  at: (index: string) => string;
}

export function staticTable(name: string, type: string, items: Items): Table {
  const head = `static ${name}: [${type}; ${items.length}] = [`;
  return {
    definition: ['#[rustfmt::skip]', head, wrapItems(items, '    '), '];', ''],
    at: (index) => `${name}[${index}]`,
  };
}

/** A reference, so that the table is not copied to where it is used. */
export function constTable(name: string, type: string, items: Items): Table {
  const head = `const ${name}: &[${type}; ${items.length}] = &[`;
  return {
    definition: ['#[rustfmt::skip]', head, wrapItems(items, '    '), '];', ''],
    at: (index) => `${name}[${index}]`,
  };
}

/** After a backslash, Rust skips the line break and the spaces that follow it. */
function longLiteral(head: string, lines: string[]): Lines {
  return [`${head}"\\`, lines.map((line) => `    ${line.replace(/^ /, '\\x20')}\\`), '";', ''];
}

function packedTable(name: string, type: string, items: Items): Table {
  const width = Number(type.slice(1)) / 8;
  const bytes = Buffer.alloc(items.length * width + 8);
  Array.from(items).forEach((item, index) =>
    bytes.writeBigUInt64LE(BigInt.asUintN(64, BigInt(item)), index * width),
  );
  const lines: string[] = [];
  for (let start = 0; start < items.length * width; start += BYTES_IN_A_LINE) {
    const end = Math.min(start + BYTES_IN_A_LINE, items.length * width);
    lines.push(bytes.toString('hex', start, end).replace(/../g, '\\x$&'));
  }
  const reader = `${name.toLowerCase()}_at`;
  const read = Array.from(
    { length: width },
    (_, byte) => `bytes[at${byte > 0 ? ` + ${byte}` : ''}]`,
  );
  const definition = [
    longLiteral(`const ${name}: &[u8; ${items.length * width}] = b`, lines),
    ['#[rustfmt::skip]', '#[inline(always)]', `const fn ${reader}(index: usize) -> ${type} {`],
    `    let (bytes, at) = (${name}, index${width > 1 ? ` * ${width}` : ''});`,
    [`    ${type}::from_le_bytes([${read.join(', ')}])`, '}', ''],
  ];
  return { definition, at: (index) => `${reader}(${index})` };
}

export function integerTable(name: string, type: string, items: Items, plain = constTable): Table {
  return (items.length > MOST_PLAIN_NUMBERS ? packedTable : plain)(name, type, items);
}

export function numberTable(name: string, items: UnsignedArray | number[]): Table {
  return integerTable(name, `u${widthFor(items)}`, items);
}

/** A `str` cannot hold half a surrogate pair. */
function asCodePoints(run: string): string {
  return Array.from(
    run.replace(/\p{Cs}/gu, '\ufffd'),
    (character) => `\\u{${hex(character.codePointAt(0) ?? 0, 1)}}`,
  ).join('');
}

export function byteString(text: string): string {
  return `b${quoted(text, asHexBytes)}`;
}

export interface Pool {
  definition: Lines;
  name: string;
  /** Where the string at a position starts. The next one's start is its end. */
  startOf: (position: string) => string;
}

export function poolOf(name: string, type: 'str' | '[u8]', items: string[]): Pool {
  const lines = [''];
  for (const item of items) {
    const spelt = quoted(item, type === 'str' ? asCodePoints : asHexBytes).slice(1, -1);
    if (lines[lines.length - 1].length + spelt.length > CHARACTERS_IN_A_LINE) {
      lines.push('');
    }
    lines[lines.length - 1] += spelt;
  }
  const head = type === 'str' ? `static ${name}: &str = ` : `const ${name}: &[u8] = b`;
  const offsets = numberTable(`${name}_OFFSETS`, offsetsOf(items.map(byteLengthOf)));
  return {
    definition: [longLiteral(head, lines), offsets.definition],
    name,
    startOf: (position) => `${offsets.at(position)} as usize`,
  };
}

export function sliceOf({ name, startOf }: Pool, position: string): string {
  return `&${name}[${startOf(position)}..${startOf(`${position} + 1`)}]`;
}

export function textTable(name: string, items: string[], isFirstEdition: boolean): Table {
  if (!isWorthPooling(items, isFirstEdition)) {
    const literals = items.map((item) => quoted(item, asCodePoints));
    return staticTable(name, '&str', literals);
  }
  const pool = poolOf(name, 'str', items);
  return { definition: pool.definition, at: (index) => sliceOf(pool, index) };
}

export function keyType({ keys }: Plan): string {
  if (keys.type === 'string') {
    return '&str';
  }
  return keys.isUnsigned ? 'u64' : 'i64';
}
