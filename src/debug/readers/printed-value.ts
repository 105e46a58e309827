// Values as debuggers print them.
import type { HeapValue } from '../../protocol/captures';

const NULL = /^(?:null|undefined|None|nil|nullptr|NULL|0x0+)(?: size=\d+| <NULL>)?$/;
const INTEGER = /^(-?\d{1,40})n?(?: '.*')?$/;
/** A `char *` has its address first. */
const QUOTED = /^(?:0x[\da-f]+ )?[a-zA-Z]?(["'])([^]*)\1$/;
const CONTROLS: Record<string, string> = { 0: '\0', n: '\n', r: '\r', t: '\t' };

export function isNull(printed: string): boolean {
  return NULL.test(printed);
}

export function pointerIn(printed: string): string | undefined {
  return /^0x[\da-f]+|(?<=@ )0x[\da-f]+$/i.exec(printed)?.[0];
}

export function heapInteger(value: bigint): HeapValue {
  return Number.isSafeInteger(Number(value)) ? Number(value) : { big: String(value) };
}

export function printedValue(printed: string): HeapValue {
  const digits = INTEGER.exec(printed)?.[1];
  if (digits !== undefined) {
    return heapInteger(BigInt(digits));
  }
  const quoted = QUOTED.exec(printed)?.[2];
  if (quoted !== undefined) {
    return quoted.replace(/\\([0nrt\\"'])/g, (_, escaped: string) => CONTROLS[escaped] ?? escaped);
  }
  return isNull(printed) ? null : { text: printed };
}
