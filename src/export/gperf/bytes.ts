// gperf knows no encodings. Its input and output are held as "byte text", a character for each byte.
import { cStringOfBytes } from '../languages/c-hash';

const BYTE_TEXT = 'latin1';
const BLANKS = ' \t\r\n\f\v';

export function byteTextOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString(BYTE_TEXT);
}

export function bytesOfByteText(text: string): Buffer {
  return Buffer.from(text, BYTE_TEXT);
}

/** The bytes of ordinary text, in UTF-8. */
export function asByteText(text: string): string {
  return byteTextOf(Buffer.from(text));
}

/** For a message. */
export function asReadable(text: string): string {
  return bytesOfByteText(text).toString();
}

/** `trim` would also take the byte A0, which ends many characters of UTF-8. */
export function trimBlanks(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && BLANKS.includes(text[start])) {
    start++;
  }
  while (end > start && BLANKS.includes(text[end - 1])) {
    end--;
  }
  return text.slice(start, end);
}

export function cLiteral(text: string): string {
  return cStringOfBytes(text, bytesOfByteText);
}
