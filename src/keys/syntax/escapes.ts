// Backslash escapes, by a table of rules for each language.
import { NotAKey } from './dialect';

/** A numeric escape. The first group of `pattern`, which is sticky, holds the digits. */
export interface NumericEscape {
  pattern: RegExp;
  radix: number;
  /** In C and Go some escapes give bytes, which must add up to UTF-8. */
  gives: 'byte' | 'character';
}

export interface EscapeRules {
  /** The characters that stand for themselves or for a control character after a backslash. */
  simple: string;
  numeric: NumericEscape[];
  /** What follows a backslash and is dropped with it, to continue a line. Sticky. */
  continuation?: RegExp;
  unknown: 'drop-backslash' | 'keep-backslash' | 'refuse';
}

export const HEX_2 = /x([\da-fA-F]{2})/y;
export const OCTAL_1_TO_3 = /([0-7]{1,3})/y;
export const UNICODE_4 = /u([\da-fA-F]{4})/y;
export const UNICODE_8 = /U([\da-fA-F]{8})/y;
export const UNICODE_BRACED = /u\{([\da-fA-F_]+)\}/y;
export const LINE_END = /\r\n|\r|\n/y;

export function characterEscape(pattern: RegExp, radix = 16): NumericEscape {
  return { pattern, radix, gives: 'character' };
}

const CONTROL_CHARACTERS: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  v: '\v',
};

const LARGEST_BYTE = 0xff;
const LARGEST_CODE_POINT = 0x10ffff;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** Compilers read every line ending within a literal as a line feed. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Collects a string from plain text and escaped text. One character's bytes may span literals. */
export class Unescaper {
  private text = '';
  private bytes: number[] = [];

  addPlain(plain: string): this {
    if (plain !== '') {
      this.flushBytes();
      this.text += plain;
    }
    return this;
  }

  addEscaped(body: string, rules: EscapeRules): this {
    let offset = 0;
    for (let slash = body.indexOf('\\'); slash >= 0; slash = body.indexOf('\\', offset)) {
      this.addPlain(body.slice(offset, slash));
      offset = slash + 1 + this.addEscape(body, slash + 1, rules);
    }
    return this.addPlain(body.slice(offset));
  }

  finish(): string {
    this.flushBytes();
    return this.text;
  }

  /** Adds the escape after a backslash, and returns its length. */
  private addEscape(body: string, offset: number, rules: EscapeRules): number {
    for (const { pattern, radix, gives } of rules.numeric) {
      const match = matchAt(pattern, body, offset);
      if (match) {
        this.addCode(parseInt(match[1].replaceAll('_', ''), radix), gives);
        return match[0].length;
      }
    }
    const continuation = rules.continuation && matchAt(rules.continuation, body, offset);
    if (continuation) {
      return continuation[0].length;
    }
    const character = body.charAt(offset);
    const isBrokenNumeric = rules.numeric.some(({ pattern }) => pattern.source[0] === character);
    if (character !== '' && rules.simple.includes(character)) {
      this.addPlain(CONTROL_CHARACTERS[character] ?? character);
    } else if (rules.unknown === 'refuse' || (isBrokenNumeric && /\w/.test(character))) {
      throw new NotAKey(`The escape \\${character} is not valid here.`);
    } else {
      this.addPlain(rules.unknown === 'keep-backslash' ? `\\${character}` : character);
    }
    return 1;
  }

  private addCode(code: number, gives: NumericEscape['gives']): void {
    if (!(code <= (gives === 'byte' ? LARGEST_BYTE : LARGEST_CODE_POINT))) {
      throw new NotAKey(`An escape in this string is too large for a ${gives}.`);
    }
    if (gives === 'byte') {
      this.bytes.push(code);
    } else {
      this.addPlain(String.fromCodePoint(code));
    }
  }

  private flushBytes(): void {
    if (this.bytes.length === 0) {
      return;
    }
    try {
      this.text += strictUtf8.decode(Uint8Array.from(this.bytes));
    } catch {
      throw new NotAKey('The bytes of this string are not UTF-8.');
    }
    this.bytes = [];
  }
}

export function unescape(body: string, rules: EscapeRules): string {
  return body.includes('\\') ? new Unescaper().addEscaped(body, rules).finish() : body;
}
