// Deletions for any static structure: mark the key, and build anew once half the keys are marked
// (Overmars, "The Design of Dynamic Data Structures", 1983). The deletes since the last rebuild pay
// for the next. Up to half the space holds dead keys, and nothing can be inserted.
import { invariant } from '../../core/errors';
import type { Key } from '../../core/key';
import type { ArrayRow, Layout } from '../../core/layout';
import { checkOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure, mean } from '../../core/structure';
import type { Figure, Stats, Structure } from '../../core/structure';
import { listRow, sortedEntries } from '../sorting';
import type { Block, Job } from './blocks';
import { baseOption, DynamizedSet, type DynamizedOptions } from './dynamized-set';
import { placementReporter, rowOfJob } from './job-view';
import type { StaticStructure } from './static-set';

export const globalRebuildingOptions: readonly OptionSpec[] = [baseOption];

const NEW_CELL = 'new cell';

export class GlobalRebuilding<Value = unknown> extends DynamizedSet<Value> implements Structure {
  private block: Block<Value>;
  /** The next block, during a rebuild. */
  private job: Job<Value> | undefined;
  private rebuilds = 0;
  private account = 0;

  /** A `structure` of your own takes the place of the option `base`. */
  constructor(
    anyKeys: Iterable<Key> = [],
    options: DynamizedOptions<Value> = {},
    structure?: StaticStructure,
  ) {
    checkOptions(globalRebuildingOptions, options);
    super(options, structure);
    const { keys, values } = sortedEntries(anyKeys, options, (rows) => this.layoutOf(rows));
    const entries = keys.map((key, index) => ({ key, value: values?.[index], isDeleted: false }));
    const job = this.builder.start(entries, []);
    options.onStage?.(() => this.layoutOf([listRow(keys), rowOfJob(job, 'new set', 'cell')]));
    this.block = this.builder.finish(
      job,
      this.observer && placementReporter(this.observer, 'cell'),
    );
    this.count = keys.length;
    this.example = keys[0] ?? 0;
  }

  delete(key: Key): boolean {
    const hit = this.lookUp(key);
    if (!hit) {
      return false;
    }
    const movesBefore = this.builder.moves;
    this.markDeleted(hit);
    if (this.isDue) {
      this.rebuild();
    }
    const cost = this.builder.moves - movesBefore;
    this.account += this.deposit.value - cost;
    this.ledger.record(cost, this.account);
    return true;
  }

  override stats(): Stats {
    return { ...super.stats(), rebuilds: this.rebuilds };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const marked = mean(stats.marked, this.block.set.cells.length);
    return [
      { label: 'moves a delete', value: stats.movesPerUpdate, beside: this.deposit },
      { label: 'marked', value: marked, isShare: true, beside: { label: 'under', value: 0.5 } },
      { label: 'rebuilds', value: stats.rebuilds },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const newRows = this.job ? [rowOfJob(this.job, 'new set', NEW_CELL)] : [];
    return this.layoutOf([this.rowOf(this.block), ...newRows]);
  }

  override check(): void {
    super.check();
    invariant(this.block.set.cells.length === 0 || !this.isDue, 'under half the keys are marked');
    invariant(this.account >= 0, 'the deletes have paid for every rebuild');
  }

  protected blocks(): Block<Value>[] {
    return this.count === 0 ? [] : [this.block];
  }

  protected unitOf(): string {
    return 'cell';
  }

  private rebuild(): void {
    const { builder, observer } = this;
    this.job = builder.start([], [this.block]);
    observer?.({
      kind: 'select',
      at: { unit: NEW_CELL, index: 0 },
      text: 'Half the keys are marked, so build anew from those that remain.',
    });
    this.block = builder.finish(this.job, observer && placementReporter(observer, NEW_CELL));
    this.job = undefined;
    this.rebuilds++;
    observer?.({
      kind: 'rehash',
      reason: 'half the keys are marked',
      size: this.count,
      text: 'The new set replaces the old one.',
    });
  }

  private layoutOf(rows: ArrayRow[]): Layout {
    const caption = 'A deleted key keeps its cell until half the cells are marked.';
    const costs = this.costPart('Each delete saves up for rebuilding one key.', this.deposit);
    return [
      { kind: 'array', title: 'Cells', unit: 'cell', caption, rows },
      { ...costs, creditName: 'account' },
    ];
  }

  private get isDue(): boolean {
    return 2 * this.count <= this.block.set.cells.length;
  }

  private get deposit(): { label: string; value: number } {
    return { label: 'amortised at most', value: this.builder.structure.movesPerKey };
  }
}
