// The perfect hash of exported code. It gives up the compactness of the default one for a lookup
// of a dozen instructions that reads the same in any language: each bucket stores a number to XOR
// into its keys' slots (Tarjan and Yao), and each slot stores its key's position in the list.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant } from '../../core/errors';
import { canonicalKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Layout } from '../../core/layout';
import type { Observer } from '../../core/observer';
import { checkOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { mean, type Figure, type Stats, type Structure } from '../../core/structure';
import { NOT_FOUND } from '../static-table';
import { findKeywordHash } from './construction';
import { KeyWords, type Units } from './key-words';
import { findHome, type Home, type KeywordHash } from './keyword-hash';
import { keywordLayout } from './keyword-layout';
import { KeywordStory } from './keyword-story';
import { Placement, type KeySource } from './placement';

export interface KeywordTableOptions<Value = unknown> extends MapOptions<Value> {
  units?: Units;
}

export const keywordTableOptions: readonly OptionSpec[] = [
  {
    name: 'units',
    title: 'units',
    description: 'What the hash reads of a string. Code for Java, C# and JavaScript reads UTF-16.',
    kind: 'choice',
    choices: ['bytes', 'utf-16'],
    default: 'bytes',
  },
];

const SMALLEST_UNSIGNED_ONLY = 0x8000_0000_0000_0000n;

export class KeywordTable<Value = unknown> implements Structure {
  observer: Observer | undefined;
  readonly size: number;
  /** The function alone, which is what code is written from. */
  readonly hash: KeywordHash;

  private readonly tries: number;
  private readonly list: KeyCells<Value>;
  private readonly words: KeyWords;
  private readonly home: Home = { bucket: 0, baseSlot: 0 };

  constructor(keys: Iterable<Key>, options: KeywordTableOptions<Value> = {}) {
    checkOptions(keywordTableOptions, options);
    const { observer, onStage, onProgress, seed } = options;
    const entries = distinctEntries(keys, options.values);
    this.size = entries.keys.length;
    this.list = new KeyCells(this.size);
    entries.keys.forEach((key, position) =>
      this.list.put(position, key, entries.values?.[position]),
    );
    const hasHugeKey = entries.keys.some(
      (key) => typeof key === 'bigint' && key >= SMALLEST_UNSIGNED_ONLY,
    );
    this.words = new KeyWords(options.units, hasHugeKey);
    const listener = observer && new KeywordStory(entries.keys, observer, onStage);
    const { tries, ...hash } = findKeywordHash(this.source, { seed, listener, onProgress });
    this.hash = hash;
    this.tries = tries;
    this.observer = observer;
  }

  /** The key's slot, or -1 for a key outside the set. */
  index(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    if (this.size === 0) {
      return NOT_FOUND;
    }
    const { home, hash } = this;
    findHome(this.words.read(key), hash, home);
    const slot = home.baseSlot ^ hash.displacements[home.bucket];
    if (this.observer) {
      this.report(this.observer, { ...home }, slot);
    }
    return this.list.holds(hash.positions[slot], key) ? slot : NOT_FOUND;
  }

  /** The key's position in the list, or -1: what exported code returns. */
  position(key: Key): number {
    const slot = this.index(key);
    return slot === NOT_FOUND ? NOT_FOUND : this.hash.positions[slot];
  }

  has(key: Key): boolean {
    return this.index(key) !== NOT_FOUND;
  }

  get(key: Key): Value | undefined {
    const position = this.position(key);
    return position === NOT_FOUND ? undefined : this.list.valueAt(position);
  }

  keys(): IterableIterator<Key> {
    return this.list.keys();
  }

  stats(): Stats {
    const { displacements, positions } = this.hash;
    const functionBytes = displacements.byteLength + positions.byteLength;
    return {
      bytes: functionBytes + this.list.bytes,
      functionBytes,
      buckets: displacements.length,
      slots: positions.length,
      tries: this.tries,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    return [
      { label: 'bytes of tables', value: stats.functionBytes },
      { label: 'slots in use', value: mean(this.size, stats.slots), isShare: true },
      { label: 'buckets', value: stats.buckets },
      { label: 'tries', value: stats.tries },
    ];
  }

  /** The table does not store which keys a bucket has, so they are hashed again. */
  layout(): Layout {
    const placement = new Placement(this.source, this.hash);
    for (const bucket of placement.bucketsLargestFirst()) {
      placement.place(bucket, this.hash.displacements[bucket]);
    }
    return keywordLayout(placement, (position) => this.list.keyAt(position));
  }

  check(): void {
    let position = 0;
    for (const key of this.keys()) {
      invariant(this.position(key) === position++, 'each key leads to its own position');
    }
    invariant(position === this.size, 'size counts the stored keys');
    invariant(
      this.hash.positions.length <= Math.max(2, 2 * this.size),
      'half the slots are in use',
    );
  }

  private get source(): KeySource {
    const wordsAt = (position: number): KeyWords =>
      this.words.read(this.list.keyAt(position) as Key);
    return { count: this.size, wordsAt };
  }

  private report(observer: Observer, { bucket, baseSlot }: Home, slot: number): void {
    const displacement = baseSlot ^ slot;
    const position = this.hash.positions[slot];
    observer({ kind: 'compute', name: 'base slot', value: baseSlot });
    observer({
      kind: 'probe',
      at: { unit: 'bucket', index: bucket },
      value: String(displacement),
      text: `Bucket ${bucket} holds ${displacement}, and ${baseSlot} xor ${displacement} is ${slot}.`,
      step: 'bucket',
    });
    observer({
      kind: 'probe',
      at: { unit: 'slot', index: slot },
      value: `position ${position}`,
      step: 'position',
    });
    const at = { unit: 'position', index: position };
    observer({ kind: 'probe', at, key: this.list.keyAt(position) });
  }
}
