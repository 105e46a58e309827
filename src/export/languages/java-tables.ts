// Tables that fit a class file.
import { octal, quoted, wrapItems, type Item, type Lines } from '../text';
import { asCodeUnits } from './utf16-hash';

/**
 * A method has 64 KiB of code at most, and an array's items are code. A constant has 64 KiB too.
 * So a larger table is packed into pieces of text, and unpacked when the class loads.
 */
const MOST_PLAIN_ITEMS = 1024;
const LONGEST_CONSTANT = 16_000;

/** Java reads \u before all else, so a line break written that way would end the literal. */
function javaString(text: string): string {
  const escape = (unit: string): string =>
    unit < ' ' ? octal(unit.charCodeAt(0)) : asCodeUnits(unit);
  return quoted(text, (run) => run.split('').map(escape).join(''));
}

/** As the arguments of a call. */
function piecesOf(text: string): string {
  const pieces = Array.from({ length: Math.ceil(text.length / LONGEST_CONSTANT) }, (_, piece) =>
    text.slice(piece * LONGEST_CONSTANT, (piece + 1) * LONGEST_CONSTANT),
  );
  return pieces.map((piece) => `  ${javaString(piece)}`).join(',\n');
}

/** Bytes as the characters of a string, which Java keeps in a byte each. */
export function charTable(name: string, bytes: Iterable<number>): Lines {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return [`private static final String ${name} = String.join("",`, piecesOf(text), ');', ''];
}

export class JavaTables {
  private hasPackedTable = false;

  /** What the tables so far need. */
  get support(): Lines {
    return this.hasPackedTable ? UNPACK : [];
  }

  table(name: string, type: 'String' | 'int' | 'long', list: Iterable<Item>): Lines {
    // Java has no unsigned long, so a key from 2^63 on is its bit pattern.
    const items = Array.from(list, (item) =>
      String(typeof item === 'bigint' ? BigInt.asIntN(64, item) : item),
    );
    const start = `private static final ${type}[] ${name} =`;
    if (
      items.length <= MOST_PLAIN_ITEMS &&
      items.every(({ length }) => length <= LONGEST_CONSTANT)
    ) {
      const literals = items.map((item) =>
        type === 'String' ? javaString(item) : `${item}${type === 'long' ? 'L' : ''}`,
      );
      return [`${start} {`, wrapItems(literals, '  '), '};', ''];
    }
    this.hasPackedTable = true;
    const packed = items.map((item) => `${item.length}:${item}`).join('');
    const conversion = {
      String: '.toArray(new String[0])',
      int: '.stream().mapToInt(Integer::parseInt).toArray()',
      long: '.stream().mapToLong(Long::parseLong).toArray()',
    };
    return [`${start} unpack(`, piecesOf(packed), `)${conversion[type]};`, ''];
  }
}

const UNPACK = [
  '',
  '/** A large table is packed as text, each item after its length and a colon, to fit a class file. */',
  'private static java.util.List<String> unpack(String... pieces) {',
  '  String packed = String.join("", pieces);',
  '  java.util.List<String> items = new java.util.ArrayList<>();',
  '  for (int start = 0; start < packed.length(); ) {',
  "    int colon = packed.indexOf(':', start);",
  '    start = colon + 1 + Integer.parseInt(packed.substring(start, colon));',
  '    items.add(packed.substring(colon + 1, start));',
  '  }',
  '  return items;',
  '}',
];
