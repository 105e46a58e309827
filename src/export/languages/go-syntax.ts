import type { UnsignedArray } from '../../structures/static-hashing/keyword-table/keyword-hash';
import { bracedSyntax, camel, indented, type WordSyntax } from '../perfect-hash/word-syntax';
import { isWorthPooling, offsetsOf } from '../pool';
import {
  asHexBytes,
  byteLengthOf,
  quoted,
  widthFor,
  wrapItems,
  type Item,
  type Lines,
} from '../text';
import { asGofmt } from './gofmt';

export function goTable(name: string, type: string, items: Iterable<Item>): Lines {
  return [`var ${name} = [...]${type}{`, wrapItems(items, '\t'), '}', ''];
}

export function goNumbers(name: string, items: UnsignedArray | number[]): Lines {
  return goTable(name, `uint${widthFor(items)}`, items);
}

export interface GoList {
  definition: Lines;
  /** The item at `position`. */
  item: string;
}

/** The compiler adds up constant strings one by one, so they are few and long. */
const STRINGS_IN_A_PIECE = 400;

function pooled(name: string, items: string[]): GoList {
  const pieces: string[] = [];
  for (let start = 0; start < items.length; start += STRINGS_IN_A_PIECE) {
    const spelt = items
      .slice(start, start + STRINGS_IN_A_PIECE)
      .map((item) => quoted(item, asHexBytes).slice(1, -1));
    pieces.push(`\t"${spelt.join('')}"`);
  }
  const definition = [
    [`const ${name}Pool = "" +`, pieces.join(' +\n'), ''],
    goNumbers(`${name}Offsets`, offsetsOf(items.map(byteLengthOf))),
    `func ${name}At(position int) string {`,
    [`\treturn ${name}Pool[${name}Offsets[position]:${name}Offsets[position+1]]`, '}', ''],
  ];
  return { definition, item: `${name}At(position)` };
}

export function goStrings(name: string, items: string[], isFirstEdition: boolean): GoList {
  if (isWorthPooling(items, isFirstEdition)) {
    return pooled(name, items);
  }
  const literals = items.map((item) => quoted(item, asHexBytes));
  return { definition: goTable(name, 'string', literals), item: `${name}[position]` };
}

/** A bare literal would make an int. */
function declare(name: string, value: string): string {
  return `${name} := ${/^0x\w+$/.test(value) ? `uint32(${value})` : asGofmt(value)}`;
}

export function goWordSyntax(prefix: string): WordSyntax {
  const helper = (name: string): string => prefix + camel(`_${name}`);
  return {
    ...bracedSyntax('>>'),
    helper,
    table: (name, items) => ({
      definition: goNumbers(helper(name), items),
      at: (index) => `uint32(${helper(name)}[${index}])`,
    }),
    define: (name, parameters, body, result) => [
      `func ${name}(${parameters}) uint32 {`,
      [indented([body, `return ${asGofmt(result)}`], '\t'), '}', ''],
    ],
    wordParameter: (name) => `${name} uint32`,
    constant: declare,
    variable: declare,
    statement: (text) => asGofmt(text),
    block: (keyword, condition, body) => [
      `${keyword === 'while' ? 'for' : keyword} ${asGofmt(condition)} {`,
      [indented(body, '\t'), '}'],
    ],
    text: {
      parameters: 'key string',
      length: 'len(key)',
      lengthAsWord: 'uint32(len(key))',
      declareOffset: 'at := 0',
      byteAt: (offset) => `${prefix}Byte(key, ${offset})`,
      wordAt: (offset) => `${prefix}Word(key[${offset}:])`,
    },
  };
}
