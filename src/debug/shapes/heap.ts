// Looks things up in a captured heap.
import { formatNumber } from '../../protocol/wording';
import type { HeapCapture, HeapObject, HeapValue } from '../../protocol/captures';
import {
  canonicalKey,
  MAX_INTEGER_KEY,
  MIN_INTEGER_KEY,
  type Key,
} from '../../structures/core/key';

export function refOf(value: HeapValue | undefined): number | undefined {
  return typeof value === 'object' && value !== null && 'ref' in value ? value.ref : undefined;
}

export function isInteger(value: HeapValue): boolean {
  return (
    typeof value === 'number' || (typeof value === 'object' && value !== null && 'big' in value)
  );
}

/** Whatever is neither a string nor a 64-bit integer becomes the text that it prints as. */
export function keyOfPlain(value: HeapValue): Key {
  if (typeof value !== 'object' || value === null) {
    return value ?? 'null';
  }
  if ('big' in value) {
    const integer = BigInt(value.big);
    return integer >= MIN_INTEGER_KEY && integer <= MAX_INTEGER_KEY
      ? canonicalKey(integer)
      : value.big;
  }
  return 'text' in value ? value.text : `object ${value.ref}`;
}

/** The likeliest first. */
const KEY_NAMES = ['key', 'k', 'first', 'name', 'id', 'word', 'value', 'val', 'data', 'item'];

export class Heap {
  readonly objects: HeapObject[];

  constructor(capture: HeapCapture) {
    this.objects = capture.objects;
  }

  /** Undefined for a plain value, and for an object that was not read. */
  objectOf(value: HeapValue | undefined): HeapObject | undefined {
    return this.objects[refOf(value) ?? -1];
  }

  /** A C++ smart pointer is looked through. */
  fieldOf(object: HeapObject | undefined, name: string): HeapValue | undefined {
    const value = object?.fields.find(([field]) => field === name)?.[1];
    const target = this.objectOf(value);
    return target && /^std::(?:unique|shared)_ptr</.test(target.type)
      ? (target.fields[0]?.[1] ?? null)
      : value;
  }

  /** The key that an entry stands for: itself, the first of a pair, or a field of a record. */
  keyOf(value: HeapValue, keyField: string): Key {
    const object = this.objectOf(value);
    const inner =
      object?.items && !object.isKeyed ? object.items[0] : this.fieldOf(object, keyField);
    return keyOfPlain(inner === undefined ? value : inner);
  }

  /** What was cut short, as sentences. */
  shortfalls(): string[] {
    const cut = this.objects.find(({ length }) => length !== undefined);
    const values = this.objects.flatMap(
      ({ items, fields }) => items ?? fields.map(([, value]) => value),
    );
    const referred = values.reduce<number>(
      (most, value) => Math.max(most, (refOf(value) ?? 0) + 1),
      0,
    );
    const shortfalls: string[] = [];
    if (cut) {
      const read = formatNumber(cut.items?.length ?? 0);
      shortfalls.push(`${read} of ${formatNumber(cut.length ?? 0)} items were read.`);
    }
    if (referred > this.objects.length) {
      const read = formatNumber(this.objects.length);
      shortfalls.push(`${read} of at least ${formatNumber(referred)} objects were read.`);
    }
    return shortfalls;
  }
}

export function likelyKeyField({ fields }: HeapObject): string {
  const plain = fields
    .filter(([, value]) => value !== null && refOf(value) === undefined)
    .map(([name]) => name);
  const named = KEY_NAMES.map((usual) =>
    plain.find((name) => name.toLowerCase().replaceAll('_', '') === usual),
  );
  return named.find(Boolean) ?? plain[0] ?? '';
}
