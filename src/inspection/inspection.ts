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
import type { Place, ProgressListener } from '../structures/core/observer';
import { bucketsWindow } from './buckets-window';
import { summarizeList } from './list-summary';
import { Recording } from './narration';
import { operationSpecs, type OperationSpec } from '../protocol/operations';
import { countOf } from '../protocol/wording';

const MOST_NEIGHBOURS = 12;

export class Inspection {
  readonly entry: CatalogEntry;
  readonly structure: AnyStructure;
  readonly buildMilliseconds: number;

  private readonly replayWarnings: string[] = [];
  private currentLayout: Layout | undefined;

  constructor(
    readonly list: KeyList,
    recipe: Pick<Recipe, 'structure' | 'options' | 'history'>,
    onProgress?: ProgressListener,
  ) {
    this.entry = catalogEntry(recipe.structure);
    const start = performance.now();
    this.structure = this.entry.create(list.keys, { ...recipe.options, onProgress });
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
      warnings: [...(this.structure.warnings?.() ?? []), ...this.replayWarnings],
      buildMilliseconds: this.buildMilliseconds,
      parts: this.layout.map(({ title, unit, caption }) => ({ title, unit, caption })),
    };
  }

  view(request: ViewRequest): PartView {
    const part = this.layout.find(({ unit }) => unit === request.unit) ?? this.layout[0];
    return bucketsWindow(part, request);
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
    const { probes, facts, steps, path } = recording;
    return {
      operation: { name, key: String(key) },
      outcome: `${quoteKey(key)} ${spec.outcome(result)} (${countOf(probes, 'probe')}).`,
      succeeded: result === true,
      ...{ probes, facts, steps, path },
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
    } finally {
      this.structure.observer = undefined;
    }
  }

  /** An operation that no longer fits the list or the options is skipped, and the user is told. */
  private replay({ name, key }: Operation): void {
    try {
      this.record(name, parseKey(key, this.list.type));
    } catch (error) {
      if (!(error instanceof RefusalError)) {
        throw error;
      }
      this.replayWarnings.push(`Your ${name} of ${quoteKey(key)} is left out. ${error.message}`);
    }
  }

  /** The other keys of the bucket, where the path leads through a part whose buckets hold several. */
  private neighboursOf(key: Key, path: Place[]): Story['neighbours'] {
    const part = this.layout.find((candidate) => candidate.groupsKeys);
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
