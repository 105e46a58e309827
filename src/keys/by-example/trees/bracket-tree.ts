// A tree of places from brackets and separators alone: for JSON, macros and unknown languages.
import { endOfLogicalLine } from '../../lines';
import { textOf } from '../../span';
import { endOfMatch, type Notation } from '../notation';
import { tokensOf, type Token } from '../tokens';
import { addChild, ARGUMENTS, ITEM, rootFor, type Place } from './place';

const OPENING = '([{';
const CLOSING = ')]}';
const SEPARATORS = ',;';
/** After one of these, an item goes on in the next line. */
const CONTINUING = ':=>';
const MACRO = 'macro';
const MACRO_START = /#[ \t]*define\b/y;

class BracketTree {
  private readonly root: Place;
  private group: Place;
  private item: Place | undefined;
  private previous: Token | undefined;
  private macro: Place | undefined;

  constructor(private readonly text: string) {
    this.root = this.group = rootFor(text);
  }

  build(notation: Notation): Place {
    for (const token of tokensOf(this.text, notation)) {
      if (this.macro && token.start >= this.macro.end) {
        this.closeMacro(this.macro);
      }
      if (token.kind === 'break') {
        this.breakLine();
      } else if (token.kind !== 'comment') {
        this.take(token);
        this.previous = token;
      }
    }
    while (this.group !== this.root) {
      this.close(this.text.length);
    }
    return this.root;
  }

  private take(token: Token): void {
    const mark = this.text[token.start];
    if (token.kind !== 'mark') {
      this.add(token.kind, token);
    } else if (OPENING.includes(mark)) {
      this.open(mark, token);
    } else if (CLOSING.includes(mark) && this.group !== this.root && this.group !== this.macro) {
      this.close(token.end);
    } else if (SEPARATORS.includes(mark)) {
      this.item = undefined;
    } else if (!this.macro && endOfMatch(MACRO_START, this.text, token.start)) {
      this.openMacro(token);
    } else if (mark !== '\\') {
      this.itemFor(token);
    }
  }

  private breakLine(): void {
    if (!CONTINUING.includes(this.previousMark ?? ' ')) {
      this.item = undefined;
    }
  }

  private get previousMark(): string | undefined {
    return this.previous?.kind === 'mark' ? textOf(this.text, this.previous) : undefined;
  }

  private itemFor({ start, end }: Token): Place {
    const isStatement = this.group === this.root || this.group === this.macro;
    const position = isStatement ? undefined : (this.group.children?.length ?? 0);
    this.item ??= addChild(this.group, { type: ITEM, start, end, position });
    this.item.end = end;
    return this.item;
  }

  private add(type: string, token: Token): Place {
    const { start, end } = token;
    const item = this.itemFor(token);
    const isFirst = item.start === start;
    return addChild(item, {
      type,
      start,
      end,
      role: isFirst ? '' : (this.previousMark ?? ''),
      label: isFirst ? undefined : { start: item.start, end: start },
      position: item.children?.length ?? 0,
    });
  }

  private open(bracket: string, token: Token): void {
    const isCall = bracket === '(' && this.item !== undefined && this.previous?.kind === 'word';
    this.group = this.add(isCall ? ARGUMENTS : bracket, token);
    if (isCall) {
      this.group.label = this.previous;
    }
    this.item = undefined;
  }

  private close(end: number): void {
    this.group.end = end;
    this.item = this.group.parent ?? this.root;
    this.item.end = end;
    this.group = this.item.parent ?? this.root;
  }

  /** The body of a C macro is a list of its own, though no brackets say so. */
  private openMacro(token: Token): void {
    this.item = undefined;
    this.macro = this.group = this.add(MACRO, token);
    this.macro.end = endOfLogicalLine(this.text, token.start);
    this.item = undefined;
  }

  private closeMacro(macro: Place): void {
    const end = this.previous?.end ?? macro.end;
    while (this.group !== macro) {
      this.close(end);
    }
    this.close(end);
    this.item = this.macro = undefined;
  }
}

export function bracketTree(text: string, notation: Notation): Place {
  return new BracketTree(text).build(notation);
}
