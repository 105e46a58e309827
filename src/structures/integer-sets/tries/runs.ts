// The buckets of a y-fast trie: sorted runs of offsets, each in a row of one typed array.
import { emptyArray } from '../../core/key-cells';
import { BYTES_PER_REFERENCE } from '../../core/memory';

/** The number of a row. */
export type Run = number;

// A row: the run's boundary in the trie, its number of keys, and then its offsets.
const START = 0;
const LENGTH = 1;
const FIRST_OFFSET = 2;

const GROWTH = 1.25;
const NARROW_BITS = 32;

export class Runs {
  private cells: Uint32Array | BigUint64Array;
  /** Beside `cells`, from the first value on. */
  private values: unknown[] | undefined;
  private readonly rowLength: number;
  private readonly freeRows: number[] = [];
  private rowsInUse = 0;

  constructor(bits: number, longestRun: number) {
    this.rowLength = FIRST_OFFSET + longestRun;
    this.cells = bits <= NARROW_BITS ? new Uint32Array(0) : new BigUint64Array(0);
  }

  get bytes(): number {
    return this.cells.byteLength + BYTES_PER_REFERENCE * (this.values?.length ?? 0);
  }

  create(start: bigint): Run {
    const run = this.freeRows.pop() ?? this.addRow();
    this.write(run * this.rowLength + START, start);
    this.setLength(run, 0);
    return run;
  }

  startOf(run: Run): bigint {
    return BigInt(this.cells[run * this.rowLength + START]);
  }

  lengthOf(run: Run): number {
    return Number(this.cells[run * this.rowLength + LENGTH]);
  }

  /** For a position within the run. */
  offsetAt(run: Run, position: number): bigint {
    return BigInt(this.cells[this.cellOf(run, position)]);
  }

  holdsAt(run: Run, position: number, offset: bigint): boolean {
    return position < this.lengthOf(run) && this.offsetAt(run, position) === offset;
  }

  offsetsOf(run: Run): bigint[] {
    return Array.from({ length: this.lengthOf(run) }, (_, position) =>
      this.offsetAt(run, position),
    );
  }

  valueAt(run: Run, position: number): unknown {
    return this.values?.[this.cellOf(run, position)];
  }

  /** Without a value, the key keeps the one that it has. */
  replaceValue(run: Run, position: number, value: unknown): void {
    if (value !== undefined) {
      this.values ??= emptyArray(this.cells.length);
      this.values[this.cellOf(run, position)] = value;
    }
  }

  insertAt(run: Run, position: number, offset: bigint, value: unknown): void {
    const length = this.lengthOf(run);
    const cell = this.cellOf(run, position);
    this.copy(cell, cell + 1, length - position);
    this.write(cell, offset);
    this.values?.fill(undefined, cell, cell + 1);
    this.replaceValue(run, position, value);
    this.setLength(run, length + 1);
  }

  removeAt(run: Run, position: number): void {
    const length = this.lengthOf(run) - 1;
    const cell = this.cellOf(run, position);
    this.copy(cell + 1, cell, length - position);
    this.setLength(run, length);
  }

  /** Moves the keys from `position` on to the end of another run. */
  moveTail(run: Run, position: number, target: Run): void {
    const count = this.lengthOf(run) - position;
    const targetLength = this.lengthOf(target);
    this.copy(this.cellOf(run, position), this.cellOf(target, targetLength), count);
    this.setLength(target, targetLength + count);
    this.setLength(run, position);
  }

  /** For a run that is empty. */
  release(run: Run): void {
    this.freeRows.push(run);
  }

  private cellOf(run: Run, position: number): number {
    return run * this.rowLength + FIRST_OFFSET + position;
  }

  /** The values beyond the new end are let go. */
  private setLength(run: Run, length: number): void {
    this.values?.fill(undefined, this.cellOf(run, length), this.cellOf(run, this.lengthOf(run)));
    this.write(run * this.rowLength + LENGTH, BigInt(length));
  }

  private write(cell: number, content: bigint): void {
    if (this.cells instanceof Uint32Array) {
      this.cells[cell] = Number(content);
    } else {
      this.cells[cell] = content;
    }
  }

  private copy(from: number, to: number, count: number): void {
    this.cells.copyWithin(to, from, from + count);
    this.values?.copyWithin(to, from, from + count);
  }

  private addRow(): Run {
    const { cells, rowLength } = this;
    if ((this.rowsInUse + 1) * rowLength > cells.length) {
      const length = rowLength * Math.ceil(GROWTH * this.rowsInUse + 1);
      const grown =
        cells instanceof Uint32Array ? new Uint32Array(length) : new BigUint64Array(length);
      new Uint8Array(grown.buffer).set(new Uint8Array(cells.buffer));
      this.cells = grown;
      this.values = this.values?.concat(emptyArray(length - cells.length));
    }
    return this.rowsInUse++;
  }
}
