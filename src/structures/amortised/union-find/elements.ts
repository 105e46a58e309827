import { DistinctKeys } from '../../core/distinct-keys';
import { canonicalKey, type Key } from '../../core/key';
import { KeyTypeGuard } from '../../core/key-cells';

export const NO_ELEMENT = -1;

/** Numbers the elements from 0. Consecutive integers need no table for that. */
export class Elements {
  count = 0;

  private first = 0;
  /** Undefined while the elements are `first`, `first + 1`, and so on. */
  private table: DistinctKeys | undefined = undefined;
  private readonly keyType = new KeyTypeGuard(undefined);

  constructor(private readonly expectedCount: number) {}

  get bytes(): number {
    return this.table?.bytes ?? 0;
  }

  numberOf(key: Key): number {
    if (this.table) {
      return this.table.positionOf(canonicalKey(key));
    }
    const value = typeof key === 'number' && (key | 0) === key ? key : canonicalKey(key);
    const number = typeof value === 'number' ? value - this.first : NO_ELEMENT;
    return number >= 0 && number < this.count ? number : NO_ELEMENT;
  }

  keyOf(number: number): Key {
    return this.table ? this.table.keys[number] : this.first + number;
  }

  /** The key must be new. */
  add(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.count);
    if (this.count === 0 && typeof key === 'number') {
      this.first = key;
    }
    if (!this.table && key !== this.first + this.count) {
      this.table = new DistinctKeys(Math.max(this.count, this.expectedCount));
      for (let number = 0; number < this.count; number++) {
        this.table.add(this.first + number);
      }
    }
    this.table?.add(key);
    return this.count++;
  }
}
