// Reads tokens and brackets without a grammar. It serves languages that have none here, the
// bodies of C macros, and code too broken to parse: an unclosed quote spoils only its own line.
import { endOfLine, endOfLogicalLine } from '../lines';
import type { Source } from '../source';
import type { Span } from '../span';
import { numberToken, stringToken, unterminatedToken, type Dialect } from './dialect';
import { matchAt } from './escapes';
import { GroupBuilder, isClosingBracket, isOpeningBracket } from './group-builder';
import { guessGroupKind } from './group-kinds';
import type { Group } from './items';
import { macroBody } from './macros';

/** A backslash at the end of a line continues a macro or a statement. */
const BLANK = /\s+|\\(?=[\r\n])/y;
const NUMBER = /\d(?:[eEpP][+-](?=\d)|\w|\.(?!\.)|'(?=\w)){0,1000}/y;
const WORD = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/uy;
const SYMBOL = /=>|->|::|\.\.\.?|\*\*|[=!]==|[=!<>:+~]=|[^]/uy;

export function scan(source: Source, dialect: Dialect, span: Span = source.whole): Group {
  const builder = new GroupBuilder(source);
  new Scanner(source.text, dialect, builder).scan(span);
  return builder.finish(span.end);
}

export function scanMacroBody(source: Source, dialect: Dialect, span: Span): Group {
  return macroBody(scan(source, { ...dialect, macroHead: undefined }, span), span);
}

export class Scanner {
  /** After one string that never ends, no later one of that kind can: searching again is futile. */
  private readonly endlessOpenings = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly builder: GroupBuilder,
  ) {}

  scan(span: Span): void {
    let offset = this.skipBlanks(span.start);
    while (offset < span.end) {
      offset = this.skipBlanks(
        this.scanMacro(offset) ??
          this.scanWordList(offset) ??
          this.scanString(offset, span.end) ??
          this.scanOther(offset),
      );
    }
  }

  private skipBlanks(start: number): number {
    let offset = start;
    for (;;) {
      const blank =
        matchAt(BLANK, this.text, offset) ?? matchAt(this.dialect.comment, this.text, offset);
      if (!blank) {
        return offset;
      }
      offset += blank[0].length;
    }
  }

  private scanMacro(start: number): number | undefined {
    const { macroHead } = this.dialect;
    const head = macroHead && this.text[start] === '#' && matchAt(macroHead, this.text, start)?.[0];
    if (!head) {
      return undefined;
    }
    const body = { start: start + head.length, end: endOfLogicalLine(this.text, start) };
    const name = /\w+$/.exec(head)?.[0];
    if (name !== undefined) {
      const nameStart = body.start - name.length;
      this.builder.add({ kind: 'symbol', start, end: nameStart, text: '#define' });
      this.builder.add({ kind: 'word', start: nameStart, end: body.start, text: name });
    }
    this.builder.add(scanMacroBody(this.builder.source, this.dialect, body));
    return body.end;
  }

  private scanWordList(start: number): number | undefined {
    const list = this.dialect.wordListAt?.(this.text, start);
    if (list) {
      this.builder.add(list);
    }
    return list?.end;
  }

  /** Adds the string at `start`, with any that join it, and returns its end. */
  private scanString(start: number, limit: number): number | undefined {
    const literals: string[] = [];
    let end = start;
    for (let next = start; next < limit; next = this.skipBlanks(end)) {
      const opening = matchAt(this.dialect.stringStart, this.text, next)?.[0];
      if (opening === undefined) {
        break;
      }
      end = this.endOfString(next, opening);
      // What lies past a macro's body is scanned after it, and must not be taken twice.
      if (end < 0 || end > limit) {
        return this.addUnterminated(start, next);
      }
      literals.push(this.text.slice(next, end));
      if (!this.dialect.joinsStrings) {
        break;
      }
    }
    if (literals.length === 0) {
      return undefined;
    }
    this.builder.add(stringToken(this.dialect, { start, end }, literals));
    return end;
  }

  private endOfString(start: number, opening: string): number {
    if (this.endlessOpenings.has(opening)) {
      return -1;
    }
    const end = this.dialect.endOfString(this.text, start, opening);
    if (end < 0 && opening.length > 1) {
      this.endlessOpenings.add(opening);
    }
    return end;
  }

  private addUnterminated(start: number, quote: number): number {
    const end = endOfLine(this.text, quote);
    this.builder.add(unterminatedToken({ start, end }));
    // The comma was most likely on the same line.
    this.builder.endElement();
    return end;
  }

  private scanOther(start: number): number {
    const number = matchAt(NUMBER, this.text, start)?.[0];
    const word = number === undefined ? matchAt(WORD, this.text, start)?.[0] : undefined;
    const text = number ?? word ?? matchAt(SYMBOL, this.text, start)?.[0] ?? this.text[start];
    const end = start + text.length;
    if (number !== undefined) {
      this.builder.add(numberToken(this.dialect, { start, end }, number));
    } else if (isOpeningBracket(text)) {
      this.builder.open(guessGroupKind(text, this.builder.element, this.dialect), text, start);
    } else if (isClosingBracket(text)) {
      this.builder.closeBracket(text, end);
    } else if (text === ',') {
      this.builder.endElement();
    } else {
      this.builder.add({ kind: word === undefined ? 'symbol' : 'word', start, end, text });
    }
    return end;
  }
}
