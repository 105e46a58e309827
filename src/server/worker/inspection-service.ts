// What a worker does: reads the list, builds, and answers questions in the editor's coordinates.
import { inspectVariable } from '../../debug/inspect-variable';
import { Inspection } from '../../inspection/inspection';
import { keysContaining, worstKey } from '../../inspection/key-search';
import { Player } from '../../inspection/stepping/player';
import { runScript } from '../../inspection/script';
import { partNamed } from '../../inspection/windows';
import { SeveralListsError } from '../../keys/format';
import type { KeyList } from '../../keys/key-list';
import { parseKey } from '../../keys/key-text';
import type { Position, Range } from '../../keys/lines';
import { cameraOn, sceneOf } from '../../maps';
import type { Camera, MapRequest, PlaceRequest, Scene } from '../../protocol/maps';
import type { LiveSummary } from '../../protocol/debugging';
import type {
  BuildOrder,
  BuildResult,
  Changing,
  InspectionApi,
  KeyAtPosition,
  PartFormat,
  Progress,
  SlotHint,
  WorkerApi,
} from '../../protocol/messages';
import { dispatch, type Implementation, type Question } from '../../protocol/rpc';
import type { Frame, StepRequest } from '../../protocol/steps';
import type {
  Operation,
  PartView,
  Performance,
  Story,
  Summary,
  ViewRequest,
  WorstKey,
} from '../../protocol/views';
import { countOf } from '../../wording/wording';
import { toDot } from '../../sharing/dot';
import { placementsCsv } from '../../sharing/placements';
import { RefusalError } from '../../structures/core/errors';
import { digestOf } from '../text-digest';
import { JobService } from './job-service';
import { listOf, sourceOf } from './orders';
import { keyRangesAround } from './visible-keys';

const PROGRESS_INTERVAL_MS = 100;
const MOST_POINTED_KEYS = 200;
const MOST_HINTS = 2000;

export class InspectionService
  extends JobService
  implements Implementation<WorkerApi & InspectionApi>
{
  private current: Inspection | undefined;
  private live: LiveSummary | undefined;
  private player: Player | undefined;
  private lastProgressAt = 0;

  constructor(private readonly report: (progress: Progress) => void) {
    super();
  }

  async build(order: BuildOrder): Promise<BuildResult> {
    this.current = undefined;
    this.live = undefined;
    this.player = undefined;
    if ('current' in order.content) {
      const { inspection, live } = inspectVariable(order.content, order.recipe);
      this.current = inspection;
      this.live = live;
      return { summary: this.summarize() };
    }
    const source = await sourceOf(order);
    let list: KeyList;
    try {
      list = await listOf(order, source);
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
    const phase = `Building from ${countOf(list.size, 'key')}`;
    this.report({ phase });
    const onProgress = (fraction: number): void => this.reportNowAndThen({ phase, fraction });
    this.current = new Inspection(list, order.recipe, { onProgress, showsFullTable: true });
    return { summary: this.summarize() };
  }

  ask(question: Question): Changing<unknown> {
    const { operations } = this.inspection.history;
    const before = operations.length;
    const answer = dispatch<InspectionApi>(this, question);
    const added = operations.slice(before);
    return { answer, change: added.length > 0 ? { summary: this.summarize(), added } : undefined };
  }

  view(request: ViewRequest): PartView {
    return this.inspection.view(request);
  }

  scene(request: MapRequest): Scene {
    const part = partNamed(this.inspection.layout, request.part);
    return sceneOf(part, request, this.inspection.landmarksOf(part));
  }

  cameraOn(request: PlaceRequest): Camera | undefined {
    const part = partNamed(this.inspection.layout, request.part);
    return cameraOn(part, request, this.inspection.landmarksOf(part));
  }

  frame(request: StepRequest): Frame {
    return (this.player ??= new Player(this.inspection)).frameAt(request);
  }

  keysContaining(text: string): string[] {
    return keysContaining(this.inspection, text);
  }

  worstKey(): WorstKey {
    return worstKey(this.inspection);
  }

  partAs(format: PartFormat, part: string | undefined): string {
    return (format === 'dot' ? toDot : placementsCsv)(this.inspection.layout, part);
  }

  operate(operation: Operation): Story {
    return this.inspection.operate(operation);
  }

  runScript(text: string): Performance {
    return runScript(text, this.inspection);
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

  keysIn(ranges: Range[]): string[] {
    const { list } = this.inspection;
    const keys = new Set<string>();
    for (const range of ranges) {
      for (const { key } of list.occurrencesIn(list.source.lines.spanOf(range))) {
        if (keys.add(String(key)).size >= MOST_POINTED_KEYS) {
          return [...keys];
        }
      }
    }
    return [...keys];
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

  keyRangesAround(visible: Range[], digest: string | undefined): Range[] {
    const { list } = this.inspection;
    const isOtherText = digest !== undefined && digest !== digestOf(list.source);
    return this.live || isOtherText ? [] : keyRangesAround(list, visible);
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
