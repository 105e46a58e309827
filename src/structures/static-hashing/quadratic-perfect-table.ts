// One universal function into n² cells, after Carter and Wegman. Fewer than half a pair of keys is
// expected to collide, so most draws are perfect. One read a lookup, for quadratic space.
import { distinctEntries } from '../core/distinct-keys';
import { RefusalError } from '../core/errors';
import { canonicalKey, quoteKey, type Key } from '../core/key';
import { KeyCells } from '../core/key-cells';
import type { Layout } from '../core/layout';
import { MAX_CELLS } from '../core/limits';
import { checkOptions, DEFAULT_SEED, type MapOptions, type OptionSpec } from '../core/options';
import { attemptOf } from '../core/progress';
import { Random } from '../core/random';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../core/structure';
import { hashFamilyOf, hashOptions, type HashOptions } from '../hash-functions/families';
import { hashEvent, type HashFunction } from '../hash-functions/hash-function';
import { pairsAmong } from '../hash-functions/spread';
import { reportFailedTry, reportPerfectTry, type Collision } from './quadratic-story';
import { slotsPart } from './slots-part';
import { inseparable, StaticTable } from './static-table';

export interface QuadraticPerfectOptions<Value = unknown> extends HashOptions, MapOptions<Value> {}

export const quadraticPerfectOptions: readonly OptionSpec[] = hashOptions;

/** Each try succeeds at least half of the time, so this many fail only for a deeper reason. */
const MAX_TRIES = 64;
/** Chance needs more tries than this for fewer than one set in 50,000. */
const MOST_TRIES_BY_CHANCE = 12;

export class QuadraticPerfectTable<Value = unknown>
  extends StaticTable<Value>
  implements Structure
{
  protected readonly slots: KeyCells<Value>;
  private readonly hash: HashFunction;
  private readonly tries: number;

  constructor(keys: Iterable<Key>, options: QuadraticPerfectOptions<Value> = {}) {
    checkOptions(quadraticPerfectOptions, options);
    const entries = distinctEntries(keys, options.values);
    super(entries.keys.length);
    this.observer = options.observer;

    const slotCount = slotCountFor(this.size);
    const { hash, tries } = findPerfectFunction(entries.keys, slotCount, options);
    this.hash = hash;
    this.tries = tries;
    this.slots = new KeyCells(slotCount);
    options.onStage?.(() => this.layout());
    reportPerfectTry(options, this.slots, tries);
    entries.keys.forEach((key, position) => {
      this.store(hash.cellOf(key, slotCount), entries, position);
    });
  }

  index(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    const slotCount = this.slots.length;
    this.observer?.(hashEvent(this.hash, key, slotCount));
    return this.confirm(this.hash.cellOf(key, slotCount), key);
  }

  stats(): Stats {
    return { bytes: this.slots.bytes, slots: this.slots.length, tries: this.tries };
  }

  figures(): Figure[] {
    const stats = this.stats();
    // Markov's inequality: a draw fails at most as often as pairs are expected to collide.
    const meanTriesBound = 1 / (1 - pairsAmong(this.size) / stats.slots);
    return [
      {
        label: 'tries',
        value: this.tries,
        beside: { label: 'mean at most', value: meanTriesBound },
      },
      { label: 'slots', value: stats.slots },
      { label: 'slots in use', value: mean(this.size, stats.slots), isShare: true },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  warnings(): string[] {
    if (this.tries <= MOST_TRIES_BY_CHANCE) {
      return [];
    }
    return [
      `The hash function spreads these keys far worse than chance: it took ${this.tries} tries, ` +
        'where fewer than 2 are expected. Try another hash function.',
    ];
  }

  layout(): Layout {
    return [slotsPart(this.slots, 'With n² slots for n keys, most functions have no collision.')];
  }
}

function slotCountFor(keyCount: number): number {
  if (keyCount ** 2 > MAX_CELLS) {
    throw new RefusalError(
      `${keyCount} keys would need ${keyCount ** 2} slots. A quadratic table takes at most ` +
        `${Math.floor(Math.sqrt(MAX_CELLS))} keys. Use fks or perfect-hash, in linear space.`,
    );
  }
  return Math.max(1, keyCount ** 2);
}

function findPerfectFunction(
  keys: readonly Key[],
  slotCount: number,
  options: QuadraticPerfectOptions,
): { hash: HashFunction; tries: number } {
  const family = hashFamilyOf(options);
  const random = new Random(options.seed ?? DEFAULT_SEED);
  for (let tries = 1; ; tries++) {
    const hash = family.draw(random, options);
    const collision = findCollision(keys, hash, slotCount);
    attemptOf(options.onProgress, tries)?.(1);
    if (!collision) {
      return { hash, tries };
    }
    reportFailedTry(options, keys, collision, tries);
    if (!family.seeded) {
      throw fixedCollision(...collision.pair, slotCount);
    }
    if (tries === MAX_TRIES) {
      throw options.a === undefined
        ? inseparable(...collision.pair)
        : fixedCollision(...collision.pair, slotCount);
    }
  }
}

/** Sorting n slot numbers is far cheaper than clearing n² slots for each try. */
function findCollision(
  keys: readonly Key[],
  hash: HashFunction,
  slotCount: number,
): Collision | undefined {
  const slotOfKey = Int32Array.from(keys, (key) => hash.cellOf(key, slotCount));
  const sorted = slotOfKey.slice().sort();
  const shared = sorted.find((slot, rank) => slot === sorted[rank + 1]);
  if (shared === undefined) {
    return undefined;
  }
  const pair: [Key, Key] = [keys[slotOfKey.indexOf(shared)], keys[slotOfKey.lastIndexOf(shared)]];
  return { slotOfKey, slot: shared, pair };
}

function fixedCollision(first: Key, second: Key, slotCount: number): RefusalError {
  return new RefusalError(
    `This hash function is fixed, and sends ${quoteKey(first)} and ${quoteKey(second)} to the ` +
      `same one of ${slotCount} slots. Use the default hash, which can be drawn again.`,
  );
}
