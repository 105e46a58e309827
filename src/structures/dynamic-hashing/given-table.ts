// What every table checks of a given one, before it asks whether the keys are in their places.
import { DistinctKeys } from '../core/distinct-keys';
import { RefusalError } from '../core/errors';
import type { Given } from '../core/given';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../core/key';
import { MAX_CELLS } from '../core/limits';
import { countOf } from '../core/wording';

export interface GivenTable {
  length: number;
  /** Canonical and distinct, in the order of the table. */
  keys: Key[];
  /** Of each key, its bucket or cell. */
  places: number[];
  tombstones: number[];
}

/** `cellsOption` is the value of that option, if it is set. A cell takes only one key. */
export function readGivenTable(
  { buckets }: Given,
  unit: 'bucket' | 'cell',
  cellsOption: number | undefined,
): GivenTable {
  if (!buckets) {
    throw new RefusalError('A hash table can start from a table, but not from a tree.');
  }
  requireSize(buckets.length, unit, cellsOption);
  const distinct = new DistinctKeys();
  const places: number[] = [];
  const tombstones: number[] = [];
  buckets.forEach((content, place) => {
    if (content === 'tombstone') {
      tombstones.push(place);
      return;
    }
    if (unit === 'cell' && content.length > 1) {
      throw new RefusalError(
        `Cell ${place} has ${content.length} keys, but a cell holds only one.`,
      );
    }
    for (const key of content.map(canonicalKey)) {
      const earlier = distinct.add(key);
      if (earlier >= 0) {
        throw repeated(key, unit, places[earlier], place);
      }
      places.push(place);
    }
  });
  keysOfOneType(distinct.keys);
  return { length: buckets.length, keys: distinct.keys, places, tombstones };
}

/** `reason` completes the sentence. */
export function refuseTombstones(
  { tombstones }: GivenTable,
  unit: 'Bucket' | 'Cell',
  reason: string,
): void {
  if (tombstones.length > 0) {
    throw new RefusalError(`${unit} ${tombstones[0]} has a tombstone, but ${reason}.`);
  }
}

function requireSize(length: number, unit: string, cellsOption: number | undefined): void {
  const size = `The table has ${countOf(length, unit)}`;
  if (length < 1 || length > MAX_CELLS) {
    throw new RefusalError(`${size}, but must have from 1 to ${MAX_CELLS}.`);
  }
  if (cellsOption !== undefined && cellsOption !== length) {
    throw new RefusalError(`${size}, but the option cells is ${cellsOption}.`);
  }
}

function repeated(key: Key, unit: string, first: number, second: number): RefusalError {
  const where =
    first === second
      ? `twice in ${unit} ${first}`
      : `in ${unit} ${first}, and again in ${unit} ${second}`;
  return new RefusalError(`${quoteKey(key)} is ${where}.`);
}
