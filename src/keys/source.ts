import { RefusalError } from '../structures/core/errors';
import { formatNumber } from '../structures/core/wording';
import { MAX_INPUT_BYTES, MAX_KEYS, MAX_NESTING } from './limits';
import { LineIndex } from './lines';
import type { Span } from './span';

/** A text to read keys from. */
export class Source {
  readonly whole: Span;
  /** What the user should know about how the text was decoded. */
  readonly notes: string[] = [];

  constructor(
    readonly text: string,
    /** For messages, and its ending tells the format. */
    readonly name: string,
    /** The editor's name for the language, where there is an editor. */
    readonly languageId?: string,
    readonly lines: LineIndex = new LineIndex(text),
  ) {
    this.whole = { start: 0, end: text.length };
    if (text.length > MAX_INPUT_BYTES) {
      throw tooLarge(name);
    }
  }

  /** The same file with some of its text hidden. Every offset stays on its line. */
  showing(visibleText: string): Source {
    return new Source(visibleText, this.name, this.languageId, this.lines);
  }

  /** Shows the stretch alone, on lines of its own. */
  showingOnly({ start, end }: Span): Source {
    const before = start > 0 ? '\n'.padStart(start) : '';
    return this.showing(before + this.text.slice(start, end));
  }

  /** "keywords.ts:12". */
  placeOf(offset: number): string {
    return `${this.name}:${this.lines.lineNumberAt(offset)}`;
  }

  refusalAt(offset: number, cause: string): RefusalError {
    return new RefusalError(`${this.placeOf(offset)}: ${cause}`);
  }
}

export function tooLarge(name: string): RefusalError {
  return new RefusalError(`${name} is larger than the limit of ${MAX_INPUT_BYTES / 2 ** 20} MB.`);
}

export function tooManyKeys(source: Source, offset: number): RefusalError {
  const limit = formatNumber(MAX_KEYS);
  return source.refusalAt(offset, `The list passes the limit of ${limit} keys here.`);
}

export function tooDeep(source: Source, offset: number): RefusalError {
  return source.refusalAt(offset, `Nesting passes the limit of ${MAX_NESTING} levels here.`);
}
