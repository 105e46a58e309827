// Inserts for any static structure: keep sets of about 1, 2, 4, … keys, and merge them as a binary
// counter carries (Bentley and Saxe, 1980). Spreading each merge over later inserts bounds every
// single insert, and letting levels run down to an eighth allows deletes (Overmars and van Leeuwen,
// 1981). A key is rebuilt about log n times, and a query has about log n sets to ask.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { ArrayRow, Layout } from '../../core/layout';
import { checkOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure } from '../../core/structure';
import type { Figure, Stats, Structure } from '../../core/structure';
import { bitLength } from '../../core/bits';
import { BYTES_PER_REFERENCE, insertEach } from '../comparison-set';
import type { Block } from './blocks';
import { baseOption, DynamizedSet, type DynamizedOptions } from './dynamized-set';
import { rowOfJob } from './job-view';
import { LEAST_FILL, LevelStack, unitOfBlock, unitOfJob } from './level-stack';
import type { StaticStructure } from './static-set';

const MODES = ['amortised', 'worst-case', 'deletions'] as const;
type Mode = (typeof MODES)[number];
const DEFAULT_MODE: Mode = 'deletions';

const MOST_SETS_WHILE_MERGING = 3;

// With deletions, inserts rebuild level k at most once in 2^k/4 updates, and a level that has lost
// an eighth of its capacity rebuilds at most three eighths.
const REBUILDS_PER_LEVEL = 4;
const REBUILDS_PER_DELETE = 3;

export interface LogarithmicMethodOptions<Value = unknown> extends DynamizedOptions<Value> {
  mode?: Mode;
}

export const logarithmicMethodOptions: readonly OptionSpec[] = [
  {
    name: 'mode',
    title: 'mode',
    description:
      'amortised merges at once, and worst-case a little with each insert. Only deletions can delete.',
    kind: 'choice',
    choices: MODES,
    default: DEFAULT_MODE,
  },
  baseOption,
];

export class LogarithmicMethod<Value = unknown> extends DynamizedSet<Value> implements Structure {
  private readonly mode: Mode;
  private readonly stack: LevelStack<Value>;

  /** A `structure` of your own takes the place of the option `base`. */
  constructor(
    keys: Iterable<Key> = [],
    options: LogarithmicMethodOptions<Value> = {},
    structure?: StaticStructure,
  ) {
    checkOptions(logarithmicMethodOptions, options);
    super(options, structure);
    this.mode = options.mode ?? DEFAULT_MODE;
    this.stack = new LevelStack(this.builder);
    const entries = distinctEntries(keys, options.values);
    options.onStage?.(() => this.layout());
    insertEach(entries, options, (key, value) => this.add(this.admit(key), value));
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
    this.stack.refill(this.stack.levelOf(hit.block), this.observer);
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
    const mostLevels = bitLength(this.mode === 'deletions' ? this.count / LEAST_FILL : this.count);
    const mostSets = { label: 'at most', value: this.mostSetsOnALevel * mostLevels };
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
    const caption = 'Each row is a static set. One on level i holds at most 2^i keys.';
    return [
      { kind: 'array', title: 'Levels', unit: 'cell', caption, rows },
      this.costPart('How many keys each update moved into new sets.', this.bound),
    ];
  }

  override check(): void {
    super.check();
    this.stack.levels.forEach(({ blocks }, level) => {
      const capacity = 2 ** level;
      const tooFew = this.mode === 'deletions' ? LEAST_FILL * capacity : capacity - 1;
      invariant(blocks.length <= this.mostSetsOnALevel, 'no level has too many sets');
      for (const { live, set } of blocks) {
        invariant(live > tooFew && set.cells.length <= capacity, 'each set fits its level');
      }
    });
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
    return this.mode === 'worst-case' ? MOST_SETS_WHILE_MERGING : 1;
  }

  private get bound(): { label: string; value: number } {
    const { movesPerKey } = this.builder.structure;
    const levels = this.stack.levels.length;
    switch (this.mode) {
      case 'amortised':
        return { label: 'amortised at most', value: movesPerKey * levels };
      case 'worst-case':
        return { label: 'always at most', value: movesPerKey * (levels + 1) };
      case 'deletions': {
        const rebuilds = REBUILDS_PER_LEVEL * levels + REBUILDS_PER_DELETE;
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
