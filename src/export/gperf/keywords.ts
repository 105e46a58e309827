// The keyword section: on each line a keyword, bare or quoted, and then the fields of its struct.
import { MAX_KEYS } from '../../keys/limits';
import { formatNumber } from '../../structures/core/wording';
import { asByteText, asReadable, trimBlanks } from './bytes';
import type { GperfFile, Line } from './file';

export interface Keyword {
  /** Byte text. */
  text: string;
  /** The other members of its struct, as written. */
  rest: string;
  line: Line;
}

const LARGEST_BYTE = 0xff;
const LARGEST_CODE_POINT = 0x10ffff;
const ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/g;
const NAMED_ESCAPES: Record<string, string | undefined> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\\': '\\',
  '"': '"',
  "'": "'",
  '?': '?',
};

export function holdsKeyword({ text }: Line): boolean {
  return text !== '' && !text.startsWith('#');
}

export function readKeywords(file: GperfFile, section: Line[], delimiters: string): Keyword[] {
  const lines = section.filter(holdsKeyword);
  if (lines.length > MAX_KEYS) {
    const limit = formatNumber(MAX_KEYS);
    throw file.refusalAt(lines[MAX_KEYS], `The list passes the limit of ${limit} keys here.`);
  }
  return lines.map((line) => {
    if (line.text.startsWith('%')) {
      throw file.refusalAt(line, 'A declaration cannot stand among the keywords.');
    }
    const read = line.text.startsWith('"') ? quotedKeyword : bareKeyword;
    return read(file, line, delimiters);
  });
}

/** As in gperf, spaces before the delimiter belong to the keyword. */
function bareKeyword(file: GperfFile, line: Line, delimiters: string): Keyword {
  const { text } = line;
  let end = 0;
  while (end < text.length && !delimiters.includes(text[end])) {
    end++;
  }
  if (end === 0) {
    throw file.refusalAt(line, 'The line starts with a delimiter. Write an empty keyword as "".');
  }
  return { text: text.slice(0, end), rest: text.slice(end + 1), line };
}

function quotedKeyword(file: GperfFile, line: Line, delimiters: string): Keyword {
  const end = closingQuoteOf(line.text);
  if (end === undefined) {
    throw file.refusalAt(line, 'This quote is never closed.');
  }
  const following = line.text.slice(end + 1);
  const fields = delimiters.includes(following.charAt(0)) ? following : trimBlanks(following);
  if (fields !== '' && !delimiters.includes(fields[0])) {
    throw file.refusalAt(line, 'A delimiter must follow the closing quote.');
  }
  const text = line.text.slice(1, end).replace(ESCAPE, (escape) => {
    const meaning = meaningOf(escape.slice(1));
    if (meaning === undefined) {
      throw file.refusalAt(line, `The escape ${asReadable(escape)} stands for no byte.`);
    }
    return meaning;
  });
  return { text, rest: fields.slice(1), line };
}

function closingQuoteOf(text: string): number | undefined {
  for (let at = 1; at < text.length; at += text[at] === '\\' ? 2 : 1) {
    if (text[at] === '"') {
      return at;
    }
  }
  return undefined;
}

/** The bytes of an escape, which is given without its backslash. */
function meaningOf(escape: string): string | undefined {
  if (/^[uU]./.test(escape)) {
    const codePoint = parseInt(escape.slice(1), 16);
    const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
    const isCharacter = codePoint <= LARGEST_CODE_POINT && !isSurrogate;
    return isCharacter ? asByteText(String.fromCodePoint(codePoint)) : undefined;
  }
  if (/^(?:[0-7]|x.)/.test(escape)) {
    const byte = escape.startsWith('x') ? parseInt(escape.slice(1), 16) : parseInt(escape, 8);
    return byte <= LARGEST_BYTE ? String.fromCharCode(byte) : undefined;
  }
  return NAMED_ESCAPES[escape];
}
