// For structures whose keys are positions in an array.
import { bitLength } from '../core/bits';
import type { KeyProfile } from '../core/catalog-entry';
import { RefusalError } from '../core/errors';
import { canonicalKey, quoteKey, type Key } from '../core/key';
import type { NumberOption } from '../core/options';

const SHORTEST_LENGTH = 16;

export function lengthOption(longest: number): NumberOption {
  const description = 'The number of positions. If not set, the first power of two above the keys.';
  return { name: 'length', title: 'length', description, kind: 'integer', min: 1, max: longest };
}

export function whyNotPositions({ bounds }: KeyProfile, longest: number): string | undefined {
  return bounds && (bounds.least < 0 || bounds.most >= longest)
    ? `takes only positions from 0 to ${longest - 1}`
    : undefined;
}

export function positionOf(anyKey: Key, length: number): number {
  const key = canonicalKey(anyKey);
  if (typeof key !== 'number' || key < 0 || key >= length) {
    throw new RefusalError(
      `${quoteKey(key)} is not a position from 0 to ${length - 1}. The option length sets their number.`,
    );
  }
  return key;
}

export function isPosition(key: Key, length: number): key is number {
  return typeof key === 'number' && key >= 0 && key < length;
}

export function lengthFor(keys: readonly Key[], longest: number): number {
  const last = keys.reduce<number>((most, key) => Math.max(most, positionOf(key, longest)), 0);
  return Math.max(SHORTEST_LENGTH, 2 ** bitLength(last));
}
