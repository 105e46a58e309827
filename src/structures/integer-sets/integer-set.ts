// What all integer sets share: the step from keys to offsets in a universe, and the answers for
// keys outside it. A wider universe needs a new store, so that one insert costs a whole build.
import { distinctEntries } from '../core/distinct-keys';
import { RefusalError } from '../core/errors';
import { canonicalInteger, quoteKey, type IntegerKey, type Key } from '../core/key';
import type { Layout } from '../core/layout';
import type { BuildOptions, MapOptions } from '../core/options';
import { OrderedSet } from '../core/ordered-set';
import { bytesPerKeyFigure, type Figure, type Stats, type Structure } from '../core/structure';
import { observedBy } from '../core/observing';
import {
  firstUniverse,
  outsideFixedUniverse,
  requireRoom,
  universeAround,
  type Capacity,
} from './capacity';
import { mostSampledProbes } from './measure';
import { ABOVE, BELOW, opposite, type Setting, type Side, type Store } from './store';
import { boundsOf } from './universe';

export interface IntegerSetOptions extends BuildOptions {
  universeBits?: number;
}

export interface IntegerMapOptions<Value = unknown> extends IntegerSetOptions, MapOptions<Value> {}

type StoreFactory = (setting: Setting) => Store<IntegerKey>;

export abstract class IntegerSet extends OrderedSet implements Structure {
  protected store: Store<IntegerKey>;
  private readonly isFixed: boolean;

  protected constructor(
    keys: Iterable<Key>,
    options: IntegerMapOptions,
    private readonly capacity: Capacity,
    private readonly createStore: StoreFactory,
  ) {
    super();
    const entries = distinctEntries(keys, options.values);
    const integers = entries.keys.map((key) => this.integerOf(key));
    const universe = firstUniverse(capacity, boundsOf(integers), options.universeBits);
    requireRoom(capacity, universe, integers.length);
    this.isFixed = options.universeBits !== undefined;
    this.store = createStore({ universe, owner: this });
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    loadKeys(this.store, integers, entries.values);
  }

  get size(): number {
    return this.store.size;
  }

  has(key: Key): boolean {
    const offset = this.offsetIfInside(key);
    return offset !== undefined && this.store.has(offset);
  }

  insert(key: Key): boolean {
    return this.add(key, undefined);
  }

  delete(key: Key): boolean {
    const offset = this.offsetIfInside(key);
    return offset !== undefined && this.store.delete(offset);
  }

  predecessor(key: Key): IntegerKey | undefined {
    return this.neighbour(this.integerOf(key), BELOW);
  }

  successor(key: Key): IntegerKey | undefined {
    return this.neighbour(this.integerOf(key), ABOVE);
  }

  minimum(): IntegerKey | undefined {
    return this.keyOf(this.store.extreme(BELOW));
  }

  maximum(): IntegerKey | undefined {
    return this.keyOf(this.store.extreme(ABOVE));
  }

  override range(low: Key, high: Key): IterableIterator<Key> {
    return super.range(this.integerOf(low), this.integerOf(high));
  }

  stats(): Stats {
    return { ...this.store.stats(), universeBits: this.store.universe.bits };
  }

  figures(): Figure[] {
    const beside = this.store.probeBound();
    const probes = mostSampledProbes(this, this.store.sampleSize);
    return [
      { label: 'universe bits', value: this.store.universe.bits },
      { label: 'most probes in sampled predecessors', value: probes, beside },
      ...(this.store.figures?.() ?? []),
      bytesPerKeyFigure(this.stats(), this.size),
    ];
  }

  layout(): Layout {
    return this.store.layout();
  }

  check(): void {
    observedBy(this, undefined, () => this.store.check());
  }

  protected add(anyKey: Key, value: unknown): boolean {
    const key = this.integerOf(anyKey);
    const { universe } = this.store;
    if (!universe.holds(key)) {
      this.growToHold(key);
    } else if (this.size >= this.capacity.maxKeys(universe.bits) && !this.has(key)) {
      requireRoom(this.capacity, universe, this.size + 1);
    }
    return this.store.insert(this.store.offsetOf(key), value);
  }

  protected offsetIfInside(anyKey: Key): IntegerKey | undefined {
    if (typeof anyKey === 'string') {
      return undefined;
    }
    const key = canonicalInteger(anyKey);
    if (this.store.universe.holds(key)) {
      return this.store.offsetOf(key);
    }
    this.reportOutside(key);
    return undefined;
  }

  private neighbour(key: IntegerKey, side: Side): IntegerKey | undefined {
    const { store } = this;
    if (store.universe.holds(key)) {
      return this.keyOf(store.neighbour(store.offsetOf(key), side));
    }
    this.reportOutside(key);
    const sideOfAllKeys = key < store.universe.first ? ABOVE : BELOW;
    return side === sideOfAllKeys ? this.keyOf(store.extreme(opposite(side))) : undefined;
  }

  private reportOutside(key: IntegerKey): void {
    this.observer?.({
      kind: 'compute',
      name: 'universe',
      value: `${this.store.universe.first} to ${this.store.universe.last}`,
      text: `${key} is outside ${this.store.universe}.`,
    });
  }

  private growToHold(key: IntegerKey): void {
    const old = this.store;
    const ends = observedBy(this, undefined, () => [this.minimum() ?? key, this.maximum() ?? key]);
    const bounds = boundsOf([key, ...ends]);
    if (this.isFixed) {
      throw outsideFixedUniverse(this.capacity, old.universe, key, bounds);
    }
    const problem = `The key ${key} is outside ${old.universe}`;
    const universe = universeAround(this.capacity, bounds, problem);
    requireRoom(this.capacity, universe, this.size + 1);
    this.store = observedBy(this, undefined, () => {
      const keys = Array.from(this.keys(), (held) => this.integerOf(held));
      const values = keys.map((held) => old.valueAt?.(old.offsetOf(held)));
      const store = this.createStore({ universe, owner: this });
      loadKeys(store, keys, values);
      return store;
    });
    this.observer?.({
      kind: 'rehash',
      reason: 'the universe is too small',
      size: this.size,
      text: `${key} does not fit, so every key moves to ${universe}.`,
    });
  }

  private keyOf(offset: IntegerKey | undefined): IntegerKey | undefined {
    return offset === undefined ? undefined : this.store.universe.keyOf(offset);
  }

  private integerOf(key: Key): IntegerKey {
    if (typeof key === 'string') {
      throw new RefusalError(`${this.capacity.name} takes integers only, not ${quoteKey(key)}.`);
    }
    return canonicalInteger(key);
  }
}

function loadKeys(
  store: Store<IntegerKey>,
  keys: readonly IntegerKey[],
  values: readonly unknown[] | undefined,
): void {
  const offsets = keys.map((key) => store.offsetOf(key));
  store.load(offsets, values);
}

/** An integer set with a place for a value beside each key. */
export abstract class IntegerMap<Value> extends IntegerSet {
  get(key: Key): Value | undefined {
    const offset = this.offsetIfInside(key);
    return offset === undefined ? undefined : (this.store.valueAt?.(offset) as Value | undefined);
  }

  /** For a key that is there, a given value replaces its own. */
  override insert(key: Key, value?: Value): boolean {
    return this.add(key, value);
  }
}

/** For the sets whose keys are bits of shared words. */
export function refuseValues({ name }: Capacity, options: IntegerMapOptions): void {
  if (options.values !== undefined) {
    throw new RefusalError(`${name} has no place for values. Use y-fast-trie or b-tree.`);
  }
}
