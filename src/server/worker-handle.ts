import type { Worker } from 'node:worker_threads';
import type { Progress, WorkerApi, WorkerMessage } from '../protocol/messages';
import { Caller } from '../protocol/rpc';
import { joinBudget, leaveBudget, type HeapUser } from './heap-budget';
import { takeThread } from './threads';

const STUCK_AFTER_MS = 300;

export interface WorkerListener {
  onProgress?(progress: Progress): void;
  /** The thread ended without being told to. */
  onCrash?(cause: string): void;
}

/** The server's end of one worker thread. */
export class WorkerHandle extends Caller<WorkerApi> implements HeapUser {
  private readonly thread: Worker;
  private isStopped = false;

  constructor(
    script: string,
    private readonly listener: WorkerListener = {},
  ) {
    const thread = takeThread(script);
    super((call) => thread.postMessage(call));
    this.thread = thread;
    joinBudget(this);
    thread.on('error', (error) => this.crash(error.message));
    thread.on('exit', (code) => this.crash(`exit code ${code}`));
    thread.on('message', (message: WorkerMessage) => {
      if (message.type === 'reply') {
        this.receive(message);
      } else if (!this.isStopped) {
        listener.onProgress?.({ phase: message.phase, fraction: message.fraction });
      }
    });
  }

  get threadId(): number {
    return this.thread.threadId;
  }

  /** It has owed an answer for so long that a new worker would be of use sooner. */
  get isStuck(): boolean {
    return this.longestWait() > STUCK_AFTER_MS;
  }

  stop(reason = 'The work was stopped.'): void {
    this.isStopped = true;
    leaveBudget(this);
    this.failAll(reason);
    void this.thread.terminate();
  }

  runOutOfMemory(): void {
    this.crash('out of memory, which all open inspectors share');
  }

  private crash(cause: string): void {
    if (!this.isStopped) {
      this.listener.onCrash?.(cause);
      this.stop(`The worker crashed (${cause}).`);
    }
  }
}
