// Draws pilot searches while they run. A search knows only hashes, so the keys are kept beside it.
import { membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import type { Key } from '../../core/key';
import type { Bucket, BucketsPart, Cell, Layout, PartHeading } from '../../core/layout';
import type { Place } from '../../core/observer';
import { SLOTS_HEADING } from '../slots-part';
import { NO_OWNER, type PilotSearch } from './pilot-search';
import { BUCKETS, pilotsPart } from './shared-parts';

/** The items that are numbered through all parts. */
type Item = 'bucket' | 'slot' | 'spare';
type Counts = Record<Item, number>;

const NO_ITEMS: Counts = { bucket: 0, slot: 0, spare: 0 };

/** One part and its search. Its methods take buckets and slots as the search numbers them. */
export class SearchedPart {
  readonly first: Counts;
  readonly end: Counts;
  /** For each hole that has been filled, the spare slot that it stands in for. */
  private readonly spareOfHole = new Map<number, number>();
  private readonly holeOfSpare = new Map<number, number>();

  /** `positions` has the positions in `keys` by bucket, in the order of the search's hashes. */
  constructor(
    readonly search: PilotSearch,
    private readonly keys: readonly Key[],
    private readonly positions: Groups,
    previous: SearchedPart | undefined,
  ) {
    this.first = previous?.end ?? NO_ITEMS;
    this.end = {
      bucket: this.first.bucket + search.pilots.length,
      slot: this.first.slot + this.keyCount,
      spare: this.first.spare + search.slotCount - this.keyCount,
    };
  }

  get keyCount(): number {
    return this.positions.members.length;
  }

  noteRemap(spareSlot: number, hole: number): void {
    this.spareOfHole.set(hole, spareSlot);
    this.holeOfSpare.set(spareSlot, hole);
  }

  sizeOf(bucket: number): number {
    return sizeOfGroup(this.positions, bucket);
  }

  keysOf(bucket: number): Key[] {
    return Array.from(membersOf(this.positions, bucket), (position) => this.keys[position]);
  }

  placeOfBucket(bucket: number): Place {
    return { unit: 'bucket', index: this.first.bucket + bucket };
  }

  placeOfSlot(slot: number): Place {
    return slot < this.keyCount
      ? { unit: 'slot', index: this.first.slot + slot }
      : { unit: 'spare slot', index: this.first.spare + slot - this.keyCount };
  }

  isTaken(slot: number): boolean {
    return this.search.ownerOf(this.spareOfHole.get(slot) ?? slot) !== NO_OWNER;
  }

  keyIn(slotOrHole: number): Key | undefined {
    const slot = this.spareOfHole.get(slotOrHole) ?? slotOrHole;
    const owner = this.search.ownerOf(slot);
    if (owner === NO_OWNER) {
      return undefined;
    }
    return this.keysOf(owner)[this.search.slotsOf(owner).indexOf(slot)];
  }

  bucketAt(bucket: number): Bucket {
    const keys = this.keysOf(bucket);
    const slots = this.search.slotsOf(bucket);
    if (keys.length > 0 && this.search.ownerOf(slots[0]) !== bucket) {
      return { label: 'waiting', cells: keys.map((key) => ({ key })) };
    }
    return {
      label: `pilot ${this.search.pilots[bucket]}`,
      cells: keys.map((key, member) => ({ key, note: this.arrowTo(slots[member]) })),
    };
  }

  /** A spare slot holds a key until it is remapped, and then the number of its hole. */
  spareCellAt(slot: number): Cell {
    const hole = this.holeOfSpare.get(slot);
    return hole === undefined
      ? { key: this.keyIn(slot) }
      : { note: this.arrowTo(hole), isLive: true };
  }

  private arrowTo(slot: number): string {
    const { unit, index } = this.placeOfSlot(this.holeOfSpare.get(slot) ?? slot);
    return unit === 'slot' ? `→${index}` : `→spare ${index}`;
  }
}

const SPARE_SLOTS: PartHeading = {
  title: 'Spare slots',
  unit: 'spare slot',
  caption: 'Extra room for the search. In the end each one in use points to a hole (→).',
};

export function searchLayout(parts: readonly SearchedPart[]): Layout {
  const counts = parts.at(-1)?.end ?? NO_ITEMS;

  /** Turns a question to one part into a question to all. */
  function across<Answer>(
    item: Item,
    ask: (part: SearchedPart, index: number) => Answer,
  ): (index: number) => Answer {
    return (index: number): Answer => {
      const part = partWith(parts, item, index);
      return ask(part, index - part.first[item]);
    };
  }

  const buckets: BucketsPart = {
    kind: 'buckets',
    ...BUCKETS,
    groupsKeys: true,
    length: counts.bucket,
    keyCountAt: across('bucket', (part, bucket) => part.sizeOf(bucket)),
    bucketAt: across('bucket', (part, bucket) => part.bucketAt(bucket)),
  };
  const slots: BucketsPart = {
    kind: 'buckets',
    ...SLOTS_HEADING,
    caption: 'The slots that the pilots so far have taken.',
    length: counts.slot,
    keyCountAt: across('slot', (part, slot) => Number(part.isTaken(slot))),
    bucketAt: across('slot', (part, slot) => ({ cells: [{ key: part.keyIn(slot) }] })),
  };
  const spareCellAt = across('spare', (part, spare) => part.spareCellAt(part.keyCount + spare));
  const spareSlots: BucketsPart = {
    kind: 'buckets',
    ...SPARE_SLOTS,
    length: counts.spare,
    keyCountAt: (spare: number): number => Number(spareCellAt(spare).key !== undefined),
    bucketAt: (spare: number): Bucket => ({ cells: [spareCellAt(spare)] }),
  };
  const pilotOf = across('bucket', (part, bucket) => part.search.pilots[bucket]);
  const pilots = pilotsPart(counts.bucket, pilotOf);
  return counts.spare > 0 ? [buckets, slots, pilots, spareSlots] : [buckets, slots, pilots];
}

function partWith(parts: readonly SearchedPart[], item: Item, index: number): SearchedPart {
  let low = 0;
  let high = parts.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (index < parts[middle].end[item]) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return parts[low];
}
