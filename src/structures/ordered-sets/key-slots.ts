// Numbered slots for keys and their values. A slot keeps its number until it is released, which
// gives the nodes of a tree stable names.
import type { Key } from '../core/key';
import { BYTES_PER_REFERENCE } from '../core/memory';

export class KeySlots<Value> {
  readonly keys: Key[] = [];
  /** As long as `keys`, from the first value on. */
  private values: (Value | undefined)[] | undefined;
  private readonly released: number[] = [];

  get bytes(): number {
    const { keys, values, released } = this;
    return BYTES_PER_REFERENCE * (keys.length + (values?.length ?? 0) + released.length);
  }

  take(key: Key, value: Value | undefined): number {
    const slot = this.released.pop() ?? this.keys.length;
    this.keys[slot] = key;
    this.setValue(slot, value);
    return slot;
  }

  release(slot: number): void {
    this.keys[slot] = 0;
    this.setValue(slot, undefined);
    this.released.push(slot);
  }

  valueAt(slot: number): Value | undefined {
    return this.values?.[slot];
  }

  setValue(slot: number, value: Value | undefined): void {
    if (value !== undefined || this.values) {
      this.values ??= this.keys.map(() => undefined);
      this.values[slot] = value;
    }
  }
}
