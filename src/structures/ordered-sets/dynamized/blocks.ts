// A block is one static set and the count of its keys that are not deleted. The builder makes
// blocks, at once or a few moves at a time, and counts the moves.
import { invariant } from '../../core/errors';
import type { Key } from '../../core/key';
import { Random } from '../../core/random';
import type { Construction, Entry, StaticSet, StaticStructure } from './static-set';

export interface Block<Value> {
  readonly set: StaticSet<Value>;
  live: number;
}

/** A block in the making. */
export interface Job<Value> {
  readonly count: number;
  readonly cells: readonly Entry<Value>[];
  readonly construction: Construction<Value>;
  movesLeft: number;
}

/** Told of each key that reaches its cell. There is one only while somebody observes. */
export type PlacementListener = (cell: number, key: Key) => void;

export class BlockBuilder<Value> {
  moves = 0;
  private readonly random: Random;

  constructor(
    readonly structure: StaticStructure,
    seed: number,
  ) {
    this.random = new Random(seed);
  }

  /** For the `fresh` entries, which are sorted, and what is live in the `blocks`. */
  start(fresh: Entry<Value>[], blocks: Block<Value>[]): Job<Value> {
    const count = blocks.reduce((sum, { live }) => sum + live, fresh.length);
    const runs = [...(fresh.length > 0 ? [fresh] : []), ...blocks.map(liveEntries)];
    const cells: Entry<Value>[] = [];
    const seed = this.random.word() >>> 0;
    const construction = this.structure.build({ runs, count, cells, seed });
    return { count, cells, construction, movesLeft: count * this.structure.movesPerKey };
  }

  /** Does the work that is due for so many keys. Returns the block if that completes it. */
  advance(job: Job<Value>, keys: number, onPlaced?: PlacementListener): Block<Value> | undefined {
    const moves = keys * this.structure.movesPerKey;
    for (let move = 0; move < moves; move++) {
      const cell = job.cells.length;
      job.construction.next();
      if (onPlaced && cell < job.cells.length) {
        onPlaced(cell, job.cells[cell].key);
      }
    }
    this.moves += moves;
    job.movesLeft -= moves;
    if (job.movesLeft > 0) {
      return undefined;
    }
    const result = job.construction.next();
    invariant(result.done === true, 'a build takes as many moves as its structure declares');
    return { set: result.value, live: job.count };
  }

  finish(job: Job<Value>, onPlaced?: PlacementListener): Block<Value> {
    return this.advance(job, job.count, onPlaced) as Block<Value>;
  }
}

function* liveEntries<Value>({ set }: Block<Value>): Iterable<Entry<Value>> {
  for (const entry of set.cells) {
    if (!entry.isDeleted) {
      yield entry;
    }
  }
}
