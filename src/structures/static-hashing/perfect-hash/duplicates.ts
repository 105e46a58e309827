import { DistinctKeys } from '../../core/distinct-keys';
import { canonicalKey, DuplicateKeyError, type Key } from '../../core/key';

/** Equal keys make a build fail, so only then are its `suspects` searched: positions, rising. */
export function refuseDuplicates(suspects: Int32Array, keyAt: (position: number) => Key): void {
  const distinct = new DistinctKeys();
  for (const position of suspects) {
    const key = canonicalKey(keyAt(position));
    const earlier = distinct.add(key);
    if (earlier >= 0) {
      throw new DuplicateKeyError(key, suspects[earlier], position);
    }
  }
}
