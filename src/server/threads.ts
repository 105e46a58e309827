// Starting a thread takes longer than a small build, so one can be kept ready.
import { Worker } from 'node:worker_threads';

const HEAP_LIMIT_MB = 4096;
/** Nearly all that reading allocates stays alive, and a small nursery would copy it many times. */
const NURSERY_MB = 192;

const spares = new Map<string, Worker>();

function startThread(script: string): Worker {
  const resourceLimits = {
    maxOldGenerationSizeMb: HEAP_LIMIT_MB,
    maxYoungGenerationSizeMb: NURSERY_MB,
  };
  return new Worker(script, { resourceLimits });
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
