import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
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
    if ((await stat(path)).size > MAX_INPUT_BYTES) {
      throw tooLarge(path);
    }
    return await readStream(createReadStream(path, { highWaterMark: CHUNK_BYTES }), path);
  } catch (error) {
    throw error instanceof RefusalError
      ? error
      : new RefusalError(`Cannot read ${path}: ${describeFileError(error)}.`);
  }
}
