// In desktop VS Code all threads of a process share one heap, and running out of it ends them all.
// Limits for each worker cannot prevent that: they are fixed at its start, and Node ends the whole
// process when one large allocation passes a limit. So the sum is watched, well below the end.
import { getHeapStatistics } from 'node:v8';
import type { ResourceLimits } from 'node:worker_threads';
import { HeapGauge } from './heap-gauge';

const MEGABYTE = 2 ** 20;
const HEAP_MB = 4096;
/** Nearly all that reading allocates stays alive, and a small nursery would copy it many times. */
const NURSERY_SHARE = 3 / 64;
/** The rest is for what is allocated between two looks. */
const USABLE_SHARE = 3 / 4;
/** In a smaller process no heap needs to be read. */
const HARMLESS_SHARE = 1 / 4;
const LOOK_EVERY_MS = 50;

const givenMb = Number(process.env.KEYSCOPE_HEAP_MB);
const isShared = givenMb > 0 || 'electron' in process.versions;
const heapMb = givenMb > 0 ? givenMb : HEAP_MB;

export const WORKER_LIMITS: ResourceLimits = {
  maxOldGenerationSizeMb: heapMb,
  maxYoungGenerationSizeMb: Math.ceil(heapMb * NURSERY_SHARE),
};

export interface HeapUser {
  readonly threadId: number;
  /** It has been at work for some time, as a runaway is, and as a hover is not. */
  readonly isStuck: boolean;
  runOutOfMemory(): void;
}

const users = new Set<HeapUser>();
let timer: NodeJS.Timeout | undefined;
let gauge: HeapGauge | undefined;

export function joinBudget(user: HeapUser): void {
  if (isShared) {
    users.add(user);
    timer ??= setInterval(look, LOOK_EVERY_MS).unref();
  }
}

export function leaveBudget(user: HeapUser): void {
  users.delete(user);
  if (users.size === 0) {
    clearInterval(timer);
    gauge?.close();
    timer = gauge = undefined;
  }
}

function look(): void {
  const working = [...users].filter((user) => user.isStuck);
  if (working.length === 0 || process.memoryUsage.rss() < heapMb * HARMLESS_SHARE * MEGABYTE) {
    return;
  }
  const heaps = (gauge ??= new HeapGauge());
  const bytesOf = (user: HeapUser): number => heaps.bytesOf(user.threadId);
  const ofServer = getHeapStatistics().total_heap_size;
  const total = [...users].reduce((sum, user) => sum + bytesOf(user), ofServer);
  if (total > heapMb * USABLE_SHARE * MEGABYTE) {
    const [largest] = working.sort((first, second) => bytesOf(second) - bytesOf(first));
    largest.runOutOfMemory();
  }
  heaps.refresh();
}
