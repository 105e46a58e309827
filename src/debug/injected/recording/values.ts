import type { HeapCapture } from '../../../protocol/heap';
import type { RecordedKey } from '../../../protocol/recordings';
import type { Kit } from './kit-type';

/** Undefined for an object with private fields, which only the debugger can read. */
export function captureNow(kit: Kit, value: unknown, mostItems: number): HeapCapture | undefined {
  const settings = { mostObjects: mostItems, mostItems, mostDetached: 0, privateFields: {} };
  const { captureHeap, plainValue, describeClass, shadowedFields } = kit;
  const walk = captureHeap(value, [], settings, plainValue, describeClass, shadowedFields);
  const capture = walk.next().value;
  return 'kind' in capture && capture.kind === 'heap' ? capture : undefined;
}

export function recordKey(kit: Kit, key: unknown): RecordedKey {
  const MOST_ITEMS = 100;
  if (typeof key !== 'object' || key === null) {
    return kit.plainValue(key);
  }
  return kit.captureNow(kit, key, MOST_ITEMS) ?? { text: `${kit.describeClass(key).name}(…)` };
}
