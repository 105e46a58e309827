// The stored form of a perfect hash. docs/perfect-hash.md gives the layout.
import { RefusalError } from '../../core/errors';
import { hashBytes, HIGH, latestHash } from '../../hash-functions/default-hash';
import type { Part, Tables } from './geometry';

export const MAGIC = 0x4850534b; // "KSPH"
const VERSION = 1;
/** What the option `smallest` writes. Its own folder reads it. */
export const SMALLEST_VERSION = 2;
const HEADER_BYTES = 11;
const PART_HEADER_BYTES = 6;
export const CHECKSUM_BYTES = 4;

export function serializedSize({ parts }: Tables): number {
  const partBytes = (part: Part): number =>
    PART_HEADER_BYTES + part.pilots.byteLength + part.remap.byteLength;
  return parts.reduce((total, part) => total + partBytes(part), HEADER_BYTES + CHECKSUM_BYTES);
}

/** What every version has around its own tables: the signature, the seed, and the checksum. */
export function framed(
  { size, version, hashSeed }: { size: number; version: number; hashSeed: number },
  writeTables: (cursor: Cursor) => void,
): Uint8Array {
  const bytes = new Uint8Array(size);
  const cursor = new Cursor(bytes);
  cursor.write(4, MAGIC);
  cursor.write(1, version);
  cursor.write(4, hashSeed);
  writeTables(cursor);
  cursor.write(CHECKSUM_BYTES, checksumOf(bytes, cursor.offset));
  return bytes;
}

export function serialize(tables: Tables): Uint8Array {
  const frame = { size: serializedSize(tables), version: VERSION, hashSeed: tables.hashSeed };
  return framed(frame, (cursor) => {
    cursor.write(2, tables.parts.length);
    for (const part of tables.parts) {
      cursor.write(2, part.keyCount);
      cursor.write(2, part.slotCount);
      cursor.write(2, part.pilots.length);
      cursor.writeBytes(part.pilots);
      part.remap.forEach((hole) => cursor.write(2, hole));
    }
  });
}

export function deserialize(bytes: Uint8Array): Tables {
  const cursor = new Cursor(bytes);
  if (cursor.read(4) !== MAGIC) {
    throw new RefusalError('These bytes are not a Keyscope perfect hash: they lack its signature.');
  }
  const version = cursor.read(1);
  if (version !== VERSION) {
    throw new RefusalError(
      `This perfect hash has format version ${version}, and this Keyscope reads versions ` +
        `${VERSION} and ${SMALLEST_VERSION}. It is damaged, or it needs a newer Keyscope.`,
    );
  }
  const hashSeed = cursor.read(4);
  const parts: Part[] = [];
  let firstIndex = 0;
  for (let partsLeft = cursor.read(2); partsLeft > 0; partsLeft--) {
    const part = readPart(cursor, firstIndex);
    parts.push(part);
    firstIndex += part.keyCount;
  }
  checkEnd(cursor, bytes);
  return { hashSeed, parts };
}

/** Only the checksum is left, and it is right. */
export function checkEnd(cursor: Cursor, bytes: Uint8Array): void {
  if (checksumOf(bytes, cursor.offset) !== cursor.read(CHECKSUM_BYTES)) {
    throw damaged('its checksum does not match');
  }
  if (cursor.offset !== bytes.length) {
    throw damaged(`it ends at byte ${cursor.offset}, but ${bytes.length} were given`);
  }
}

function readPart(cursor: Cursor, firstIndex: number): Part {
  const start = cursor.offset;
  const keyCount = cursor.read(2);
  const slotCount = cursor.read(2);
  const bucketCount = cursor.read(2);
  if (keyCount === 0 || bucketCount === 0 || slotCount < keyCount) {
    throw damaged(`the sizes at byte ${start} are impossible`);
  }
  const pilots = new Uint8Array(bucketCount).map(() => cursor.read(1));
  const remap = new Uint16Array(slotCount - keyCount).map(() => cursor.read(2));
  if (remap.some((hole) => hole >= keyCount)) {
    throw damaged(`the part at byte ${start} leads to a slot that does not exist`);
  }
  return { firstIndex, keyCount, slotCount, pilots, remap };
}

function checksumOf(bytes: Uint8Array, length: number): number {
  hashBytes(bytes, length, MAGIC);
  return latestHash[HIGH];
}

export function damaged(cause: string): RefusalError {
  return new RefusalError(`This perfect hash is damaged: ${cause}.`);
}

/** Reads and writes little-endian integers of up to four bytes, one after another. */
export class Cursor {
  offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  write(width: number, value: number): void {
    for (let byte = 0; byte < width; byte++) {
      this.bytes[this.offset++] = value >>> (8 * byte);
    }
  }

  writeBytes(bytes: Uint8Array): void {
    this.bytes.set(bytes, this.offset);
    this.offset += bytes.length;
  }

  read(width: number): number {
    this.expect(width);
    let value = 0;
    for (let byte = 0; byte < width; byte++) {
      value |= this.bytes[this.offset++] << (8 * byte);
    }
    return value;
  }

  /** A copy, which `slice` of a Node buffer would not be. */
  readBytes(length: number): Uint8Array {
    this.expect(length);
    this.offset += length;
    return new Uint8Array(this.bytes.subarray(this.offset - length, this.offset));
  }

  private expect(length: number): void {
    if (this.offset + length > this.bytes.length) {
      throw damaged(`it is cut short after ${this.bytes.length} bytes`);
    }
  }
}
