// Inserts for any static structure: keep sets of about 1, 2, 4, … keys, and merge them as a binary
// counter carries (Bentley and Saxe, 1980). Spreading each merge over later inserts bounds every
// single insert, and letting levels run down to an eighth allows deletes (Overmars and van Leeuwen,
// 1981). A key is rebuilt about log n times, and a query has about log n sets to ask. Another radix
// than 2 lowers either cost, and raises the other.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { ArrayRow, Layout } from '../../core/layout';
import { checkOptions } from '../../core/options';
import { bytesPerKeyFigure } from '../../core/structure';
import type { Figure, Stats, Structure } from '../../core/structure';
import { BYTES_PER_REFERENCE } from '../../core/memory';
import { insertEach } from '../comparison-set';
import type { Block } from './blocks';
import { DynamizedSet } from './dynamized-set';
import { rowOfJob } from './job-view';
import { BINARY, LevelShape } from './level-shape';
import { LEAST_FILL, LevelStack, unitOfBlock, unitOfJob } from './level-stack';
import {
  DEFAULT_FAVOUR,
  DEFAULT_MODE,
  logarithmicMethodOptions,
  type LogarithmicMethodOptions,
  type Mode,
} from './logarithmic-options';
import type { StaticStructure } from './static-set';

const MOST_SETS_WHILE_MERGING = 3;

// With deletions, inserts rebuild level k at most once in 2^k/4 updates, and a level that has lost
// an eighth of its capacity rebuilds at most three eighths.
const REBUILDS_PER_LEVEL = 4;
const REBUILDS_PER_DELETE = 3;

export class LogarithmicMethod<Value = unknown> extends DynamizedSet<Value> implements Structure {
  private readonly mode: Mode;
  private readonly stack: LevelStack<Value>;
  /** Above radix 2, all is rebuilt once these are as many as the keys. */
  private deletesSinceRebuild = 0;

  /** A `structure` of your own takes the place of the option `base`. */
  constructor(
    keys: Iterable<Key> = [],
    options: LogarithmicMethodOptions<Value> = {},
    structure?: StaticStructure,
  ) {
    checkOptions(logarithmicMethodOptions, options);
    super(options, structure);
    this.mode = options.mode ?? DEFAULT_MODE;
    this.stack = new LevelStack(
      this.builder,
      new LevelShape(options.radix ?? BINARY, options.favour ?? DEFAULT_FAVOUR),
    );
    const entries = distinctEntries(keys, options.values);
    options.onStage?.(() => this.layout());
    insertEach(entries, options, (key, value) => this.add(this.admit(key), value));
  }

  /** How many sets a query must ask. */
  get setCount(): number {
    return this.blocks().length;
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = this.admit(anyKey);
    const hit = this.lookUp(key);
    if (!hit) {
      this.add(key, value);
    } else if (value !== undefined) {
      hit.entry.value = value;
    }
    return !hit;
  }

  delete(key: Key): boolean {
    if (this.mode !== 'deletions') {
      throw new RefusalError(
        `The mode ${this.mode} only inserts. To delete, set mode to deletions.`,
      );
    }
    const hit = this.lookUp(key);
    if (!hit) {
      return false;
    }
    this.markDeleted(hit);
    this.tidyAfterDelete(hit.block);
    this.recordCost();
    return true;
  }

  override stats(): Stats {
    const stats = super.stats();
    const { levels } = this.stack;
    const copies = levels.reduce((sum, { job }) => sum + (job?.cells.length ?? 0), 0);
    return {
      ...stats,
      bytes: stats.bytes + BYTES_PER_REFERENCE * copies,
      levels: levels.findLastIndex(({ blocks }) => blocks.length > 0) + 1,
      mostSetsOnALevel: Math.max(0, ...levels.map(({ blocks }) => blocks.length)),
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const { bound } = this;
    const isSpread = this.mode === 'worst-case';
    const mostSets = { label: 'at most', value: this.mostSetsOnALevel * this.mostLevels };
    return [
      {
        label: 'moves an update',
        value: stats.movesPerUpdate,
        beside: isSpread ? undefined : bound,
      },
      { label: 'most moves in one', value: stats.mostMoves, beside: isSpread ? bound : undefined },
      { label: 'sets to ask', value: stats.sets, beside: mostSets },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const rows = this.stack.levels.flatMap(({ blocks, job }, level) => [
      ...(blocks.length === 0 ? [emptyRow(level)] : []),
      ...blocks.map((block) => this.rowOf(block, `level ${level}`)),
      ...(job ? [rowOfJob(job, `level ${level}, merging`, unitOfJob(level))] : []),
    ]);
    const { caption } = this.stack.shape;
    return [
      { kind: 'array', title: 'Levels', unit: 'cell', caption, rows },
      this.costPart('How many keys each update moved into new sets.', this.bound),
    ];
  }

  override check(): void {
    super.check();
    this.stack.levels.forEach(({ blocks }, level) => {
      const capacity = this.stack.shape.capacityOf(level);
      const tooFew = this.tooFewOn(level);
      invariant(blocks.length <= this.mostSetsOnALevel, 'no level has too many sets');
      for (const { live, set } of blocks) {
        invariant(live > tooFew && set.cells.length <= capacity, 'each set fits its level');
      }
    });
    invariant(this.stats().levels <= this.mostLevels, 'the levels are logarithmic in number');
    invariant(this.ledger.meanCost <= this.bound.value, 'the moves stay within their bound');
  }

  protected blocks(): Block<Value>[] {
    const all: Block<Value>[] = [];
    this.stack.levels.forEach(({ blocks }) => all.push(...blocks));
    return all;
  }

  protected unitOf(block: Block<Value>): string {
    const level = this.stack.levelOf(block);
    return unitOfBlock(level, this.stack.levels[level].blocks.indexOf(block));
  }

  private get mostSetsOnALevel(): number {
    return this.mode === 'worst-case' ? MOST_SETS_WHILE_MERGING : this.stack.shape.setsOnALevel;
  }

  private get refillsLevels(): boolean {
    return this.mode === 'deletions' && this.stack.shape.radix === BINARY;
  }

  private get mostLevels(): number {
    const { shape } = this.stack;
    if (this.mode !== 'deletions') {
      return shape.levelsFor(this.count);
    }
    // Without refilling, the levels count under twice the keys, above a rebuilt set that is rounded up.
    return this.refillsLevels
      ? shape.levelsFor(this.count / LEAST_FILL)
      : shape.levelsFor(2 * this.count) + 1;
  }

  private tooFewOn(level: number): number {
    const unit = this.stack.shape.radix ** level;
    if (this.mode !== 'deletions') {
      return unit - 1;
    }
    return this.refillsLevels ? LEAST_FILL * unit : 0;
  }

  private tidyAfterDelete(block: Block<Value>): void {
    const { stack, observer } = this;
    if (this.refillsLevels) {
      stack.refill(stack.levelOf(block), observer);
      return;
    }
    if (block.live === 0) {
      stack.drop(block, observer);
    }
    if (++this.deletesSinceRebuild >= this.count) {
      this.deletesSinceRebuild = 0;
      if (this.count > 0) {
        stack.rebuildAll(observer);
      }
    }
  }

  private get bound(): { label: string; value: number } {
    const { movesPerKey } = this.builder.structure;
    const { shape } = this.stack;
    const levels = this.stack.levels.length;
    switch (this.mode) {
      case 'amortised':
        return { label: 'amortised at most', value: movesPerKey * shape.rebuildsOnALevel * levels };
      case 'worst-case':
        return { label: 'always at most', value: movesPerKey * (levels + 1) };
      case 'deletions': {
        // Above radix 2, the keys that overflow a level pay for rebuilding the next, and a delete for one key.
        const rebuilds = this.refillsLevels
          ? REBUILDS_PER_LEVEL * levels + REBUILDS_PER_DELETE
          : (shape.rebuildsOnALevel + 1) * levels + 1;
        return { label: 'amortised at most', value: movesPerKey * rebuilds };
      }
    }
  }

  private add(key: Key, value: Value | undefined): void {
    const { stack, observer } = this;
    const entry = { key, value, isDeleted: false };
    const isSpread = this.mode === 'worst-case';
    const block = isSpread ? stack.push(entry) : stack.carry(entry, observer);
    this.count++;
    observer?.({
      kind: 'write',
      at: { unit: this.unitOf(block), index: block.set.cells.indexOf(entry) },
      key,
      text:
        block.live === 1
          ? `${quoteKey(key)} becomes a set of its own on level 0.`
          : `The new set with ${quoteKey(key)} replaces the merged ones, on level ${stack.levelOf(block)}.`,
    });
    if (isSpread) {
      stack.advanceMerges(observer);
    }
    this.recordCost();
  }

  private recordCost(): void {
    this.ledger.record(this.builder.moves - this.ledger.totalCost);
  }
}

function emptyRow(level: number): ArrayRow {
  return { label: `level ${level}`, unit: unitOfBlock(level), length: 0, cellAt: () => ({}) };
}
