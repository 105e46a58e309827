// Java, C# and JavaScript have strings of UTF-16 code units, and much the same 32-bit operators.
import { RefusalError } from '../../structures/core/errors';
import { quoteKey } from '../../structures/core/key';
import type { TextSyntax } from '../perfect-hash/word-syntax';
import type { KeywordPlan, Plan } from '../plan';
import { hex, type Lines } from '../text';

export interface Utf16Syntax {
  /** Declares a constant and a variable. */
  constant: string;
  variable: string;
  length: string;
  /** Cuts a sum down to 32 bits. */
  wrap(sum: string): string;
}

export function asCodeUnits(run: string): string {
  return run
    .split('')
    .map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`)
    .join('');
}

/** Leaves `front` and `back`. It calls `unitAt` and `mix`. */
export function utf16Hash(
  hash: KeywordPlan,
  { constant, variable, length, wrap }: Utf16Syntax,
): Lines {
  const wordAt = (first: string, second: string): string =>
    `unitAt(key, ${first}) | (unitAt(key, ${second}) << 16)`;
  return [
    `  ${constant} length = ${length};`,
    `  ${constant} lone = length > 0 ? unitAt(key, 0) : 0;`,
    `  ${constant} first = length < 2 ? lone : ${wordAt('0', '1')};`,
    `  ${constant} last = length < 2 ? lone : ${wordAt('length - 2', 'length - 1')};`,
    `  ${variable} front = ${wrap(`mix(0x${hex(hash.seed)}, first) + length`)};`,
    `  ${hash.readsMiddle ? variable : constant} back = front;`,
    hash.readsMiddle && [
      `  for (${variable} at = 2; at + 2 < length; at += 2) {`,
      `    front = mix(front, ${wordAt('at', 'at + 1')});`,
      `    back = ${wrap('back + front')};`,
      '  }',
    ],
    '  front = mix(front, last);',
  ];
}

/** Returns -1 unless the key is the stored one in some case. */
export function utf16FoldedComparison(
  { variable, length }: Utf16Syntax,
  stored: string,
  differs: string,
): Lines {
  return [
    `  if (${length.replace('key', stored)} ${differs} length) return -1;`,
    `  for (${variable} at = 0; at < length; at++) {`,
    `    if (unitAt(key, at) ${differs} unitAt(${stored}, at)) return -1;`,
    '  }',
    '  return position;',
  ];
}

export function unitAtBody({ ignoresCase }: Plan, constant: string, read: string): Lines {
  return ignoresCase
    ? [
        `  ${constant} unit = ${read};`,
        '  return unit >= 0x41 && unit <= 0x5a ? unit + 0x20 : unit;',
      ]
    : [`  return ${read};`];
}

/** The default perfect hash reads UTF-8, which these languages get as an array. */
export function encodedText(
  prefix: string,
  parameters: string,
  length: string,
  counter: string,
): TextSyntax {
  return {
    parameters,
    length,
    lengthAsWord: length,
    declareOffset: `${counter} at = 0;`,
    byteAt: (offset) => `${prefix}Byte(bytes, ${offset})`,
    wordAt: (offset) => `${prefix}Word(bytes, ${offset})`,
  };
}

/** The body of `…Word`, which puts four calls of `…Byte` together. */
export function wordOfBytes({ byteAt }: TextSyntax): Lines {
  return [
    `  return ${byteAt('at')} | (${byteAt('at + 1')} << 8) |`,
    `    (${byteAt('at + 2')} << 16) | (${byteAt('at + 3')} << 24);`,
  ];
}

/** The encoders of Java and C# replace half a surrogate pair, and so would hash another key. */
export function checkEncodable({ keys }: Plan, language: string): void {
  const broken = keys.type === 'string' ? keys.items.find((key) => /\p{Cs}/u.test(key)) : undefined;
  if (broken !== undefined) {
    throw new RefusalError(
      `${quoteKey(broken)} has half a surrogate pair, for which ${language} has no UTF-8. Export keyword-table instead.`,
    );
  }
}
