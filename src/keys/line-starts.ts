// Where the lines of a text start. LF, CRLF and CR all end a line.
import { AsciiWindow, WINDOW_LENGTH } from './ascii-window';
import { IntegerList } from './integer-list';
import { MAX_KEYS } from './limits';
import { firstWhere } from './span';

export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;

export class LineStarts {
  private readonly found = new IntegerList();
  private window: AsciiWindow | undefined = undefined;
  private searchedUpTo = 0;

  constructor(private readonly text: string) {
    this.found.reserve(Math.min(text.length, MAX_KEYS) + 1);
    this.found.push(0);
  }

  /** Of a line counted from 0. Past the last line, it is one beyond the end of the text. */
  at(line: number): number {
    while (line >= this.found.length && this.searchedUpTo < this.text.length) {
      this.searchOn();
    }
    return line < this.found.length ? this.found.at(line) : this.text.length + 1;
  }

  /** How many start at the offset or before it. */
  countUpTo(offset: number): number {
    while (this.searchedUpTo < Math.min(offset, this.text.length)) {
      this.searchOn();
    }
    return firstWhere(this.found.length, (line) => this.found.at(line) > offset);
  }

  private searchOn(): void {
    const { text, found, searchedUpTo: start } = this;
    const length = Math.min(WINDOW_LENGTH, text.length - start);
    const window = (this.window ??= new AsciiWindow(text));
    window.moveTo(start);
    for (let offset = 0; offset < length; offset++) {
      const byte = window.view.getUint8(offset);
      const next = start + offset + 1;
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && text[next] !== '\n')) {
        found.push(next);
      }
    }
    this.searchedUpTo = start + length;
  }
}
