import { hashKey } from '../hash-functions/default-hash';
import { keysOfOneType, type Key } from './key';

/**
 * Keys by position, which need not exist as values: ten million strings take far longer to make and
 * to collect than to hash where they stand in a text.
 */
export abstract class KeyColumn implements Iterable<Key> {
  abstract readonly length: number;
  abstract at(position: number): Key;
  /** As `hashKey` of the key at that position. */
  abstract hash(position: number, seed: number): void;

  *[Symbol.iterator](): Iterator<Key> {
    for (let position = 0; position < this.length; position++) {
      yield this.at(position);
    }
  }
}

class ArrayColumn extends KeyColumn {
  readonly length: number;

  constructor(private readonly keys: readonly Key[]) {
    super();
    this.length = keys.length;
  }

  at(position: number): Key {
    return this.keys[position];
  }

  hash(position: number, seed: number): void {
    hashKey(this.keys[position], seed);
  }
}

export function columnOf(keys: Iterable<Key>): KeyColumn {
  return keys instanceof KeyColumn ? keys : new ArrayColumn(keysOfOneType(keys));
}
