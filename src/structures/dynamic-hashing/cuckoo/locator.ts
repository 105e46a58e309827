// From a key to its places. With the difference rule, which is due to Pagh, the second block is
// q(x) − h1(x), so either block follows from the other and one hash value.
import { scaleToRange, scramble } from '../../core/bits';
import type { Key } from '../../core/key';
import type { Random } from '../../core/random';
import { hashKey, HIGH, latestHash, LOW } from '../../hash-functions/default-hash';
import { hashFamilyOf, type HashOptions } from '../../hash-functions/families';
import { quotientCell } from '../../hash-functions/textbook';
import { usesDifference, type Shape } from './shape';

/** A prime range wide enough to keep nearly all that a hash function knows of a key. */
const WORD_RANGE = 0x7fff_ffff;

/** The hash functions of one table, when they are not the default ones. */
interface NamedHashes {
  firstPlace(key: Key, range: number): number;
  /** 32 bits for a further choice. */
  word(key: Key, choice: number): number;
}

/**
 * A family that cannot be drawn twice would give a key the same place twice. Its further places
 * come from mixing its one value, so keys that it does not tell apart share all their places.
 */
function drawNamedHashes(options: HashOptions, seeds: Int32Array, random: Random): NamedHashes {
  const family = hashFamilyOf(options);
  const functions = Array.from(seeds, () => family.draw(random, options));
  return {
    firstPlace: (key, range) => functions[0].cellOf(key, range),
    word: (key, choice) => scramble(functions[choice].cellOf(key, WORD_RANGE) ^ seeds[choice]),
  };
}

export class Locator {
  /** The q(x) of the latest key, before it is cut down to the range. */
  fingerprint = 0;

  private readonly seeds: Int32Array;
  private readonly named: NamedHashes | undefined;
  private readonly usesDifference: boolean;
  private readonly usesQuotient: boolean;
  /** The places that one hash function chooses from. */
  private readonly range: number;
  /** Places from the start of one table to the next, or 0 if all choices share a table. */
  private readonly tableStep: number;

  constructor(shape: Shape, placeCount: number, options: HashOptions, random: Random) {
    const isDefault = (options.hash ?? 'default') === 'default';
    this.seeds = Int32Array.from({ length: shape.choices }, () => random.word());
    this.named = isDefault ? undefined : drawNamedHashes(options, this.seeds, random);
    this.usesDifference = usesDifference(shape);
    this.usesQuotient = shape.secondPlace === 'quotient';
    this.range = shape.kind === 'cell' ? placeCount / shape.choices : placeCount;
    this.tableStep = shape.kind === 'cell' ? this.range : 0;
  }

  /** Writes the key's places into `places`. */
  locate(key: Key, places: Int32Array): void {
    const first = this.named ? this.hashByName(this.named, key) : this.hashByDefault(key);
    places[0] = first;
    if (this.usesDifference) {
      places[1] = this.otherBlock(first, this.fingerprint);
    } else if (this.usesQuotient) {
      places[1] = this.tableStep + quotientCell(key, this.range);
    } else {
      places[1] = this.placeInTable(1, this.fingerprint);
    }
    if (places.length > 2) {
      this.locateFurther(key, places);
    }
  }

  /** q(x) alone, which is all that an eviction needs under the difference rule. */
  fingerprintOf(key: Key): number {
    if (this.named) {
      return this.named.word(key, 1);
    }
    hashKey(key, this.seeds[0]);
    return latestHash[LOW];
  }

  otherBlock(block: number, fingerprint: number): number {
    const difference = scaleToRange(fingerprint, this.range) - block;
    return difference < 0 ? difference + this.range : difference;
  }

  /** Returns the first place, and sets the fingerprint. */
  private hashByDefault(key: Key): number {
    hashKey(key, this.seeds[0]);
    this.fingerprint = latestHash[LOW];
    return scaleToRange(latestHash[HIGH], this.range);
  }

  private hashByName(named: NamedHashes, key: Key): number {
    this.fingerprint = named.word(key, 1);
    return named.firstPlace(key, this.range);
  }

  private locateFurther(key: Key, places: Int32Array): void {
    for (let choice = 2; choice < places.length; choice++) {
      places[choice] = this.placeInTable(choice, this.wordOf(key, choice));
    }
  }

  private placeInTable(choice: number, word: number): number {
    return choice * this.tableStep + scaleToRange(word, this.range);
  }

  private wordOf(key: Key, choice: number): number {
    if (this.named) {
      return this.named.word(key, choice);
    }
    hashKey(key, this.seeds[choice]);
    return latestHash[HIGH];
  }
}
