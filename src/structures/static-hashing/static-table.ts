// What the static tables share: a perfect hash names one slot, and one comparison with the key
// stored there tells a member from any other key.
import type { Entries } from '../core/distinct-keys';
import { invariant, RefusalError } from '../core/errors';
import { quoteKey, type Key } from '../core/key';
import type { KeyCells } from '../core/key-cells';
import type { Observer } from '../core/observer';

export const NOT_FOUND = -1;

export abstract class StaticTable<Value> {
  observer: Observer | undefined;
  protected abstract readonly slots: KeyCells<Value>;

  constructor(readonly size: number) {}

  /** The key's slot, or -1 for a key outside the set. */
  abstract index(key: Key): number;

  has(key: Key): boolean {
    return this.index(key) !== NOT_FOUND;
  }

  get(key: Key): Value | undefined {
    const slot = this.index(key);
    return slot === NOT_FOUND ? undefined : this.slots.valueAt(slot);
  }

  keys(): IterableIterator<Key> {
    return this.slots.keys();
  }

  check(): void {
    let keyCount = 0;
    for (let slot = 0; slot < this.slots.length; slot++) {
      const key = this.slots.keyAt(slot);
      if (key !== undefined) {
        invariant(this.index(key) === slot, 'each stored key is in the slot that it hashes to');
        keyCount++;
      }
    }
    invariant(keyCount === this.size, 'size counts the stored keys');
  }

  /** The last step of a lookup: `slot` if it holds the canonical `key`, or else -1. */
  protected confirm(slot: number, key: Key): number {
    this.observer?.({
      kind: 'probe',
      at: { unit: 'slot', index: slot },
      key: this.slots.keyAt(slot),
    });
    return this.slots.holds(slot, key) ? slot : NOT_FOUND;
  }

  protected store(slot: number, entries: Entries<Value>, position: number): void {
    const key = entries.keys[position];
    this.slots.put(slot, key, entries.values?.[position]);
    this.observer?.({ kind: 'write', at: { unit: 'slot', index: slot }, key });
  }
}

export function inseparable(first: Key, second: Key): RefusalError {
  return new RefusalError(
    `No function of this family was found that separates ${quoteKey(first)} from ` +
      `${quoteKey(second)}. Use the default hash, or a prime p above every key.`,
  );
}
