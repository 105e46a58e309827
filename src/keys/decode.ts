// Bytes to text.
import { isUtf8 } from 'node:buffer';
import { RefusalError } from '../structures/core/errors';
import { blankOut, type LineRange } from './lines';
import { Source } from './source';

const SAMPLE_BYTES = 8192;
const LEGACY_ENCODING = 'windows-1252';

const MARKS: [encoding: string, mark: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const ALIASES: Record<string, string> = {
  utf16: 'utf-16',
  utf16le: 'utf-16le',
  utf16be: 'utf-16be',
  'latin-1': 'latin1',
};

/** The standard name of an encoding, or undefined if there is no such encoding. */
export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES[label.toLowerCase()] ?? label).encoding;
  } catch {
    return undefined;
  }
}

const ALL_LINES: LineRange = { first: 1, last: Infinity };

/** Damage outside the `wanted` lines does no harm. */
export function decodeSource(
  bytes: Uint8Array,
  name: string,
  chosenEncoding?: string,
  wanted: LineRange = ALL_LINES,
): Source {
  const marked = MARKS.find(([, mark]) =>
    mark.every((byte, position) => bytes[position] === byte),
  )?.[0];
  if (marked === 'utf-32' && !chosenEncoding) {
    throw new RefusalError(`${name} is in UTF-32, which cannot be read. Save it as UTF-8.`);
  }
  // "utf-16" leaves the byte order to the mark.
  const chosen =
    /^utf-?16$/i.test(chosenEncoding ?? '') && marked?.startsWith('utf-16')
      ? marked
      : chosenEncoding;
  const encoding = chosen ? (encodingNamed(chosen) ?? chosen) : (marked ?? guessEncoding(bytes));
  const isGuessedLegacy = !chosen && !marked && encoding !== 'utf-8';
  if (!encoding.startsWith('utf-16')) {
    refuseBinary(new TextDecoder().decode(bytes.subarray(0, SAMPLE_BYTES)), name);
  }
  const source = new Source(
    withoutFence(decode(bytes, encoding, name, Boolean(chosen), wanted)),
    name,
  );
  refuseBinary(source.text, name);
  if (isGuessedLegacy) {
    source.notes.push(
      `The file is not UTF-8. It is read as ${encoding}, which is a guess; if that is wrong, name its encoding (--encoding).`,
    );
  }
  return source;
}

/** A list that was copied out of Markdown may still have its fence around it. */
function withoutFence(text: string): string {
  const opening = /^\s*```\w*[\r\n]/.exec(text)?.[0];
  const closing = opening ? text.trimEnd().length - '```'.length : 0;
  if (!opening || closing < opening.length || !/^[\r\n]```/.test(text.slice(closing - 1))) {
    return text;
  }
  return blankOut(opening) + text.slice(opening.length, closing);
}

function guessEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, position) => byte === 0 && position % 2 === parity).length;
  // In UTF-16 the high byte of every Latin letter and line break is zero.
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (
    bytes.length % 2 === 0 &&
    Math.max(even, odd) > sample.length / 16 + 8 * Math.min(even, odd)
  ) {
    return odd > even ? 'utf-16le' : 'utf-16be';
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : LEGACY_ENCODING;
}

/** Then the few other bytes are damage, and reading all as a code page would garble the rest. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let position = 0; position < text.length; position++) {
    if (text.charCodeAt(position) > 0x7f) {
      balance += text[position] === '\ufffd' ? -1 : 1;
    }
  }
  return balance >= 0;
}

function decode(
  bytes: Uint8Array,
  encoding: string,
  name: string,
  wasChosen: boolean,
  wanted: LineRange,
): string {
  if (!encodingNamed(encoding)) {
    throw new RefusalError(`There is no encoding "${encoding}".`);
  }
  const decodeWith = (fatal: boolean): string => {
    // Some Node versions decode Windows-1252 as Latin-1, unless they are streaming.
    const decoder = new TextDecoder(encoding, { fatal });
    return encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  };
  try {
    return decodeWith(true);
  } catch {
    const damaged = new Source(decodeWith(false), name);
    const startOf = (line: number): number => damaged.lines.offsetAt({ line, character: 0 });
    const offset = damaged.text.indexOf('\ufffd', startOf(wanted.first - 1));
    if (offset < 0 || offset >= startOf(wanted.last)) {
      return damaged.text;
    }
    const advice = wasChosen ? '' : ' Repair the file, or choose its encoding.';
    throw damaged.refusalAt(offset, `These bytes are not valid ${encoding}.${advice}`);
  }
}

/** Text has no NUL, and next to no control character but white space and escape. */
function refuseBinary(text: string, name: string): void {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.replace(/[\s\P{Cc}]/gu, '').length;
  const nul = text.indexOf('\0');
  if (nul >= 0 || controls > 2 + sample.length / 20) {
    const cause =
      nul >= 0
        ? `line ${new Source(text.slice(0, nul), name).lines.lineCount} has a NUL byte`
        : 'it is full of control characters';
    throw new RefusalError(`${name} is a binary file, not a list of keys: ${cause}.`);
  }
}
