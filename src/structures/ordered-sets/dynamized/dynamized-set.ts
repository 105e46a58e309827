// A changing set kept as a few static ones. A query asks each and combines the answers, and a
// delete marks its key. When to build which static set is left to the subclasses.
import { CostLedger } from '../../core/cost-ledger';
import { invariant } from '../../core/errors';
import { canonicalKey, quoteKey, type Key } from '../../core/key';
import type { ArrayRow, Cell, CostPart } from '../../core/layout';
import { BYTES_PER_REFERENCE, bytesOfBox, bytesOfObject } from '../../core/memory';
import { DEFAULT_SEED, type MapOptions, type OptionSpec } from '../../core/options';
import type { Stats } from '../../core/structure';
import type { CellListener } from '../binary-search';
import { ComparisonSet, LEFT, RIGHT } from '../comparison-set';
import { BlockBuilder, type Block } from './blocks';
import { hashedBase } from './hashed-base';
import { neighbourQuery, rangeQuery, type DecomposableQuery } from './queries';
import { sortedBase } from './sorted-base';
import type { Entry, StaticSet, StaticStructure } from './static-set';

const BASES = { 'sorted-array': sortedBase, 'perfect-hash': hashedBase };
const DEFAULT_BASE = 'sorted-array';

/** An entry is an object with its key, value and mark. */
const FIELDS_OF_AN_ENTRY = 3;

export interface DynamizedOptions<Value = unknown> extends MapOptions<Value> {
  base?: keyof typeof BASES;
}

export const baseOption: OptionSpec = {
  name: 'base',
  title: 'base',
  description: 'The static structure. Over a perfect hash, ordered queries scan every key.',
  kind: 'choice',
  choices: /* @__PURE__ */ Object.keys(BASES),
  default: DEFAULT_BASE,
};

export interface Hit<Value> {
  block: Block<Value>;
  entry: Entry<Value>;
}

export abstract class DynamizedSet<Value> extends ComparisonSet {
  protected readonly builder: BlockBuilder<Value>;
  protected readonly ledger = new CostLedger();
  protected count = 0;

  /** Those that queries must ask, from the smallest level up. */
  protected abstract blocks(): Block<Value>[];
  /** The noun for the block's cells in places. */
  protected abstract unitOf(block: Block<Value>): string;

  constructor(options: DynamizedOptions<Value>, structure: StaticStructure | undefined) {
    super();
    const base = structure ?? BASES[options.base ?? DEFAULT_BASE];
    this.builder = new BlockBuilder(base, options.seed ?? DEFAULT_SEED);
    this.observer = options.observer;
  }

  get size(): number {
    return this.count;
  }

  /** Answers any decomposable query. */
  query<Answer>(query: DecomposableQuery<Value, Answer>): Answer {
    let answer = query.ofEmptySet;
    for (const block of this.blocks()) {
      answer = query.combine(answer, query.ask(block.set, this.observer && this.listener(block)));
    }
    return answer;
  }

  has(key: Key): boolean {
    return this.lookUp(key) !== undefined;
  }

  get(key: Key): Value | undefined {
    return this.lookUp(key)?.entry.value;
  }

  predecessor(key: Key): Key | undefined {
    return this.query(neighbourQuery(this.comparable(key), LEFT));
  }

  successor(key: Key): Key | undefined {
    return this.query(neighbourQuery(this.comparable(key), RIGHT));
  }

  minimum(): Key | undefined {
    return this.query(neighbourQuery(undefined, RIGHT));
  }

  maximum(): Key | undefined {
    return this.query(neighbourQuery(undefined, LEFT));
  }

  stats(): Stats {
    const sets = this.blocks().map(({ set }) => set);
    const cells = sets.reduce((sum, set) => sum + set.cells.length, 0);
    return {
      bytes: sets.reduce((sum, set) => sum + bytesOfSet(set), 0),
      sets: sets.length,
      marked: cells - this.count,
      movesPerUpdate: this.ledger.meanCost,
      mostMoves: this.ledger.peakCost,
    };
  }

  check(): void {
    for (const { set, live } of this.blocks()) {
      const entries = set.cells.filter(({ isDeleted }) => !isDeleted);
      invariant(entries.length === live, 'a set counts its live keys');
      const findsAll = entries.every((entry) => set.lookUp(entry.key) === entry);
      invariant(findsAll, 'a set finds each of its keys');
    }
    this.checkOrder();
  }

  protected *between(low?: Key, high?: Key): IterableIterator<Key> {
    for (const entry of this.query(rangeQuery<Value>(low, high))) {
      // The caller may have deleted it since the merge looked ahead.
      if (!entry.isDeleted) {
        yield entry.key;
      }
    }
  }

  /** Membership decomposes by "or", so the first hit ends it. */
  protected lookUp(anyKey: Key): Hit<Value> | undefined {
    const key = canonicalKey(anyKey);
    if (!this.couldHold(key)) {
      return undefined;
    }
    for (const block of this.blocks()) {
      const entry = block.set.lookUp(key, this.observer && this.listener(block));
      if (entry) {
        return { block, entry };
      }
    }
    return undefined;
  }

  protected markDeleted({ block, entry }: Hit<Value>): void {
    entry.isDeleted = true;
    block.live--;
    this.count--;
    this.observer?.({
      kind: 'remove',
      at: { unit: this.unitOf(block), index: block.set.cells.indexOf(entry) },
      key: entry.key,
      text: `Mark ${quoteKey(entry.key)} as deleted; it keeps its cell until the next rebuild.`,
    });
  }

  protected rowOf(block: Block<Value>, label?: string): ArrayRow {
    const { cells } = block.set;
    const cellAt = (cell: number): Cell => {
      const { key, isDeleted } = cells[cell];
      return isDeleted ? { key, isGuide: true, note: 'deleted' } : { key };
    };
    return { label, unit: this.unitOf(block), length: cells.length, cellAt };
  }

  protected costPart(caption: string, bound: CostPart['bound']): CostPart {
    const heading = { title: 'Rebuilding', unit: 'update', caption };
    return { kind: 'cost', ...heading, ledger: this.ledger, costName: 'moves', bound };
  }

  private listener(block: Block<Value>): CellListener {
    const unit = this.unitOf(block);
    return (index, text) => {
      const { key, isDeleted } = block.set.cells[index];
      const content = isDeleted ? { value: 'a deleted key' } : { key };
      const sentence = isDeleted ? `${text.slice(0, -1)}; this cell is marked as deleted.` : text;
      this.observer?.({ kind: 'probe', at: { unit, index }, ...content, text: sentence });
    };
  }
}

function bytesOfSet({ cells, extraBytes }: StaticSet<unknown>): number {
  const boxes = cells.reduce((sum, { key }) => sum + bytesOfBox(key), 0);
  return (
    cells.length * (BYTES_PER_REFERENCE + bytesOfObject(FIELDS_OF_AN_ENTRY)) + boxes + extraBytes
  );
}
