// The parts of a string that is a list, each with its place in the text.
import type { Literal } from '../findings';
import { partsOf } from '../separators';
import { isEmpty, textOf, trimSpan, type Span } from '../span';
import { matchAt } from './escapes';

export interface Splitting {
  /** Global. Without any, each character is a part. */
  separators: RegExp | undefined;
  trims: boolean;
}

const OPENING = /[\w@$]{0,3}#*(?:"""|'''|["'`])/y;
const ESCAPE = /\\(?:u\{\w+\}|u\w{4}|U\w{8}|x\w\w|[0-7]{1,3}|[^])/y;
/** From the quote that closes one piece to the one that opens the next, over any comments. */
const JOINT =
  /(?:"""|'''|["'`])(?:[\s+.\\]|\/\/.*$|#.*$|\/\*(?:[^*]|\*(?!\/)){0,999}\*\/){0,9999}\w{0,2}(?:"""|'''|["'`])/my;

/** The same text may be written in many ways, so it is walked beside what is written. */
class Alignment {
  private offset: number;

  constructor(
    private readonly text: string,
    private readonly literal: Literal,
  ) {
    const isQuoted = literal.text !== textOf(text, literal);
    const opening = isQuoted ? matchAt(OPENING, text, literal.start) : undefined;
    this.offset = literal.start + (opening?.[0].length ?? 0);
  }

  /** Where the next character of the string is written. */
  take(character: string): Span {
    const { text, literal } = this;
    while (this.offset < literal.end) {
      const start = this.offset;
      const escape = text[start] === '\\' ? matchAt(ESCAPE, text, start)?.[0] : undefined;
      const isEscaped = escape !== undefined && (character !== '\\' || escape === '\\\\');
      if (isEscaped && !/[\r\n]/.test(escape)) {
        return this.advance(escape.length);
      }
      if (!isEscaped && text.startsWith(character, start)) {
        return this.advance(character.length);
      }
      this.offset += (escape ?? matchAt(JOINT, text, start)?.[0])?.length ?? 1;
    }
    return { start: literal.end, end: literal.end };
  }

  private advance(length: number): Span {
    const start = this.offset;
    this.offset = Math.min(start + length, this.literal.end);
    return { start, end: this.offset };
  }
}

function* charactersOf(text: string): Generator<Span> {
  let start = 0;
  for (const { length } of text) {
    yield { start, end: start + length };
    start += length;
  }
}

/** Empty parts, as after a last separator, are left out. */
export function splitLiteral(text: string, literal: Literal, splitting: Splitting): Literal[] {
  const { separators, trims } = splitting;
  const alignment = new Alignment(text, literal);
  const placesOf = (span: Span): Span[] =>
    Array.from(textOf(literal.text, span), (character) => alignment.take(character));
  const parts: Literal[] = [];
  let done = 0;
  for (const whole of separators ? partsOf(literal.text, separators) : charactersOf(literal.text)) {
    const part = trims ? trimSpan(literal.text, whole) : whole;
    if (!isEmpty(part)) {
      placesOf({ start: done, end: part.start });
      const places = placesOf(part);
      const { end } = places[places.length - 1];
      parts.push({ kind: 'string', start: places[0].start, end, text: textOf(literal.text, part) });
      done = part.end;
    }
  }
  return parts;
}
