// The levels of the logarithmic method, and the rules by which keys move between them.
// A block on level i has at most 2^i keys.
import type { Observer, StructureEvent } from '../../core/observer';
import type { Block, BlockBuilder, Job } from './blocks';
import type { Entry } from './static-set';

export interface Level<Value> {
  /** The oldest first. */
  blocks: Block<Value>[];
  /** The merge of the first two blocks, which answer queries until it is complete. */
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

  constructor(private readonly builder: BlockBuilder<Value>) {}

  levelOf(block: Block<Value>): number {
    return this.levels.findIndex(({ blocks }) => blocks.includes(block));
  }

  /**
   * Builds the first level that has room for the entry and all keys up to that level.
   * Without deletions this is the carry of a binary counter.
   */
  carry(entry: Entry<Value>, observer: Observer | undefined): Block<Value> {
    const merged: Block<Value>[] = [];
    let total = 1;
    let level = -1;
    do {
      total += this.liveOn(++level);
      merged.push(...this.at(level).blocks);
    } while (total > 2 ** level);
    const block = this.builder.build([entry], merged);
    for (let emptied = 0; emptied < level; emptied++) {
      this.at(emptied).blocks = [];
    }
    this.at(level).blocks = [block];
    if (merged.length > 0) {
      observer?.(
        rebuilt(level, `Level ${level} is the first with room: merge ${total} keys there.`),
      );
    }
    return block;
  }

  /** Makes the entry a block of its own, beside the others of level 0. */
  push(entry: Entry<Value>): Block<Value> {
    const block = this.builder.build([entry], []);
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
          text: `Take the merge on level ${number} one key further.`,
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

  /** After a delete. Leaves this level and the one below empty or a quarter full, at least. */
  refill(level: number, observer: Observer | undefined): void {
    const upper = this.at(level);
    const least = LEAST_FILL * 2 ** level;
    if (this.liveOn(level) > least) {
      return;
    }
    if (this.liveOn(level) === 0) {
      upper.blocks = [];
      return;
    }
    const lower = this.at(level - 1);
    const liveBelow = this.liveOn(level - 1);
    if (liveBelow > 2 * least) {
      [lower.blocks, upper.blocks] = [[this.builder.build([], upper.blocks)], lower.blocks];
      observer?.(rebuilt(level - 1, `${tooEmpty(level)} swap it with the fuller level below.`));
      return;
    }
    const block = this.builder.build([], [...lower.blocks, ...upper.blocks]);
    const target = liveBelow > least ? level : level - 1;
    lower.blocks = [];
    upper.blocks = [];
    this.at(target).blocks = [block];
    observer?.(
      rebuilt(target, `${tooEmpty(level)} merge it with the one below, on level ${target}.`),
    );
  }

  private at(level: number): Level<Value> {
    return (this.levels[level] ??= { blocks: [] });
  }

  private liveOn(level: number): number {
    return this.at(level).blocks[0]?.live ?? 0;
  }
}

function tooEmpty(level: number): string {
  return `Level ${level} is down to an eighth:`;
}

function rebuilt(level: number, text: string, position = 0): StructureEvent {
  const at = { unit: unitOfBlock(level, position), index: 0 };
  return { kind: 'change', at, what: 'starts a new set', text };
}
