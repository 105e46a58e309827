// What a worker does: reads the list, builds, and answers questions in the editor's coordinates.
import { digestProfile } from '../debug/profile/digest';
import { changesBetweenStops, inspectVariable } from '../debug/inspect-variable';
import { exportCode } from '../export/export-code';
import { Inspection } from '../inspection/inspection';
import { unfitStructures } from '../inspection/intake';
import { operationSpecs } from '../protocol/operations';
import { countOf } from '../protocol/wording';
import { decodeSource } from '../keys/decode';
import { SeveralListsError } from '../keys/format';
import type { KeyList } from '../keys/key-list';
import { parseKey } from '../keys/key-text';
import type { Position, Range } from '../keys/lines';
import { readFileBytes } from '../keys/read-file';
import { readKeys } from '../keys/read-keys';
import { Source } from '../keys/source';
import { isEmpty, mergeSpans, spanOfAll } from '../keys/span';
import type { ExportSettings } from '../protocol/exporting';
import type {
  BuildOrder,
  BuildResult,
  KeyAtPosition,
  Progress,
  SlotHint,
  WorkerApi,
} from '../protocol/messages';
import type { LiveSummary } from '../protocol/debugging';
import type { Implementation } from '../protocol/rpc';
import type { Operation, PartView, Story, Summary, ViewRequest } from '../protocol/views';
import { invariant, RefusalError } from '../structures/core/errors';

const PROGRESS_INTERVAL_MS = 100;
const MOST_HINTS = 2000;

async function sourceOf({ name, content, recipe }: BuildOrder): Promise<Source> {
  invariant(!('current' in content), 'a variable is not read as text');
  return 'path' in content
    ? decodeSource(await readFileBytes(content.path), name, recipe.choices.encoding)
    : new Source(content.text, name, content.languageId);
}

function listOf(source: Source, { selections, recipe }: BuildOrder): Promise<KeyList> {
  return readKeys(
    source,
    selections.map((range) => source.lines.spanOf(range)),
    recipe.choices,
  );
}

export class InspectionService implements Implementation<WorkerApi> {
  private current: Inspection | undefined;
  private live: LiveSummary | undefined;
  private lastProgressAt = 0;

  constructor(private readonly report: (progress: Progress) => void) {}

  async build(order: BuildOrder): Promise<BuildResult> {
    this.current = undefined;
    this.live = undefined;
    if ('current' in order.content) {
      const { inspection, live } = inspectVariable(order.content, order.recipe);
      this.current = inspection;
      this.live = live;
      return { summary: this.summarize() };
    }
    const source = await sourceOf(order);
    let list: KeyList;
    try {
      list = await listOf(source, order);
    } catch (error) {
      if (!(error instanceof SeveralListsError)) {
        throw error;
      }
      return {
        lists: error.lists.map(({ span, ...names }) => ({
          ...names,
          range: source.lines.rangeOf(span),
        })),
      };
    }
    const phase = `Building from ${countOf(list.keys.length, 'key')}`;
    this.report({ phase });
    const onProgress = (fraction: number): void => this.reportNowAndThen({ phase, fraction });
    this.current = new Inspection(list, order.recipe, { onProgress, showsFullTable: true });
    return { summary: this.summarize() };
  }

  async survey(order: BuildOrder): Promise<Summary['unfit']> {
    return unfitStructures(await listOf(await sourceOf(order), order));
  }

  async exportCode(order: BuildOrder, settings: ExportSettings): Promise<string> {
    const list = await listOf(await sourceOf(order), order);
    const { lines } = list.source;
    const selected = order.selections
      .map((range) => lines.spanOf(range))
      .filter((span) => !isEmpty(span));
    const span = selected.length > 0 ? spanOfAll(mergeSpans(selected)) : list.reading.chosen;
    const [first, last = first] = span ? lines.describeLines(span).split('-') : [];
    return exportCode(list, settings, {
      ...order.recipe.choices,
      file: order.name,
      lines: span && `${first}:${last}`,
    });
  }

  changesBetween = changesBetweenStops;
  digestProfile = digestProfile;

  view(request: ViewRequest): PartView {
    return this.inspection.view(request);
  }

  operate(operation: Operation): { story: Story; summary?: Summary } {
    const story = this.inspection.operate(operation);
    const hasChanged = story.succeeded && operationSpecs[operation.name]?.changesStructure;
    return { story, summary: hasChanged ? this.summarize() : undefined };
  }

  rangeOfKey(key: string): Range | undefined {
    const { list } = this.inspection;
    const span = list.spanOf(parseKey(key, list.type));
    return span && list.source.lines.rangeOf(span);
  }

  keyAt(position: Position): KeyAtPosition | undefined {
    const { list } = this.inspection;
    const offset = list.source.lines.offsetAt(position);
    const [listed] = list.occurrencesIn({ start: offset, end: offset });
    const found = listed ?? list.literalAt(offset);
    if (!found) {
      return undefined;
    }
    const range = list.source.lines.rangeOf(found);
    const story = this.inspection.explain(found.key);
    // A counter has nothing to say of a key.
    return story.steps.length > 0 || this.inspection.entry.operations.includes('has')
      ? { range, isInList: found === listed, story }
      : undefined;
  }

  hintsIn(range: Range): SlotHint[] {
    const { list, structure } = this.inspection;
    const { lines } = list.source;
    const hints: SlotHint[] = [];
    for (const { key, end } of list.occurrencesIn(lines.spanOf(range))) {
      const label = structure.has(key) ? this.inspection.hintFor(key) : undefined;
      if (label && hints.push({ position: lines.positionAt(end), label }) === MOST_HINTS) {
        break;
      }
    }
    return hints;
  }

  private summarize(): Summary {
    return { ...this.inspection.summarize(), live: this.live };
  }

  private get inspection(): Inspection {
    if (!this.current) {
      throw new RefusalError('Nothing is built.');
    }
    return this.current;
  }

  private reportNowAndThen(progress: Progress): void {
    if (performance.now() - this.lastProgressAt >= PROGRESS_INTERVAL_MS) {
      this.lastProgressAt = performance.now();
      this.report(progress);
    }
  }
}
