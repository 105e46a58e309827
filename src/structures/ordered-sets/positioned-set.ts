// An ordered set in which each key has a position, such as a cell or a node. A structure says how
// to find positions, and the queries follow. Iteration steps on without searching again.
import { canonicalKey, quoteKey, type Key } from '../core/key';
import type { Place } from '../core/observer';
import { compareKeys } from '../core/order';
import { ComparisonSet, LEFT, NONE, RIGHT, type Side } from './comparison-set';

export abstract class PositionedSet<Value> extends ComparisonSet {
  /** Counts the updates. A position is good until the next one. */
  protected updates = 0;
  private restarts = 0;

  // These take canonical keys of the right type, are never asked of an empty set, and may
  // answer NONE.
  protected abstract locate(key: Key): number;
  protected abstract neighbour(key: Key, side: Side, orEqual: boolean): number;
  protected abstract extreme(side: Side): number;
  protected abstract next(position: number): number;

  protected abstract keyAt(position: number): Key;
  protected abstract valueAt(position: number): Value | undefined;
  protected abstract placeOf(position: number): Place;

  has(key: Key): boolean {
    return this.positionOf(key) !== NONE;
  }

  get(key: Key): Value | undefined {
    const position = this.positionOf(key);
    return position === NONE ? undefined : this.valueAt(position);
  }

  predecessor(key: Key): Key | undefined {
    return this.answer('predecessor', this.beside(key, LEFT, false));
  }

  successor(key: Key): Key | undefined {
    return this.answer('successor', this.beside(key, RIGHT, false));
  }

  minimum(): Key | undefined {
    return this.answer('minimum', this.end(LEFT));
  }

  maximum(): Key | undefined {
    return this.answer('maximum', this.end(RIGHT));
  }

  protected positionOf(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    return this.size > 0 && this.couldHold(key) ? this.locate(key) : NONE;
  }

  protected *between(low?: Key, high?: Key): IterableIterator<Key> {
    let position = low === undefined ? this.end(LEFT) : this.beside(low, RIGHT, true);
    while (position !== NONE) {
      const key = this.keyAt(position);
      if (high !== undefined && compareKeys(key, high) > 0) {
        return;
      }
      const { updates, restarts } = this;
      yield key;
      const isUnchanged = updates === this.updates && restarts === this.restarts;
      position = isUnchanged ? this.next(position) : this.beside(key, RIGHT, false);
    }
  }

  /** The contents have been replaced as a whole, by keys of the type of `example`. */
  protected restartWith(example: Key): void {
    this.example = example;
    this.updates = 0;
    this.restarts++;
  }

  /** Reports the read of a position. `remark` completes a sentence that starts with its key. */
  protected probe(position: number, remark: string): void {
    this.observer?.({
      kind: 'probe',
      at: this.placeOf(position),
      key: this.keyAt(position),
      text: `${quoteKey(this.keyAt(position))} ${remark}.`,
    });
  }

  private beside(anyKey: Key, side: Side, orEqual: boolean): number {
    const key = this.comparable(anyKey);
    return this.size === 0 ? NONE : this.neighbour(key, side, orEqual);
  }

  private end(side: Side): number {
    return this.size === 0 ? NONE : this.extreme(side);
  }

  private answer(question: string, position: number): Key | undefined {
    if (position === NONE) {
      return undefined;
    }
    const key = this.keyAt(position);
    this.observer?.({
      kind: 'select',
      at: this.placeOf(position),
      text: `The ${question} is ${quoteKey(key)}.`,
    });
    return key;
  }
}
