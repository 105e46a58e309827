// Strings hash and order by their UTF-8 bytes. TextEncoder would turn every lone surrogate into
// U+FFFD and so merge distinct keys; here each takes the three bytes of its own code point.

const MAX_BYTES_PER_CODE_UNIT = 3;

/** Encodes one string after another into the same buffer. */
export class Utf8Buffer {
  bytes = new Uint8Array(256);
  view = new DataView(this.bytes.buffer);

  /** Puts `text` at the start of `bytes` and returns its length there. */
  encode(text: string): number {
    if (this.bytes.length < text.length * MAX_BYTES_PER_CODE_UNIT) {
      this.bytes = new Uint8Array(text.length * MAX_BYTES_PER_CODE_UNIT);
      this.view = new DataView(this.bytes.buffer);
    }
    const bytes = this.bytes;
    let length = 0;
    for (let position = 0; position < text.length; position++) {
      const code = text.codePointAt(position) ?? 0;
      if (code < 0x80) {
        bytes[length++] = code;
        continue;
      }
      if (code < 0x800) {
        bytes[length++] = 0xc0 | (code >> 6);
      } else if (code < 0x10000) {
        bytes[length++] = 0xe0 | (code >> 12);
        bytes[length++] = continuationByte(code >> 6);
      } else {
        bytes[length++] = 0xf0 | (code >> 18);
        bytes[length++] = continuationByte(code >> 12);
        bytes[length++] = continuationByte(code >> 6);
        position++;
      }
      bytes[length++] = continuationByte(code);
    }
    return length;
  }
}

function continuationByte(bits: number): number {
  return 0x80 | (bits & 0x3f);
}
