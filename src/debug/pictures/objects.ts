// The picture that is always true: the objects as boxes, and their references as arrows.
import type { HeapValue } from '../../protocol/heap';
import type { ObjectBox, ObjectRow, ObjectsPart } from '../../protocol/parts';
import { formatNumber } from '../../wording/wording';
import type { Heap } from '../heap/heap';
import { keyOf, labelOf, NOT_READ } from '../heap/labels';
import { idOf, isReference } from '../heap/values';
import type { Pointers } from './pointers';

const PREVIEW_DEPTH = 1;
/** A variable that is no object has a box too. */
const PLAIN_BOX = 0;

export function objectsPart(heap: Heap, pointers: Pointers, expression: string): ObjectsPart {
  const { root } = heap.capture;
  const plainBox = {
    title: expression,
    rowCount: 1,
    rowAt: () => rowOf(heap, 'value', root),
  };
  return {
    kind: 'objects',
    title: 'Objects',
    unit: 'object',
    caption: 'Each box is an object, and each arrow a reference.',
    roots: [isReference(root) ? idOf(root) : PLAIN_BOX],
    boxAt: (id) =>
      isReference(root) ? { ...boxOf(heap, [id]), pointers: pointers.to([id]) } : plainBox,
  };
}

function rowOf(heap: Heap, name: string, value: HeapValue): ObjectRow {
  const hasBox = isReference(value) && !heap.isUnread(value);
  return {
    name,
    text: labelOf(heap, value, PREVIEW_DEPTH),
    target: hasBox ? idOf(value) : undefined,
  };
}

function titleOf(heap: Heap, object: HeapValue): string {
  const type = heap.typeOf(object);
  if (!type?.holds) {
    return type?.name ?? NOT_READ;
  }
  const [count, { length }] = [formatNumber(heap.countOf(object)), heap.detailsOf(object)];
  const whole = length === null ? 'more' : formatNumber(length ?? 0);
  return `${type.name} (${length === undefined ? count : `${count} of ${whole}`})`;
}

function boxOf(heap: Heap, object: HeapValue): ObjectBox {
  const type = heap.typeOf(object);
  const fields = type?.fields ?? [];
  const values = type?.holds === 'map' ? heap.entriesOf(object)?.values : undefined;
  function itemRow(index: number): ObjectRow {
    const item = heap.itemOf(object, index) ?? null;
    if (values) {
      return rowOf(heap, String(keyOf(heap, item)), values[index]);
    }
    return rowOf(heap, type?.holds === 'set' ? '•' : String(index), item);
  }
  return {
    title: titleOf(heap, object),
    rowCount: fields.length + heap.countOf(object),
    rowAt: (row) =>
      row < fields.length
        ? rowOf(heap, fields[row], heap.fieldOf(object, fields[row]) ?? null)
        : itemRow(row - fields.length),
  };
}
