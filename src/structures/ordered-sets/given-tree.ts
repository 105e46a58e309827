// What every tree asks of a shape that it is given.
import { RefusalError } from '../core/errors';
import type { Given, GivenNode } from '../core/given';
import { canonicalKey, keyTypeOf, mixedKeyTypes, quoteKey, type Key } from '../core/key';

export function refuseUnless(holds: boolean, fault: () => string): asserts holds {
  if (!holds) {
    throw new RefusalError(fault());
  }
}

/** Undefined for an empty tree. */
export function rootOf({ tree, buckets }: Given): GivenNode | undefined {
  refuseUnless(buckets === undefined, () => 'A tree cannot start from the cells of a table.');
  return tree?.keys.length === 0 && tree.children.length === 0 ? undefined : tree;
}

/** The canonical key, which must have the type of `example` if there is one. */
export function keyLike(anyKey: Key, example: Key | undefined): Key {
  const key = canonicalKey(anyKey);
  if (example !== undefined && keyTypeOf(key) !== keyTypeOf(example)) {
    throw mixedKeyTypes(example, key);
  }
  return key;
}

export function nameOfKeys(keys: readonly Key[]): string {
  return `[${keys.map(quoteKey).join(' ')}]`;
}

export function refuseNote(name: string, note: string | undefined): void {
  refuseUnless(
    !note,
    () => `${name} has the note ${quoteKey(note ?? '')}, but the nodes of this tree have none.`,
  );
}

/** A decimal number, also with the minus sign that pictures use. */
export function numberIn(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  const isNumber = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(plain);
  return isNumber && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}
