// The levels of the logarithmic method, and the rules by which keys move between them.
import { quoteKey } from '../../core/key';
import type { Observer, StructureEvent } from '../../core/observer';
import type { Block, BlockBuilder, Job } from './blocks';
import { placementReporter } from './job-view';
import type { LevelShape } from './level-shape';
import type { Entry } from './static-set';

export interface Level<Value> {
  /** The oldest first. */
  blocks: Block<Value>[];
  /** A merge under way. Its blocks answer queries until it is complete. */
  job?: Job<Value>;
}

/** A block must hold more than this share of its level's capacity. */
export const LEAST_FILL = 1 / 8;

export function unitOfBlock(level: number, position = 0): string {
  return position === 0 ? `level ${level} cell` : `level ${level} set ${position + 1} cell`;
}

export function unitOfJob(level: number): string {
  return `level ${level} merge cell`;
}

export class LevelStack<Value> {
  /** All that have ever been used. */
  readonly levels: Level<Value>[] = [];

  constructor(
    private readonly builder: BlockBuilder<Value>,
    readonly shape: LevelShape,
  ) {}

  levelOf(block: Block<Value>): number {
    return this.levels.findIndex(({ blocks }) => blocks.includes(block));
  }

  /**
   * Builds a set on the first level that has room for the entry and all keys below.
   * Without deletions this is the carry of a counter.
   */
  carry(entry: Entry<Value>, observer: Observer | undefined): Block<Value> {
    const keepsSetsApart = this.shape.setsOnALevel > 1;
    const level = keepsSetsApart ? this.firstWithPlaceForASet() : this.firstWithRoomForAll();
    const emptied = this.levels.slice(0, keepsSetsApart ? level : level + 1);
    const merged = emptied.flatMap(({ blocks }) => blocks);
    const job = this.builder.start([entry], merged);
    const isMerge = merged.length > 0;
    const reason = isMerge && observer ? firstWithRoom(level, entry, keepsSetsApart) : undefined;
    const block = this.runJob(job, level, isMerge ? observer : undefined, reason);
    emptied.forEach((each) => (each.blocks = []));
    this.at(level).blocks.push(block);
    return block;
  }

  /** Takes out a set that has only deleted keys left. */
  drop(block: Block<Value>, observer: Observer | undefined): void {
    const level = this.levelOf(block);
    this.at(level).blocks = this.at(level).blocks.filter((other) => other !== block);
    observer?.(rebuilt(level, `Level ${level} has a set of only deleted keys: drop it.`));
  }

  /** Makes one set of all keys that are not deleted. */
  rebuildAll(observer: Observer | undefined): void {
    const job = this.builder.start(
      [],
      this.levels.flatMap(({ blocks }) => blocks),
    );
    let level = 0;
    while (this.shape.capacityOf(level) < job.count) {
      level++;
    }
    const reason = 'As many keys have been deleted as remain: rebuild the rest as one set.';
    const block = this.runJob(job, level, observer, reason);
    this.levels.forEach((each) => (each.blocks = []));
    this.at(level).blocks = [block];
    observer?.(rebuilt(level, `The new set replaces all others, on level ${level}.`));
  }

  /** Makes the entry a block of its own, beside the others of level 0. */
  push(entry: Entry<Value>): Block<Value> {
    const block = this.builder.finish(this.builder.start([entry], []));
    this.at(0).blocks.push(block);
    return block;
  }

  /** Does one key's share of the merge on each level. So a merge of m keys takes m inserts. */
  advanceMerges(observer: Observer | undefined): void {
    for (let number = 0; number < this.levels.length; number++) {
      const level = this.levels[number];
      if (level.blocks.length < 2) {
        continue;
      }
      const job = (level.job ??= this.builder.start([], level.blocks.slice(0, 2)));
      const block = this.builder.advance(job, 1);
      if (!block) {
        observer?.({
          kind: 'change',
          at: { unit: unitOfJob(number), index: Math.max(0, job.cells.length - 1) },
          what: 'is being built',
          text: `Take the merge of two sets on level ${number} one step further.`,
        });
        continue;
      }
      level.job = undefined;
      level.blocks.splice(0, 2);
      const position = this.at(number + 1).blocks.push(block) - 1;
      observer?.(
        rebuilt(number + 1, `The merge on level ${number} is done: move it up.`, position),
      );
    }
  }

  /** After a delete in radix 2. Leaves this level and the one below empty or a quarter full, at least. */
  refill(level: number, observer: Observer | undefined): void {
    const upper = this.at(level);
    const least = LEAST_FILL * 2 ** level;
    if (this.liveOn(level) > least) {
      return;
    }
    if (this.liveOn(level) === 0) {
      upper.blocks = [];
      observer?.(rebuilt(level, `Level ${level} has only deleted keys left: drop its set.`));
      return;
    }
    const lower = this.at(level - 1);
    const liveBelow = this.liveOn(level - 1);
    if (liveBelow > 2 * least) {
      const reason = observer && `${tooEmpty(level)} rebuild it without its deleted keys.`;
      const smaller = this.runJob(this.builder.start([], upper.blocks), level, observer, reason);
      [lower.blocks, upper.blocks] = [[smaller], lower.blocks];
      observer?.(rebuilt(level - 1, 'The level below is fuller, so the two swap their sets.'));
      return;
    }
    const target = liveBelow > least ? level : level - 1;
    const job = this.builder.start([], [...lower.blocks, ...upper.blocks]);
    const reason = observer && `${tooEmpty(level)} merge it with the level below.`;
    const block = this.runJob(job, target, observer, reason);
    lower.blocks = [];
    upper.blocks = [];
    this.at(target).blocks = [block];
    observer?.(rebuilt(target, `The new set replaces both, on level ${target}.`));
  }

  private firstWithRoomForAll(): number {
    let level = 0;
    let total = 1 + this.liveOn(level);
    while (total > this.shape.capacityOf(level)) {
      total += this.liveOn(++level);
    }
    return level;
  }

  private firstWithPlaceForASet(): number {
    let level = 0;
    while (this.at(level).blocks.length === this.shape.setsOnALevel) {
      level++;
    }
    return level;
  }

  /** Builds a block at once. Meanwhile the layout shows it on that level. */
  private runJob(
    job: Job<Value>,
    level: number,
    observer?: Observer,
    reason?: string,
  ): Block<Value> {
    this.at(level).job = job;
    observer?.({ kind: 'select', at: { unit: unitOfJob(level), index: 0 }, text: reason });
    const block = this.builder.finish(
      job,
      observer && placementReporter(observer, unitOfJob(level)),
    );
    this.at(level).job = undefined;
    return block;
  }

  private at(level: number): Level<Value> {
    return (this.levels[level] ??= { blocks: [] });
  }

  private liveOn(level: number): number {
    return this.at(level).blocks[0]?.live ?? 0;
  }
}

function firstWithRoom(level: number, { key }: Entry<unknown>, keepsSetsApart: boolean): string {
  const others = keepsSetsApart ? 'all keys below' : 'all keys up to there';
  return `Level ${level} is the first with room for ${quoteKey(key)} and ${others}: merge them.`;
}

function tooEmpty(level: number): string {
  return `Level ${level} is only an eighth full:`;
}

function rebuilt(level: number, text: string, position = 0): StructureEvent {
  const at = { unit: unitOfBlock(level, position), index: 0 };
  return { kind: 'change', at, what: 'starts a new set', text };
}
