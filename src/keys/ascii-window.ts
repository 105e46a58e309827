// A long text as bytes, one for each character. They are read several times faster than the string,
// and a word at a time. The copy is a window that moves with the reading, so it takes little memory.

export const OUT_OF_SIGHT = -1;

export const WINDOW_LENGTH = 65_536;
/** These would be cut to their low byte, which could pass for ASCII. */
const BEYOND_A_BYTE = /[^\0-\xff]+/g;
const NOT_ASCII = 0x80;
/** Reading that jumps further is not in order, and moving the window would not pay. */
const LONGEST_GAP = 1024;

export class AsciiWindow {
  /** A byte with its top bit set stands for any character beyond ASCII. */
  readonly view: DataView;

  private readonly bytes: Buffer;
  private start = 0;
  private end = 0;
  private latestEnd = 0;

  constructor(private readonly text: string) {
    this.bytes = Buffer.alloc(Math.min(text.length, WINDOW_LENGTH));
    this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length);
  }

  /** Where that stretch of the text starts in the view, or `OUT_OF_SIGHT`. */
  seek(start: number, end: number): number {
    const gap = start - this.latestEnd;
    this.latestEnd = end;
    if (start >= this.start && end <= this.end) {
      return start - this.start;
    }
    if (gap < 0 || gap > LONGEST_GAP || end - start > this.bytes.length) {
      return OUT_OF_SIGHT;
    }
    this.moveTo(start);
    return 0;
  }

  moveTo(start: number): void {
    const stretch = this.text.slice(start, start + this.bytes.length);
    this.bytes.write(stretch, 'latin1');
    for (const { index, 0: run } of stretch.matchAll(BEYOND_A_BYTE)) {
      this.bytes.fill(NOT_ASCII, index, index + run.length);
    }
    this.start = start;
    this.end = start + stretch.length;
  }
}
