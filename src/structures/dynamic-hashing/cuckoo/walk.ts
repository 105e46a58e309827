// Eviction by random walk: the new key pushes out a random one, which goes to another of its
// places and does the same. It needs no search, but takes detours and may miss a free cell.
// With two tables there is nothing to choose, and this is the insert of Pagh and Rodler.
import { GOLDEN_STEP, scaleToRange, scramble } from '../../core/bits';
import type { Eviction, FixedTable } from './fixed-table';
import { NONE } from './shape';
import { WalkStory } from './walk-story';

const LONGEST_WALK = 10_000;
const FIRST_TRAIL_LENGTH = 16;

/** A small table is walked all over long before that. */
const STEPS_PER_CELL = 16;

/** A walk without choices that has moved every key twice is going round in circles. */
const FORCED_STEPS_PER_KEY = 2;

export class RandomWalk implements Eviction {
  /** The cells swapped with the hand, in order, so that a failed walk can be undone. */
  private trail = new Int32Array(FIRST_TRAIL_LENGTH);
  private readonly longestWalk: number;
  private readonly residentPlaces: Int32Array;
  private readonly isForced: boolean;
  /** A counter in place of a `Random`, because a failed walk has to put it back. */
  private dice: number;
  /** Where the latest walk that succeeded has ended. */
  private freeCell = NONE;

  constructor(private readonly table: FixedTable) {
    this.longestWalk = Math.min(LONGEST_WALK, STEPS_PER_CELL * table.cellCount);
    this.residentPlaces = new Int32Array(table.shape.choices);
    this.isForced = table.width === 1 && table.shape.choices === 2;
    this.dice = table.seed;
  }

  get bytes(): number {
    return this.trail.byteLength;
  }

  run(): number {
    const { table, dice } = this;
    const story = table.observer && new WalkStory(table, this.willSucceed());
    const steps = this.walk(story);
    if (steps === NONE) {
      this.undo(this.mostSteps());
      this.dice = dice;
      story?.undone();
      return NONE;
    }
    table.swap(this.freeCell, table.hand);
    story?.settled(this.freeCell);
    return steps;
  }

  /** Evicts until there is a free cell for the key in the hand. Returns the steps, or NONE. */
  private walk(story: WalkStory | undefined): number {
    const { table } = this;
    const mostSteps = this.mostSteps();
    let place = table.places[this.isForced ? 0 : this.roll(table.places.length)];
    for (let step = 0; step < mostSteps; step++) {
      const cell = place * table.stride + this.roll(table.width);
      place = this.nextPlace(cell, place);
      table.swap(cell, table.hand);
      this.remember(step, cell);
      story?.evicted(cell, place);
      const free = story ? table.probeForRoom(place) : table.freeCellOf(place);
      if (free !== NONE) {
        this.freeCell = free;
        return step + 1;
      }
    }
    return NONE;
  }

  /** Walks unseen and takes it all back: only a step that will stay is reported as a move. */
  private willSucceed(): boolean {
    const { dice } = this;
    const { accesses } = this.table;
    const { stringHashes } = accesses;
    const steps = this.walk(undefined);
    this.undo(steps === NONE ? this.mostSteps() : steps);
    this.dice = dice;
    accesses.stringHashes = stringHashes;
    return steps !== NONE;
  }

  private mostSteps(): number {
    const forcedSteps = FORCED_STEPS_PER_KEY * (this.table.count + 1);
    return this.isForced ? Math.min(forcedSteps, this.longestWalk) : this.longestWalk;
  }

  private roll(sides: number): number {
    this.dice = (this.dice + GOLDEN_STEP) | 0;
    return scaleToRange(scramble(this.dice), sides);
  }

  /** A random place of the key in `cell`, other than the one that it is leaving. */
  private nextPlace(cell: number, place: number): number {
    const places = this.residentPlaces;
    this.table.locateResident(cell, place, places);
    const choice = this.roll(places.length - 1);
    return this.table.covers(places[choice], cell) ? places[places.length - 1] : places[choice];
  }

  private remember(step: number, cell: number): void {
    if (step === this.trail.length) {
      const longer = new Int32Array(2 * step);
      longer.set(this.trail);
      this.trail = longer;
    }
    this.trail[step] = cell;
  }

  private undo(steps: number): void {
    for (let step = steps - 1; step >= 0; step--) {
      this.table.swap(this.trail[step], this.table.hand);
    }
  }
}
