import { RefusalError } from '../../structures/core/errors';
import type { PausedFrame } from '../paused-frame';
import { Budget } from './limits';

const PAGE_BYTES = 4096;
export const WORD_BYTES = 8;

/** The read has used up its requests or its time. */
export class OutOfBudget extends Error {}

/**
 * The memory of a 64-bit little-endian program, read by viewing each page as an array. Not every
 * debugger has a request for memory, and a page that can be read at all can be read whole.
 */
export class NativeMemory {
  private readonly pages = new Map<bigint, Buffer>();
  private readonly budget = new Budget();

  constructor(private readonly frame: PausedFrame) {}

  async wordAt(address: bigint): Promise<bigint> {
    return (await this.bytesAt(address, WORD_BYTES)).readBigUInt64LE();
  }

  async bytesAt(address: bigint, length: number): Promise<Buffer> {
    const offset = Number(address % BigInt(PAGE_BYTES));
    const pages: Buffer[] = [];
    for (let covered = -offset; covered < length; covered += PAGE_BYTES) {
      const start = address + BigInt(covered);
      pages.push(this.pages.get(start) ?? (await this.readPage(start)));
    }
    return (pages.length === 1 ? pages[0] : Buffer.concat(pages)).subarray(offset, offset + length);
  }

  private async readPage(start: bigint): Promise<Buffer> {
    if (!this.budget.spend()) {
      throw new OutOfBudget();
    }
    const wordCount = PAGE_BYTES / WORD_BYTES;
    const { variablesReference } = await this.frame.evaluate(
      `*(unsigned long long(*)[${wordCount}])${start}`,
    );
    const words = await this.frame.variables(variablesReference);
    if (words.length < wordCount || !/^(?:\d+|0x[\da-f]+)$/i.test(words[0].value)) {
      throw new RefusalError(`The memory at 0x${start.toString(16)} cannot be read.`);
    }
    const page = Buffer.alloc(PAGE_BYTES);
    words
      .slice(0, wordCount)
      .forEach(({ value }, word) => page.writeBigUInt64LE(BigInt(value), word * WORD_BYTES));
    this.pages.set(start, page);
    return page;
  }
}
