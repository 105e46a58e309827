// One built structure and what has been done to it. The editor and the CLI both look through this,
// which is why a hover and `keyscope explain` cannot disagree.
import type { KeyList } from '../keys/key-list';
import type { Recipe } from '../protocol/messages';
import type { Part } from '../protocol/parts';
import type { Landmark, Operation, PartView, Story, Summary, ViewRequest } from '../protocol/views';
import { catalogEntry } from '../structures/catalog';
import type { AnyStructure } from '../structures/core/catalog-entry';
import type { Key } from '../structures/core/key';
import { TableFullError } from '../structures/core/limits';
import type { ProgressListener } from '../structures/core/observer';
import { Blueprint, type Built } from './blueprint';
import { History } from './history';
import { listFor, unfitStructures, type BuildableEntry } from './intake';
import { summarizeList } from './list-summary';
import { Recording } from './narration';
import { neighboursOf, withTreePath } from './surroundings';
import { headingsOf, partNamed, windowOn } from './windows';
import { landmarksOf } from './windows/landmarks';
import { wordViews } from './windows/words-window';

/** A picture of a structure that Keyscope did not build. It knows its keys, so its list is empty. */
export interface Still {
  keys(): Iterable<Key>;
  /** Throws a RefusalError if it cannot tell. */
  worstKey(): Key;
}

export interface InspectionSettings {
  onProgress?: ProgressListener;
  /** A table of fixed size that cannot take all keys is kept as far as it got, and not refused. */
  showsFullTable?: boolean;
  /** In place of the one that the recipe names. */
  entry?: BuildableEntry;
  /** In place of a finished structure's own layout. */
  partsOf?: (structure: AnyStructure) => Part[];
  still?: Still;
}

export class Inspection {
  readonly list: KeyList;
  readonly entry: BuildableEntry;
  readonly blueprint: Blueprint;
  readonly history: History;
  readonly partsOf: (structure: AnyStructure) => Part[];
  readonly still: Still | undefined;

  private built: Built;
  private unfit: Summary['unfit'] | undefined;
  private currentLayout: Part[] | undefined;

  constructor(
    private readonly listAsRead: KeyList,
    readonly recipe: Pick<Recipe, 'structure' | 'options' | 'history'>,
    { onProgress, showsFullTable, entry, partsOf, still }: InspectionSettings = {},
  ) {
    this.entry = entry ?? catalogEntry(recipe.structure);
    this.list = listFor(this.entry, listAsRead);
    this.blueprint = new Blueprint(this.list, this.entry, recipe.options, {
      showsFullTable,
      takesKeysAsTyped: still !== undefined,
    });
    this.partsOf = partsOf ?? ((structure): Part[] => structure.layout());
    this.still = still;
    this.history = new History(recipe.history);
    this.built = this.blueprint.build(recipe.history, onProgress);
  }

  get structure(): AnyStructure {
    return this.built.structure;
  }

  get layout(): Part[] {
    return (this.currentLayout ??= this.partsOf(this.structure));
  }

  get warnings(): string[] {
    return [...(this.structure.warnings?.() ?? []), ...this.built.warnings];
  }

  summarize(): Summary {
    return {
      list: summarizeList(this.list, this.entry.takes !== undefined),
      unfit: (this.unfit ??= unfitStructures(this.listAsRead)),
      size: this.structure.size,
      figures: this.structure.figures(),
      warnings: this.warnings,
      buildMilliseconds: this.built.milliseconds,
      parts: headingsOf(this.layout),
      stuckKey: this.built.stuckKey,
    };
  }

  view(request: ViewRequest): PartView {
    const part = partNamed(this.layout, request.part);
    return windowOn(part, request, this.landmarksOf(part));
  }

  /** What Keyscope has built itself has no pointers and no faults to search for. */
  landmarksOf(part: Part): Landmark[] {
    return this.still ? landmarksOf(part) : [];
  }

  explain(key: Key): Story {
    return this.operate({ name: 'has', key: String(key) });
  }

  /** Where a lookup of `key` ends, in two words. */
  hintFor(key: Key): string | undefined {
    const { facts, path, isComplete } = this.record({ name: 'has', key: String(key) }).recording;
    const depth = withTreePath(facts, this.layout, path, isComplete).find(
      ({ name }) => name === 'depth',
    );
    // A slot may lead on to where the key is kept.
    const place = path.findLast(({ unit }) => unit === 'slot') ?? path.at(-1);
    return depth ? `depth ${depth.value}` : place && `${place.unit} ${place.index}`;
  }

  operate(asked: Operation): Story {
    return this.attempt(asked).tell();
  }

  /** Runs the operation. `tell` may need the whole layout, and holds until the next change. */
  attempt(asked: Operation): { tell(): Story; outcome: string; refusal?: TableFullError } {
    const [key, other] = this.blueprint.argumentsOf(asked).map(String);
    const operation = asked.name === 'start' ? asked : { name: asked.name, key, other };
    const after = this.history.operations.length;
    const { result, recording } = this.record(operation);
    const outcome = this.blueprint.outcomeOf(operation, result, recording.probes);
    return {
      tell: () => ({ ...this.storyOf(operation, result, recording), outcome, after }),
      outcome,
      refusal: result instanceof TableFullError ? result : undefined,
    };
  }

  private storyOf(
    operation: Operation,
    result: unknown,
    recording: Recording,
  ): Omit<Story, 'outcome' | 'after'> {
    const keys = this.blueprint.keysOf(operation);
    const { probes, steps, stuckAt } = recording;
    // A rehash ends at any key, and the picture should show this one.
    const needsLookup = recording.hasRehashed && !stuckAt && keys.length > 0;
    const { path, moved } = needsLookup
      ? this.record({ ...operation, name: 'has' }).recording
      : recording;
    const { givesCount, changesStructure } = this.blueprint.specOf(operation);
    const isKey = !givesCount && ['string', 'number', 'bigint'].includes(typeof result);
    const subject = keys.at(0) ?? (isKey ? (result as Key) : undefined);
    const span = subject === undefined ? undefined : this.list.spanOf(subject);
    return {
      operation,
      succeeded: hasSucceeded(result),
      answer: isKey ? String(result) : undefined,
      probes,
      steps,
      path,
      moved,
      stuckAt,
      facts: changesStructure
        ? recording.facts
        : withTreePath(recording.facts, this.layout, path, recording.isComplete),
      words: wordViews(recording.words),
      neighbours: keys.length === 1 ? neighboursOf(this, keys[0], path) : undefined,
      line: span && this.list.source.lines.lineNumberAt(span.start),
    };
  }

  private record(operation: Operation): { result: unknown; recording: Recording } {
    const recording = new Recording();
    const { changesStructure } = this.blueprint.specOf(operation);
    if (changesStructure) {
      this.history.checkRoomFor(operation);
      this.currentLayout = undefined;
    }
    const result = this.blueprint.apply(this.structure, operation, recording.observer);
    if (result instanceof TableFullError) {
      // The search for room used up random numbers, which a replay of the history would not.
      this.built = this.blueprint.build(this.history.operations);
    } else if (changesStructure && leavesATrace(this.entry, operation, result)) {
      this.history.add(operation);
    }
    return { result, recording };
  }
}

function hasSucceeded(result: unknown): boolean {
  return result !== false && !(result instanceof TableFullError);
}

/**
 * A union that merges nothing may still shorten paths, and it counts in the cost. A structure that
 * rearranges itself for a lookup does so for an update that misses too.
 */
function leavesATrace(entry: BuildableEntry, { name }: Operation, result: unknown): boolean {
  const isUpdate = name === 'insert' || name === 'insertWithPriority' || name === 'delete';
  return result !== false || !isUpdate || entry.operations.includes('access');
}
