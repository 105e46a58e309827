// One inspection as the server sees it: a stretch of a document, a recipe, and a worker.
import type { Range } from '../keys/lines';
import type {
  BuildResult,
  DocumentText,
  InspectionApi,
  InspectionState,
  Recipe,
  Status,
  Subject,
} from '../protocol/messages';
import type { Captures } from '../protocol/captures';
import { askerThrough, messageOf, type Question } from '../protocol/rpc';
import type { Summary } from '../protocol/views';
import { RefusalError } from '../structures/core/errors';
import type { Edit } from './edits';
import { WatchedList } from './watched-list';
import { WorkerHandle } from './worker-handle';

const TYPING_PAUSE_MS = 200;
/** A hover waits this long for a rebuild, and then says nothing rather than something stale. */
const PATIENCE_MS = 2000;
const READING: Status = { kind: 'working', phase: 'Reading keys' };

export class Session {
  private status: Status = READING;
  private summary: Summary | undefined;
  private revision = 0;
  private readonly list: WatchedList;
  private recipe: Recipe;

  private worker: WorkerHandle | undefined;
  private isWorkerBuilding = false;
  /** Counts the reasons to rebuild. An answer from an earlier generation is out of date. */
  private generation = 0;
  private timer: NodeJS.Timeout | undefined;
  private readonly waitingToSettle = new Set<() => void>();

  constructor(
    private readonly id: number,
    private readonly subject: Subject,
    document: DocumentText | undefined,
    private readonly workerScript: string,
    private readonly onChange: (state: InspectionState) => void,
  ) {
    this.list = new WatchedList(subject, document);
    this.recipe = subject.recipe;
  }

  get state(): InspectionState {
    const { id, recipe, status, summary, revision } = this;
    const { path, selections } = this.list;
    const { uri, name } = this.subject;
    return { uri, name, id, path, selections, recipe, status, summary, revision };
  }

  get isOrphaned(): boolean {
    return this.list.isOrphaned;
  }

  /** The worker, if what it holds is up to date. */
  private get readyWorker(): WorkerHandle {
    if (this.status.kind !== 'ready' || !this.worker) {
      throw new RefusalError('The structure is not built yet.');
    }
    return this.worker;
  }

  configure(changes: Partial<Recipe>): void {
    this.recipe = { ...this.recipe, ...changes };
    void this.rebuild();
  }

  /** Without `edits`, the document was opened anew and may or may not differ. */
  follow(document: DocumentText, edits?: Edit[]): void {
    if (!this.list.follow(document, edits)) {
      return;
    }
    this.outdate();
    this.timer = setTimeout(() => void this.rebuild(), TYPING_PAUSE_MS);
    this.setStatus(READING);
  }

  show(captures: Captures): void {
    this.list.captures = captures;
    void this.rebuild();
  }

  cancel(): void {
    if (this.status.kind === 'working') {
      this.dispose();
      this.setStatus({ kind: 'stopped', cause: 'cancelled', message: 'The build was cancelled.' });
    }
  }

  dispose(): void {
    this.outdate();
    this.stopWorker();
  }

  async rebuild(): Promise<void> {
    const generation = this.outdate();
    const input = this.list.input();
    if (!input) {
      this.finishBuild('The selected list was deleted. Select keys and build again.');
      return;
    }
    if (this.isWorkerBuilding || this.worker?.isStuck) {
      this.stopWorker();
    }
    const worker = (this.worker ??= this.startWorker());
    this.isWorkerBuilding = true;
    this.setStatus(READING);
    const order = { name: this.subject.name, ...input, recipe: this.recipe };
    const outcome = await worker.call('build', order).catch(messageOf);
    if (worker === this.worker) {
      this.isWorkerBuilding = false;
    }
    if (generation === this.generation) {
      this.finishBuild(outcome);
    }
  }

  /** What the question has changed in the structure becomes part of the recipe. */
  async ask(question: Question): Promise<unknown> {
    const { generation } = this;
    const { structure } = this.recipe;
    const { answer, change } = await this.readyWorker.call('ask', question);
    if (change && structure === this.recipe.structure) {
      this.recipe = { ...this.recipe, history: [...this.recipe.history, ...change.added] };
      if (generation === this.generation) {
        this.finishBuild(change);
      } else {
        void this.rebuild();
      }
    }
    return answer;
  }

  askIfCurrent(question: Question): Promise<unknown> {
    return this.ifCurrent(() => this.ask(question));
  }

  readonly aboutText = askerThrough<InspectionApi>((question) => this.askIfCurrent(question));

  keyRangesAround(visible: Range[]): Promise<Range[] | undefined> {
    return this.ifCurrent(() =>
      this.readyWorker.call('keyRangesAround', visible, this.list.digestToMatch),
    );
  }

  /** Answers about places in the text hold only for the text that the question was about. */
  private async ifCurrent<Answer>(ask: () => Promise<Answer>): Promise<Answer | undefined> {
    const { version } = this.list;
    await this.settled();
    if (this.status.kind !== 'ready' || version !== this.list.version || this.isOrphaned) {
      return undefined;
    }
    const generation = this.generation;
    const answer = await ask().catch(() => undefined);
    return generation === this.generation ? answer : undefined;
  }

  private async settled(): Promise<void> {
    if (this.status.kind !== 'working') {
      return;
    }
    await new Promise<void>((resolve) => {
      const timer = setTimeout(stopWaiting, PATIENCE_MS);
      const waiting = this.waitingToSettle.add(stopWaiting);
      function stopWaiting(): void {
        clearTimeout(timer);
        waiting.delete(stopWaiting);
        resolve();
      }
    });
  }

  private finishBuild(outcome: BuildResult | string): void {
    if (typeof outcome === 'string') {
      this.setStatus({ kind: 'stopped', cause: 'refused', message: outcome });
    } else if ('lists' in outcome) {
      this.setStatus({ kind: 'undecided', lists: outcome.lists });
    } else {
      this.summary = outcome.summary;
      this.revision++;
      const { chosen } = outcome.summary.list;
      if (chosen) {
        this.list.pin(chosen);
      }
      this.setStatus({ kind: 'ready' });
    }
  }

  private outdate(): number {
    clearTimeout(this.timer);
    return ++this.generation;
  }

  private setStatus(status: Status): void {
    this.status = status;
    this.onChange(this.state);
    if (status.kind !== 'working') {
      this.waitingToSettle.forEach((stopWaiting) => stopWaiting());
    }
  }

  private startWorker(): WorkerHandle {
    return new WorkerHandle(this.workerScript, {
      onProgress: (progress) => this.setStatus({ kind: 'working', ...progress }),
      onCrash: (cause) => {
        this.dispose();
        const message = `The worker that builds this structure crashed (${cause}).`;
        this.setStatus({ kind: 'stopped', cause: 'crashed', message });
      },
    });
  }

  private stopWorker(): void {
    this.worker?.stop();
    this.worker = undefined;
    this.isWorkerBuilding = false;
  }
}
