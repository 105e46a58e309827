// How the default perfect hash grows: time for ten times the keys, and memory beyond the input.
import { execFileSync } from 'node:child_process';
import { PerfectHash, type Key } from '../src/structures';
import { scramble } from '../src/structures/core/bits';
import { bestNanoseconds, bestOf, printTable, printTarget } from './measure';

const PROCESSES = 3;
const ROUNDS = 3;
const SAMPLING_STEP = 20;
const COLLECTIONS = 4;
const PAUSE_MS = 300;

const LISTS = {
  integers: {
    count: 10_000_000,
    keyAt: (index: number): Key => scramble(index) * 2 ** 20 + (index % 1000),
  },
  URLs: {
    count: 1_000_000,
    keyAt: (index: number): Key =>
      // `join` makes a flat string, as reading a file would.
      [
        'https://shop.example.com/catalogue/departments',
        index % 97,
        'products/by-identifier',
        `${scramble(index) >>> 0}?ref=newsletter&lang=en`,
      ].join('/'),
  },
};

type ListName = keyof typeof LISTS;
type Result = Record<'bitsPerKey' | 'buildNs' | 'lookupNs' | 'batchNs' | 'extraBytes', number>;

/** Of the first build, by the process's own resident size. The input is there before. */
function extraBytesOfBuild(keys: Key[]): number {
  // The garbage of making the input is returned to the system slowly, which would hide our use.
  for (let collection = 0; collection < COLLECTIONS; collection++) {
    globalThis.gc?.();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
  const before = process.memoryUsage.rss();
  let [peak, reports] = [before, 0];
  const sample = (): void => void (peak = Math.max(peak, process.memoryUsage.rss()));
  PerfectHash.build(keys, { onProgress: () => reports++ % SAMPLING_STEP === 0 && sample() });
  sample();
  return (peak - before) / keys.length;
}

function measure(keys: Key[]): Result {
  const extraBytes = extraBytesOfBuild(keys);
  const buildNs = bestNanoseconds(ROUNDS, keys.length, () => PerfectHash.build(keys));
  const hash = PerfectHash.build(keys);
  const indexes = new Int32Array(keys.length);
  const lookupNs = bestNanoseconds(ROUNDS, keys.length, () => {
    for (let position = 0; position < keys.length; position++) {
      indexes[position] = hash.index(keys[position]);
    }
  });
  const batchNs = bestNanoseconds(ROUNDS, keys.length, () => hash.indexAll(keys, indexes));
  if (!indexes.sort().every((index, position) => index === position)) {
    throw new Error('The indexes are wrong.');
  }
  return {
    bitsPerKey: (8 * hash.byteLength) / keys.length,
    buildNs,
    lookupNs,
    batchNs,
    extraBytes,
  };
}

function inOwnProcess(name: ListName, count: number): Result {
  const args = ['--expose-gc', __filename, name, String(count)];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Result;
}

function report(name: ListName): void {
  const { count } = LISTS[name];
  const turns = Array.from({ length: PROCESSES }, () => ({
    small: inOwnProcess(name, count / 10),
    large: inOwnProcess(name, count),
  }));
  const small = bestOf(turns.map((turn) => turn.small));
  const large = bestOf(turns.map((turn) => turn.large));
  printTable(`The default perfect hash of ${name}`, { [count / 10]: small, [count]: large });
  printTarget('build time for ten times the keys', (10 * large.buildNs) / small.buildNs, 13);
  printTarget(
    'bytes a key beyond the input',
    Math.max(...turns.map((turn) => turn.large.extraBytes)),
    40,
  );
}

const [chosenList, chosenCount] = process.argv.slice(2);
if (chosenList) {
  const { keyAt } = LISTS[chosenList as ListName];
  const keys = Array.from({ length: Number(chosenCount) }, (_, index) => keyAt(index));
  console.log(JSON.stringify(measure(keys)));
} else {
  report('integers');
  report('URLs');
}
