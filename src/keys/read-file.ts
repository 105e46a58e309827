import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { RefusalError } from '../structures/core/errors';
import { describeFileError } from './file-errors';
import { MAX_INPUT_BYTES } from './limits';
import { tooLarge } from './source';

const CHUNK_BYTES = 1 << 20;

/** Stops at the size limit, so that an endless stream is refused too. */
export async function readStream(stream: Readable, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > MAX_INPUT_BYTES) {
      throw tooLarge(name);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readFileBytes(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (stats.size > MAX_INPUT_BYTES) {
      throw tooLarge(path);
    }
    // In one piece if its size is known, since chunks would take the memory twice.
    if (stats.isFile() && stats.size > 0) {
      return await readFile(path);
    }
    return await readStream(createReadStream(path, { highWaterMark: CHUNK_BYTES }), path);
  } catch (error) {
    throw error instanceof RefusalError
      ? error
      : new RefusalError(`Cannot read ${path}: ${describeFileError(error)}.`);
  }
}
