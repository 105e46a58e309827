// One built structure and what has been done to it. The editor and the CLI both look through this,
// which is why a hover and `keyscope explain` cannot disagree.
import type { KeyList } from '../keys/key-list';
import { parseKey } from '../keys/key-text';
import type { Recipe } from '../protocol/messages';
import type { Operation, PartView, Story, Summary, ViewRequest } from '../protocol/views';
import { catalogEntry } from '../structures/catalog';
import type { AnyStructure, CatalogEntry } from '../structures/core/catalog-entry';
import { RefusalError } from '../structures/core/errors';
import { quoteKey, type Key } from '../structures/core/key';
import type { Layout } from '../structures/core/layout';
import { TableFullError } from '../structures/core/limits';
import type { Place, ProgressListener } from '../structures/core/observer';
import { bucketsWindow } from './buckets-window';
import { graphWindow } from './graph-window';
import { summarizeList } from './list-summary';
import { Recording } from './narration';
import { operationSpecs, type OperationSpec } from '../protocol/operations';
import { countOf, formatNumber } from '../protocol/wording';

const MOST_NEIGHBOURS = 12;

export interface InspectionSettings {
  onProgress?: ProgressListener;
  /** A table of fixed size that cannot take all keys is kept as far as it got, and not refused. */
  showsFullTable?: boolean;
}

export class Inspection {
  readonly entry: CatalogEntry;
  readonly structure: AnyStructure;
  readonly buildMilliseconds: number;

  private readonly buildWarnings: string[] = [];
  private stuckKey: string | undefined;
  private currentLayout: Layout | undefined;

  constructor(
    readonly list: KeyList,
    recipe: Pick<Recipe, 'structure' | 'options' | 'history'>,
    { onProgress, showsFullTable }: InspectionSettings = {},
  ) {
    this.entry = catalogEntry(recipe.structure);
    const start = performance.now();
    try {
      this.structure = this.entry.create(list.keys, { ...recipe.options, onProgress });
    } catch (error) {
      if (!(showsFullTable && error instanceof TableFullError)) {
        throw error;
      }
      this.structure = this.entry.create([], recipe.options);
      this.fillUntilFull();
    }
    this.buildMilliseconds = performance.now() - start;
    recipe.history.forEach((operation) => this.replay(operation));
  }

  get layout(): Layout {
    return (this.currentLayout ??= this.structure.layout());
  }

  summarize(): Summary {
    return {
      list: summarizeList(this.list),
      size: this.structure.size,
      figures: this.structure.figures(),
      warnings: [...(this.structure.warnings?.() ?? []), ...this.buildWarnings],
      buildMilliseconds: this.buildMilliseconds,
      parts: this.layout.map(({ title, unit, caption }) => ({ title, unit, caption })),
      stuckKey: this.stuckKey,
    };
  }

  view(request: ViewRequest): PartView {
    const part = this.layout.find(({ title }) => title === request.part) ?? this.layout[0];
    switch (part.kind) {
      case 'buckets':
        return bucketsWindow(part, request);
      case 'graph':
        return graphWindow(part, request);
    }
  }

  explain(key: Key): Story {
    return this.operate({ name: 'has', key: String(key) });
  }

  /** The last place that a lookup of `key` visits. */
  placeOf(key: Key): Place | undefined {
    return this.record('has', key).recording.path.at(-1);
  }

  operate({ name, key: keyText }: Operation): Story {
    const spec = this.specOf(name);
    const key = parseKey(keyText, this.list.type);
    const { result, recording } = this.record(name, key);
    const span = this.list.spanOf(key);
    const { probes, facts, steps, path, moved, stuckAt } = recording;
    const told = `${quoteKey(key)} ${spec.outcome(result)} (${countOf(probes, 'probe')}).`;
    return {
      operation: { name, key: String(key) },
      outcome: result instanceof TableFullError ? result.message : told,
      succeeded: result === true,
      ...{ probes, facts, steps, path, moved, stuckAt },
      neighbours: this.neighboursOf(key, path),
      line: span && this.list.source.lines.lineNumberAt(span.start),
    };
  }

  private specOf(name: Operation['name']): OperationSpec {
    const spec = operationSpecs[name];
    if (!spec || !this.entry.operations.includes(name)) {
      throw new RefusalError(`${this.entry.title} has no operation ${name}.`);
    }
    return spec;
  }

  private record(name: Operation['name'], key: Key): { result: unknown; recording: Recording } {
    const recording = new Recording();
    if (this.specOf(name).changesStructure) {
      this.currentLayout = undefined;
    }
    this.structure.observer = recording.observer;
    try {
      return { result: this.structure[name]?.(key), recording };
    } catch (error) {
      // How an insert failed is worth showing.
      if (error instanceof TableFullError) {
        return { result: error, recording };
      }
      throw error;
    } finally {
      this.structure.observer = undefined;
    }
  }

  private fillUntilFull(): void {
    try {
      this.list.keys.forEach((key) => this.structure.insert?.(key));
    } catch (error) {
      if (!(error instanceof TableFullError)) {
        throw error;
      }
      const share = `${formatNumber(this.structure.size)} of ${countOf(this.list.keys.length, 'key')}`;
      this.buildWarnings.push(`The table holds only the first ${share}. ${error.message}`);
      this.stuckKey = String(error.key);
    }
  }

  /** An operation that no longer fits the list or the options is skipped, and the user is told. */
  private replay({ name, key }: Operation): void {
    try {
      this.structure[name]?.(parseKey(key, this.list.type));
    } catch (error) {
      if (!(error instanceof RefusalError)) {
        throw error;
      }
      this.buildWarnings.push(`Your ${name} of ${quoteKey(key)} is left out. ${error.message}`);
    }
  }

  /** The other keys of the bucket, where the path leads through a part whose buckets hold several. */
  private neighboursOf(key: Key, path: Place[]): Story['neighbours'] {
    const part = this.layout
      .filter((candidate) => candidate.kind === 'buckets')
      .find(({ groupsKeys }) => groupsKeys);
    const place = path.findLast(({ unit }) => unit === part?.unit);
    if (!part || !place) {
      return undefined;
    }
    const { cells } = part.bucketAt(place.index);
    const others = cells.filter((cell) => cell.key !== undefined && cell.key !== key);
    const keys = others.slice(0, MOST_NEIGHBOURS).map((cell) => String(cell.key));
    return { unit: part.unit, keys, count: others.length };
  }
}
