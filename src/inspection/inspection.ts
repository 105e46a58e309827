// One built structure and what has been done to it. The editor and the CLI both look through this,
// which is why a hover and `keyscope explain` cannot disagree.
import type { KeyList } from '../keys/key-list';
import { parseKey } from '../keys/key-text';
import { pairsOf } from '../keys/pairs';
import type { Recipe } from '../protocol/messages';
import type { Operation, PartView, Story, Summary, ViewRequest } from '../protocol/views';
import { catalogEntry } from '../structures/catalog';
import type { AnyStructure } from '../structures/core/catalog-entry';
import { RefusalError } from '../structures/core/errors';
import { quoteKey, type Key } from '../structures/core/key';
import type { Layout } from '../structures/core/layout';
import { TableFullError } from '../structures/core/limits';
import type { ProgressListener } from '../structures/core/observer';
import { createFrom, unfitStructures, type BuildableEntry } from './intake';
import { summarizeList } from './list-summary';
import { Recording } from './narration';
import { neighboursOf, withTreePath } from './surroundings';
import { windowOn } from './windows';
import { wordViews } from './words-window';
import { operationSpecs, settled, type OperationSpec } from '../protocol/operations';
import { countOf, formatNumber } from '../protocol/wording';

export interface InspectionSettings {
  onProgress?: ProgressListener;
  /** A table of fixed size that cannot take all keys is kept as far as it got, and not refused. */
  showsFullTable?: boolean;
  /** In place of the one that the recipe names. */
  entry?: BuildableEntry;
}

export class Inspection {
  readonly list: KeyList;
  readonly entry: BuildableEntry;
  readonly structure: AnyStructure;
  readonly buildMilliseconds: number;

  private readonly buildWarnings: string[] = [];
  private stuckKey: string | undefined;
  private unfit: Summary['unfit'] | undefined;
  private currentLayout: Layout | undefined;

  constructor(
    private readonly listAsRead: KeyList,
    recipe: Pick<Recipe, 'structure' | 'options' | 'history'>,
    { onProgress, showsFullTable, entry }: InspectionSettings = {},
  ) {
    this.entry = entry ?? catalogEntry(recipe.structure);
    this.list = this.entry.takes === 'pairs' ? pairsOf(listAsRead) : listAsRead;
    const start = performance.now();
    try {
      this.structure = createFrom(this.list, this.entry, { ...recipe.options, onProgress });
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
      list: summarizeList(this.list, this.entry.takes !== undefined),
      unfit: (this.unfit ??= unfitStructures(this.listAsRead)),
      size: this.structure.size,
      figures: this.structure.figures(),
      warnings: [...(this.structure.warnings?.() ?? []), ...this.buildWarnings],
      buildMilliseconds: this.buildMilliseconds,
      parts: this.layout.map(({ title, unit, caption }) => ({ title, unit, caption })),
      stuckKey: this.stuckKey,
    };
  }

  view(request: ViewRequest): PartView {
    return windowOn(
      this.layout.find(({ title }) => title === request.part) ?? this.layout[0],
      request,
    );
  }

  explain(key: Key): Story {
    return this.operate({ name: 'has', key: String(key) });
  }

  /** Where a lookup of `key` ends, in two words. */
  hintFor(key: Key): string | undefined {
    const { facts, path, isComplete } = this.record('has', [key]).recording;
    const depth = withTreePath(facts, this.layout, path, isComplete).find(
      ({ name }) => name === 'depth',
    );
    const place = path.at(-1);
    return depth ? `depth ${depth.value}` : place && `${place.unit} ${place.index}`;
  }

  operate(operation: Operation): Story {
    const { name } = operation;
    const spec = this.specOf(name);
    const keys = this.keysOf(operation);
    const [key, other] = keys.map(String);
    const { result, recording } = this.record(name, keys);
    const { probes, steps, path, moved, stuckAt } = recording;
    const cost = probes > 0 ? ` (${countOf(probes, 'probe')})` : '';
    const isKey = ['string', 'number', 'bigint'].includes(typeof result);
    const subject = keys.at(0) ?? (isKey ? (result as Key) : undefined);
    const span = subject === undefined ? undefined : this.list.spanOf(subject);
    return {
      operation: { name, key, other },
      outcome:
        result instanceof TableFullError
          ? result.message
          : `${spec.outcome(result, ...this.quoted(keys))}${cost}.`,
      succeeded: result !== false && !(result instanceof TableFullError),
      answer: isKey ? String(result) : undefined,
      ...{ probes, steps, path, moved, stuckAt },
      facts: spec.changesStructure
        ? recording.facts
        : withTreePath(recording.facts, this.layout, path, recording.isComplete),
      words: wordViews(recording.words),
      neighbours:
        keys.length === 1 ? neighboursOf(this.structure, this.layout, keys[0], path) : undefined,
      line: span && this.list.source.lines.lineNumberAt(span.start),
    };
  }

  private quoted(keys: Key[]): [string, string] {
    const [key = '', other = ''] = keys.map(quoteKey);
    return [key, other];
  }

  /** Every structure can be asked for a key, also one that does not list it as an operation. */
  private specOf(name: Operation['name']): OperationSpec {
    const spec = operationSpecs[name];
    if (!spec || !(name === 'has' || this.entry.operations.includes(name))) {
      throw new RefusalError(`${this.entry.title} has no operation ${name}.`);
    }
    return spec;
  }

  private keysOf({ name, key = '', other = '' }: Operation): Key[] {
    // An empty list has no type of its own.
    const type = this.entry.keyTypes.includes(this.list.type)
      ? this.list.type
      : this.entry.keyTypes[0];
    return [key, other].slice(0, this.specOf(name).arity).map((text) => parseKey(text, type));
  }

  private run(name: Operation['name'], keys: Key[]): unknown {
    const method = this.structure[name] as (...keys: Key[]) => unknown;
    return settled(method.apply(this.structure, keys));
  }

  private record(name: Operation['name'], keys: Key[]): { result: unknown; recording: Recording } {
    const recording = new Recording();
    if (this.specOf(name).changesStructure) {
      this.currentLayout = undefined;
    }
    this.structure.observer = recording.observer;
    try {
      return { result: this.run(name, keys), recording };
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
  private replay(operation: Operation): void {
    try {
      this.run(operation.name, this.keysOf(operation));
    } catch (error) {
      if (!(error instanceof RefusalError)) {
        throw error;
      }
      const of = operation.key === undefined ? '' : ` of ${quoteKey(operation.key)}`;
      this.buildWarnings.push(`Your ${operation.name}${of} is left out. ${error.message}`);
    }
  }
}
