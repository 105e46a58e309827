import { lowestSetBit } from '../../core/bits';
import { groupBy, sizeOfGroup, type Groups } from '../../core/grouping';
import type { Allocator } from '../../core/scratch';
import { baseSlotOf, MAX_COUNT, PILOT_GROUPS, SHIFT_BITS, slotOf } from './geometry';
import { SlotBitmap } from './slot-bitmap';

export const NO_OWNER = -1;
const NO_PILOT = -1;
const ALL_SHIFTS = -1;
const UNAFFORDABLE = 1 << 29;

/** Buckets placed this recently in a chain are not evicted, or the chain would go in circles. */
const PROTECTED_BUCKETS = 16;

/** The search gives up after this many evictions for each bucket, and another seed is tried. */
const EVICTIONS_PER_BUCKET = 2;

export interface SearchListener {
  placed(bucket: number): void;
  /** `victim` has lost its slots, so that `bucket` can have `pilot`. */
  evicted(victim: number, bucket: number, pilot: number): void;
}

/** Finds, for each bucket of one part, a pilot that leads its keys to slots of their own. */
export class PilotSearch {
  readonly pilots: Uint8Array;
  readonly taken: SlotBitmap;
  evictions = 0;

  private readonly starts: Int32Array;
  private readonly lows: Int32Array;
  /** The bucket whose key is in each taken slot. */
  private readonly owners: Int32Array;
  /** The placement, counted from 1, that gave each bucket its pilot. */
  private readonly placedAt: Int32Array;
  private placements = 0;
  private chainStart = 0;
  private smallestPlacedSize = MAX_COUNT;
  /** Marks the base slots that one bucket has used, without clearing between buckets. */
  private readonly baseSeenAt: Int32Array;
  private baseChecks = 0;
  private readonly waiting: number[] = [];

  /** `buckets` holds the low halves of the part's hashes, grouped by bucket. */
  constructor(
    buckets: Groups,
    readonly slotCount: number,
    private readonly memory: Allocator,
    private readonly listener: SearchListener | undefined,
  ) {
    this.starts = buckets.starts;
    this.lows = buckets.members;
    this.pilots = new Uint8Array(buckets.starts.length - 1);
    this.placedAt = memory.take(this.pilots.length);
    this.taken = new SlotBitmap(slotCount);
    this.owners = memory.take(slotCount);
    this.baseSeenAt = memory.take(slotCount);
  }

  /** The bucket whose key is in the slot, or `NO_OWNER`. */
  ownerOf(slot: number): number {
    return this.taken.isTaken(slot) ? this.owners[slot] : NO_OWNER;
  }

  /** Where the bucket's latest pilot leads its keys. */
  slotsOf(bucket: number): number[] {
    const lows = this.lows.subarray(this.starts[bucket], this.starts[bucket + 1]);
    return Array.from(lows, (low) => slotOf(low, this.pilots[bucket], this.slotCount));
  }

  private sizeOf(bucket: number): number {
    return this.starts[bucket + 1] - this.starts[bucket];
  }

  /** Places all buckets, largest first. False if the search gave up. */
  run(): boolean {
    const bySize = this.bucketsBySize();
    const emptyBuckets = sizeOfGroup(bySize, 0);
    for (let rank = this.pilots.length - 1; rank >= emptyBuckets; rank--) {
      if (!this.place(bySize.members[rank])) {
        return false;
      }
    }
    return true;
  }

  private bucketsBySize(): Groups {
    const sizes = this.memory.take(this.pilots.length);
    let largestSize = 0;
    for (let bucket = 0; bucket < sizes.length; bucket++) {
      sizes[bucket] = this.sizeOf(bucket);
      largestSize = Math.max(largestSize, sizes[bucket]);
    }
    return groupBy(sizes, largestSize + 1, undefined, this.memory);
  }

  /** Places a bucket, and again every bucket that has to make way. False if that fails. */
  private place(first: number): boolean {
    this.chainStart = this.placements;
    let bucket: number | undefined = first;
    while (bucket !== undefined) {
      let pilot = this.firstFreePilot(bucket);
      if (pilot === NO_PILOT) {
        pilot = this.cheapestPilot(bucket);
        if (pilot === NO_PILOT || this.evictions > EVICTIONS_PER_BUCKET * this.pilots.length) {
          return false;
        }
        this.evictAllInTheWay(bucket, pilot);
      }
      this.occupy(bucket, pilot);
      this.listener?.placed(bucket);
      bucket = this.waiting.pop();
    }
    return true;
  }

  private firstFreePilot(bucket: number): number {
    const start = this.starts[bucket];
    const end = this.starts[bucket + 1];
    for (let group = 0; group < PILOT_GROUPS; group++) {
      let blockedShifts = 0;
      for (let key = start; key < end; key++) {
        blockedShifts |= this.taken.takenFrom(baseSlotOf(this.lows[key], group, this.slotCount));
      }
      if (blockedShifts !== ALL_SHIFTS && this.separatesOwnKeys(bucket, group)) {
        return (group << SHIFT_BITS) | lowestSetBit(~blockedShifts);
      }
    }
    return NO_PILOT;
  }

  /** Keys with the same base slot collide under every shift. */
  private separatesOwnKeys(bucket: number, group: number): boolean {
    const check = ++this.baseChecks;
    for (let key = this.starts[bucket]; key < this.starts[bucket + 1]; key++) {
      const base = baseSlotOf(this.lows[key], group, this.slotCount);
      if (this.baseSeenAt[base] === check) {
        return false;
      }
      this.baseSeenAt[base] = check;
    }
    return true;
  }

  /** The pilot whose colliding buckets have the least sum of squared sizes. */
  private cheapestPilot(bucket: number): number {
    const leastPossibleCost = this.smallestPlacedSize * this.smallestPlacedSize;
    let bestPilot = NO_PILOT;
    let bestCost = UNAFFORDABLE;
    for (let step = 0; step < PILOT_GROUPS; step++) {
      // Starting elsewhere each time keeps two buckets from trading the same slot for ever.
      const group = (step + this.evictions) % PILOT_GROUPS;
      if (!this.separatesOwnKeys(bucket, group)) {
        continue;
      }
      const twoCollisionsCouldWin = 2 * leastPossibleCost < bestCost;
      let shifts = twoCollisionsCouldWin ? ALL_SHIFTS : this.shiftsWithOneCollision(bucket, group);
      for (; shifts !== 0; shifts &= shifts - 1) {
        const pilot = (group << SHIFT_BITS) | lowestSetBit(shifts);
        const cost = this.evictionCost(bucket, pilot, bestCost);
        if (cost === leastPossibleCost) {
          return pilot;
        }
        if (cost < bestCost) {
          bestCost = cost;
          bestPilot = pilot;
        }
      }
    }
    return bestPilot;
  }

  private shiftsWithOneCollision(bucket: number, group: number): number {
    let atLeastOne = 0;
    let atLeastTwo = 0;
    for (let key = this.starts[bucket]; key < this.starts[bucket + 1]; key++) {
      const blocked = this.taken.takenFrom(baseSlotOf(this.lows[key], group, this.slotCount));
      atLeastTwo |= atLeastOne & blocked;
      atLeastOne |= blocked;
    }
    return ~atLeastTwo;
  }

  /** Stops adding at `limit`: a pilot that costs so much is of no use. */
  private evictionCost(bucket: number, pilot: number, limit: number): number {
    const protectedAfter = Math.max(this.chainStart, this.placements - PROTECTED_BUCKETS);
    let cost = 0;
    for (let key = this.starts[bucket]; key < this.starts[bucket + 1] && cost < limit; key++) {
      const slot = slotOf(this.lows[key], pilot, this.slotCount);
      if (this.taken.isTaken(slot)) {
        const owner = this.owners[slot];
        const size = this.sizeOf(owner);
        cost += this.placedAt[owner] > protectedAfter ? UNAFFORDABLE : size * size;
      }
    }
    return cost;
  }

  private evictAllInTheWay(bucket: number, pilot: number): void {
    for (let key = this.starts[bucket]; key < this.starts[bucket + 1]; key++) {
      const slot = slotOf(this.lows[key], pilot, this.slotCount);
      if (this.taken.isTaken(slot)) {
        const owner = this.owners[slot];
        this.toggleSlots(owner);
        this.waiting.push(owner);
        this.evictions++;
        this.listener?.evicted(owner, bucket, pilot);
      }
    }
  }

  private occupy(bucket: number, pilot: number): void {
    this.pilots[bucket] = pilot;
    this.placedAt[bucket] = ++this.placements;
    this.smallestPlacedSize = Math.min(this.smallestPlacedSize, this.sizeOf(bucket));
    this.toggleSlots(bucket);
  }

  /** Takes the slots that the bucket's pilot leads to, or frees them again. */
  private toggleSlots(bucket: number): void {
    const pilot = this.pilots[bucket];
    for (let key = this.starts[bucket]; key < this.starts[bucket + 1]; key++) {
      const slot = slotOf(this.lows[key], pilot, this.slotCount);
      this.taken.toggle(slot);
      this.owners[slot] = bucket;
    }
  }
}
