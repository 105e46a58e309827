// Starting a thread takes longer than a small build, so one can be kept ready.
import { Worker } from 'node:worker_threads';
import { WORKER_LIMITS } from './heap-budget';

const spares = new Map<string, Worker>();

function startThread(script: string): Worker {
  return new Worker(script, { resourceLimits: WORKER_LIMITS });
}

/** For a moment when nobody is waiting. */
export function prepareThread(script: string): void {
  if (!spares.has(script)) {
    const spare = startThread(script);
    const forget = (): void => void (spares.get(script) === spare && spares.delete(script));
    spares.set(script, spare.on('error', forget).on('exit', forget));
  }
}

export function takeThread(script: string): Worker {
  const thread = spares.get(script) ?? startThread(script);
  spares.delete(script);
  return thread;
}
