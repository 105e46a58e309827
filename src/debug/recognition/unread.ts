import type { HeapValue } from '../../protocol/heap';
import { countOf, formatNumber } from '../../wording/wording';
import type { Heap } from '../heap/heap';
import { idOf } from '../heap/values';
import type { Reading } from './recogniser';

/** Sentences on what the picture would show, had the read not ended at a limit. */
export function unreadIn(heap: Heap, { containers, nodes = [], beside = [] }: Reading): string[] {
  const sentences: string[] = [];
  const cut = containers.find(
    (container) => !beside.includes(container) && heap.detailsOf(container).length !== undefined,
  );
  if (cut) {
    const [read, { length }] = [formatNumber(heap.countOf(cut)), heap.detailsOf(cut)];
    sentences.push(
      typeof length === 'number'
        ? `${read} of ${countOf(length, 'item')} were read.`
        : `Nothing tells how many items there are, and only ${countOf(heap.countOf(cut), 'item')} could be read.`,
    );
  }
  const unread = new Set<number>();
  const note = (value: HeapValue): unknown => heap.isUnread(value) && unread.add(idOf(value));
  for (const objects of heap.capture.objects.includes(null) ? [containers, nodes] : []) {
    for (const object of objects) {
      note(object);
      heap.forEachValueOf(idOf(object), note);
    }
  }
  if (unread.size > 0) {
    sentences.push(
      `The read ended at its limit, with at least ${countOf(unread.size, 'object')} to go.`,
    );
  }
  return sentences;
}
