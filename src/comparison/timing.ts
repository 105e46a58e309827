// Times a set, ours or the built-in one. Work is repeated for a while and its fastest round counts,
// so that the compiler has warmed up.
import { invariant } from '../structures/core/errors';
import type { Key } from '../structures/core/key';

const BUILD_TIMING_MS = 40;
const LOOKUP_TIMING_MS = 100;
const UPDATE_TIMING_MS = 60;
/** The first rounds may not be compiled yet. Only slow work gets fewer. */
const FEWEST_ROUNDS = 4;
const PATIENCE_MS = 500;
const FEWEST_OPERATIONS_IN_A_ROUND = 2000;
const NANOSECONDS_IN_A_MILLISECOND = 1e6;

export interface ChangingSet {
  /** Each is true if the set changed. */
  insert(key: Key): boolean;
  delete(key: Key): boolean;
}

function repeatFor(duration: number, round: () => void): void {
  const start = performance.now();
  let rounds = 0;
  do {
    round();
  } while (performance.now() - start < (++rounds < FEWEST_ROUNDS ? PATIENCE_MS : duration));
}

/** The milliseconds that `operation` takes on all keys. It must succeed on each. */
function timePass(keys: readonly Key[], operation: (key: Key) => boolean, repeats = 1): number {
  const start = performance.now();
  let successes = 0;
  for (let repeat = 0; repeat < repeats; repeat++) {
    for (const key of keys) {
      successes += Number(operation(key));
    }
  }
  const milliseconds = performance.now() - start;
  invariant(successes === repeats * keys.length, 'a timed operation succeeds on every key');
  return milliseconds;
}

function passesOver(keys: readonly Key[]): number {
  return Math.ceil(FEWEST_OPERATIONS_IN_A_ROUND / keys.length);
}

function nanosecondsEach(milliseconds: number, keys: readonly Key[]): number {
  return (NANOSECONDS_IN_A_MILLISECOND * milliseconds) / (passesOver(keys) * keys.length);
}

export function timeBuild<Built>(build: () => Built): { built: Built; buildMilliseconds: number } {
  let built: Built | undefined;
  let buildMilliseconds = Infinity;
  repeatFor(BUILD_TIMING_MS, () => {
    const start = performance.now();
    built = build();
    buildMilliseconds = Math.min(buildMilliseconds, performance.now() - start);
  });
  return { built: built as Built, buildMilliseconds };
}

export function timeLookups(set: { has(key: Key): boolean }, hits: readonly Key[]): number {
  const round = (): number => timePass(hits, (key) => set.has(key), passesOver(hits));
  let fastest = round();
  repeatFor(LOOKUP_TIMING_MS, () => (fastest = Math.min(fastest, round())));
  return nanosecondsEach(fastest, hits);
}

/** Deletes the members and inserts them again, so shrinking and growing are paid for. */
export function timeUpdates(
  set: ChangingSet,
  members: readonly Key[],
): { insertNanoseconds: number; deleteNanoseconds: number } {
  const fastest = { inserts: Infinity, deletes: Infinity };
  repeatFor(UPDATE_TIMING_MS, () => {
    let [inserts, deletes] = [0, 0];
    for (let pass = 0; pass < passesOver(members); pass++) {
      deletes += timePass(members, (key) => set.delete(key));
      inserts += timePass(members, (key) => set.insert(key));
    }
    fastest.inserts = Math.min(fastest.inserts, inserts);
    fastest.deletes = Math.min(fastest.deletes, deletes);
  });
  return {
    insertNanoseconds: nanosecondsEach(fastest.inserts, members),
    deleteNanoseconds: nanosecondsEach(fastest.deletes, members),
  };
}
