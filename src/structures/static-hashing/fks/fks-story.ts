// Tells an observer how an FKS table is built. It exists only while someone watches.
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import { quoteKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Bucket, Cell, Layout } from '../../core/layout';
import type { Observer, StageListener } from '../../core/observer';
import { countOf } from '../../core/wording';
import { fksLayout } from './fks-layout';

export class FksStory {
  private tries = 0;
  private hashedKeys = 0;
  private isAcceptable = false;

  constructor(
    private readonly keys: readonly Key[],
    private readonly observer: Observer,
    private readonly onStage: StageListener | undefined,
  ) {}

  firstLevelBegun(bucketOfKey: Int32Array, bucketCount: number): void {
    this.hashedKeys = 0;
    this.onStage?.(() => {
      const buckets = groupBy(bucketOfKey.subarray(0, this.hashedKeys), bucketCount);
      return this.layoutOf(buckets, new KeyCells(0), () => []);
    });
    this.observer({
      kind: 'compute',
      name: 'try',
      value: ++this.tries,
      text: `First level, try ${this.tries}: spread the keys over ${countOf(bucketCount, 'bucket')}.`,
    });
  }

  hashed(position: number, bucket: number): void {
    const key = this.keys[position];
    const text = `${quoteKey(key)} hashes to bucket ${bucket}.`;
    this.hashedKeys++;
    this.observer({ kind: 'write', at: { unit: 'bucket', index: bucket }, key, text });
  }

  squaresSummed(sum: number, acceptable: number): void {
    this.isAcceptable = sum <= acceptable;
    const limit = Math.floor(acceptable);
    const verdict = this.isAcceptable
      ? `within the limit of ${limit}, so keep this function`
      : `above the limit of ${limit}`;
    const text = `The squares of the bucket sizes add up to ${sum}, ${verdict}.`;
    this.observer({ kind: 'compute', name: 'sum of squares', value: sum, text });
  }

  secondLevelBegun<Value>(
    buckets: Groups,
    slots: KeyCells<Value>,
    tableOf: (bucket: number) => Cell[],
  ): void {
    this.onStage?.(() => this.layoutOf(buckets, slots, tableOf));
    const opening = this.isAcceptable ? 'Second level:' : 'Go on with the best function tried:';
    this.observer({
      kind: 'compute',
      name: 'number of slots',
      value: slots.length,
      text: `${opening} a bucket of k keys gets a table of at least k² slots, ${slots.length} in all.`,
    });
  }

  bucketBegun(bucket: number, keyCount: number, slotCount: number): void {
    const task = keyCount > 1 ? ': find a function that keeps them apart' : '';
    this.observer({
      kind: 'select',
      at: { unit: 'bucket', index: bucket },
      text: `Bucket ${bucket} has ${countOf(keyCount, 'key')} and ${countOf(slotCount, 'slot')}${task}.`,
    });
  }

  collided(key: Key, slot: number, occupant: Key): void {
    this.observer({
      kind: 'probe',
      at: { unit: 'slot', index: slot },
      key: occupant,
      text: `${quoteKey(key)} collides with ${quoteKey(occupant)} in slot ${slot}, so empty the table and try the next function.`,
    });
  }

  /** A bucket shows its table, and after it the keys that are not in there yet. */
  private layoutOf<Value>(
    buckets: Groups,
    slots: KeyCells<Value>,
    tableOf: (bucket: number) => Cell[],
  ): Layout {
    const bucketAt = (bucket: number): Bucket => {
      const table = tableOf(bucket);
      const placed = new Set(table.map(({ key }) => key));
      const note = table.length > 0 ? 'waits' : undefined;
      const keys = Array.from(membersOf(buckets, bucket), (position) => this.keys[position]);
      const waiting = keys.filter((key) => !placed.has(key)).map((key) => ({ key, note }));
      return { cells: [...table, ...waiting] };
    };
    const keyCountAt = (bucket: number): number => sizeOfGroup(buckets, bucket);
    return fksLayout({ length: buckets.starts.length - 1, keyCountAt, bucketAt }, slots);
  }
}
