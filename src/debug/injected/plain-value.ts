import type { HeapValue } from '../../protocol/captures';

export type PlainValue = typeof plainValue;

/** Anything but an object. */
export function plainValue(value: unknown): HeapValue {
  const LONGEST_STRING = 16_000;
  if (typeof value === 'string') {
    return value.length > LONGEST_STRING ? `${value.slice(0, LONGEST_STRING)}…` : value;
  }
  if (value === null || value === undefined) {
    return null;
  }
  if (typeof value === 'bigint') {
    return { big: String(value) };
  }
  if (Number.isSafeInteger(value)) {
    return value as number;
  }
  return { text: typeof value === 'function' ? 'function' : String(value) };
}
