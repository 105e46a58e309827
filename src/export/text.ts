// Pieces of generated source that every language needs.
import { Utf8Buffer } from '../structures/core/utf8';

const LINE_WIDTH = 96;

/** Lines of code. What is false, such as `hasValues && …`, is left out. */
export type Lines = (string | false | undefined | Lines)[];

export function joinLines(lines: Lines): string {
  const flat = (lines as unknown[]).flat(Infinity).filter((line) => typeof line === 'string');
  return `${flat.join('\n')}\n`;
}

export type Item = string | number | bigint;

/** Words with a space between them, filled into lines. */
export function fillLines(words: Iterable<string>, indent: string): string {
  const lines: string[] = [];
  let line = '';
  for (const word of words) {
    if (line !== '' && indent.length + line.length + word.length + 1 > LINE_WIDTH) {
      lines.push(line);
      line = '';
    }
    line += line === '' ? word : ` ${word}`;
  }
  return [...lines, line].map((text) => indent + text).join('\n');
}

/** Items with a comma after each, filled into lines. */
export function wrapItems(items: Iterable<Item>, indent: string): string {
  return fillLines(
    Array.from(items, (item) => `${item},`),
    indent,
  );
}

export function hex(value: number, digits = 8): string {
  return value.toString(16).padStart(digits, '0');
}

export function largestOf(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) {
    largest = Math.max(largest, value);
  }
  return largest;
}

/** The narrowest unsigned integer that holds them all. */
export function widthFor(values: Iterable<number>): 8 | 16 | 32 {
  const largest = largestOf(values);
  if (largest <= 0xff) {
    return 8;
  }
  return largest <= 0xffff ? 16 : 32;
}

const utf8 = new Utf8Buffer();

export function bytesOf(text: string): Uint8Array {
  const length = utf8.encode(text);
  return utf8.bytes.slice(0, length);
}

export function byteLengthOf(text: string): number {
  return utf8.encode(text);
}

/** Runs of anything but printable ASCII, and the two characters that end or escape a string. */
const NEEDS_ESCAPE = /[^ -~]+|["\\]/g;

/** A literal in double quotes that is pure ASCII. `escape` spells a run of other characters. */
export function quoted(text: string, escape: (run: string) => string): string {
  return `"${text.replace(NEEDS_ESCAPE, (run) => (run === '"' || run === '\\' ? `\\${run}` : escape(run)))}"`;
}

export function octal(byte: number): string {
  return `\\${byte.toString(8).padStart(3, '0')}`;
}

export function asHexBytes(run: string): string {
  return Array.from(bytesOf(run), (byte) => `\\x${hex(byte, 2)}`).join('');
}

export function wordsOfName(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .split('_')
    .filter(Boolean);
}

/** One word of a shell command, in a form that is safe in a comment of any language. */
export function shellWord(word: string): string {
  if (/^[\w./:=@+,-]+$/.test(word)) {
    return word;
  }
  // Java reads \u even in a comment, and C ends a comment at a star and a slash.
  const unsafe = /[^ -~]+|['\\*?]/g;
  return word.search(unsafe) < 0 ? `'${word}'` : `$'${word.replace(unsafe, asHexBytes)}'`;
}
