import type { HeapCapture, HeapObject, HeapValue } from '../../protocol/captures';
import type { PlainValue } from './plain-value';

/** Breadth first, and without running a getter or an iterator of the program's. */
export function captureHeap(
  root: object,
  mostObjects: number,
  mostItems: number,
  plain: PlainValue,
): HeapCapture {
  const queue = [root];
  const ids = new Map([[root, 0]]);
  let itemsLeft = mostItems;

  function valueOf(value: unknown): HeapValue {
    if (typeof value !== 'object' || value === null) {
      return plain(value);
    }
    if (!ids.has(value)) {
      ids.set(value, queue.push(value) - 1);
    }
    return { ref: ids.get(value) as number };
  }

  function own(object: object | null, name: PropertyKey): unknown {
    return object && Object.getOwnPropertyDescriptor(object, name)?.value;
  }

  function withItems(type: string, length: number, itemAt: (index: number) => unknown): HeapObject {
    const items = Array.from({ length: Math.min(length, itemsLeft) }, (_, index) =>
      valueOf(itemAt(index)),
    );
    itemsLeft -= items.length;
    return { type, fields: [], items, length: items.length < length ? length : undefined };
  }

  function describe(object: object): HeapObject {
    const type = String(
      own(
        own(Object.getPrototypeOf(object) as object | null, 'constructor') as object | null,
        'name',
      ) ?? 'Object',
    );
    if (Array.isArray(object)) {
      return withItems(type, object.length, (index) => own(object, index));
    }
    if (ArrayBuffer.isView(object) && !(object instanceof DataView)) {
      const typed = object as Uint8Array;
      return {
        ...withItems(type, typed.length, (index) => typed[index]),
        bits: 8 * typed.BYTES_PER_ELEMENT,
      };
    }
    if (object instanceof Map || object instanceof Set) {
      const prototype = object instanceof Map ? Map.prototype : Set.prototype;
      const keys = prototype.keys.call(object);
      return {
        ...withItems(type, Reflect.get(prototype, 'size', object), () => keys.next().value),
        isKeyed: true,
      };
    }
    const names = Object.keys(object).slice(0, Math.max(0, itemsLeft));
    itemsLeft -= names.length;
    return { type, fields: names.map((name) => [name, valueOf(own(object, name))]) };
  }

  const objects: HeapObject[] = [];
  while (objects.length < Math.min(queue.length, mostObjects) && itemsLeft > 0) {
    objects.push(describe(queue[objects.length]));
  }
  return { kind: 'heap', objects };
}
