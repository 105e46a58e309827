// The worker behind a comparison or an experiment. One structure that takes too long or too much
// memory costs only its own row.
import type { ComparisonPlan, Measured, Skipped } from '../protocol/comparison';
import type { BuildOrder } from '../protocol/messages';
import type { ExperimentOrder, Study } from '../protocol/studies';
import { formatDuration } from '../wording/wording';
import { invariant } from '../structures/core/errors';
import { WorkerHandle } from './worker-handle';

const TIME_FOR_A_STRUCTURE_MS = 60_000;

export class ReportWork {
  private worker: WorkerHandle | undefined;
  private order: BuildOrder | undefined;
  private crash: string | undefined;
  private isDisposed = false;

  constructor(
    private readonly workerScript: string,
    private readonly timeLimit = TIME_FOR_A_STRUCTURE_MS,
  ) {}

  planComparison(order: BuildOrder): Promise<ComparisonPlan> {
    this.order = order;
    return this.startWorker().call('planComparison', order);
  }

  async measure(structure: string): Promise<Measured | Skipped> {
    invariant(this.order !== undefined, 'a comparison is planned before it is measured');
    if (this.crash !== undefined) {
      await this.planComparison(this.order);
    }
    const timer = setTimeout(() => {
      this.crash = `It took longer than ${formatDuration(this.timeLimit)}.`;
      this.worker?.stop();
    }, this.timeLimit);
    try {
      return await (this.worker as WorkerHandle).call('measure', structure);
    } catch (error) {
      if (this.crash === undefined) {
        throw error;
      }
      return { structure, reason: this.crash };
    } finally {
      clearTimeout(timer);
    }
  }

  runExperiment(order: ExperimentOrder): Promise<Study[]> {
    return this.startWorker().call('runExperiment', order);
  }

  dispose(): void {
    this.isDisposed = true;
    this.worker?.stop();
  }

  private startWorker(): WorkerHandle {
    invariant(!this.isDisposed, 'closed work starts no worker');
    this.crash = undefined;
    return (this.worker = new WorkerHandle(this.workerScript, {
      onCrash: (cause) => (this.crash = `Its worker crashed (${cause}).`),
    }));
  }
}
