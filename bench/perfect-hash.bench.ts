// The default perfect hash beside its peers. cmph times itself in a process of its own.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createMinMPHashDict, MinMPHash } from 'min-mphash';
import { PerfectHash, type PerfectHashOptions } from '../src/structures';
import { bestNanoseconds, bestOf, printTable, printTarget, tableBytes } from './measure';

const WORD_LIST = '/usr/share/dict/american-english-insane';
const CMPH_DRIVER = '.cache/bench/cmph';
const EXPORTED = '.cache/bench/lookup';
const ROUNDS = 9;
const LOOKUP_PASSES = 3;

type Result = Record<'bitsPerKey' | 'buildNs' | 'lookupNs', number>;

/** Builds, and gives the size in bytes and a pass that sums the indexes of all words. */
type Contestant = () => { bytes: number; sumIndexes(keys: string[]): number };

const words = readFileSync(WORD_LIST, 'utf8').trimEnd().split('\n');

const wordBytes = readFileSync(WORD_LIST);
const wordStarts = new Int32Array(words.length);
const wordEnds = new Int32Array(words.length);
words.forEach((word, position) => {
  wordStarts[position] = position === 0 ? 0 : wordEnds[position - 1] + 1;
  wordEnds[position] = wordStarts[position] + Buffer.byteLength(word);
});

function sumOf(indexes: Int32Array): number {
  let sum = 0;
  for (let position = 0; position < indexes.length; position++) {
    sum += indexes[position];
  }
  return sum;
}

function sumOfIndexes(hash: PerfectHash, keys: string[]): number {
  let sum = 0;
  for (let position = 0; position < keys.length; position++) {
    sum += hash.index(keys[position]);
  }
  return sum;
}

function keyscope(options: PerfectHashOptions): ReturnType<Contestant> {
  const hash = PerfectHash.build(words, options);
  return { bytes: hash.toBytes().length, sumIndexes: (keys) => sumOfIndexes(hash, keys) };
}

function keyscopeBatch(): ReturnType<Contestant> {
  const hash = PerfectHash.build(words);
  const indexes = new Int32Array(words.length);
  return {
    bytes: hash.toBytes().length,
    sumIndexes: (keys) => sumOf(hash.indexAll(keys, indexes)),
  };
}

function keyscopeBytes(): ReturnType<Contestant> {
  const hash = PerfectHash.build(words);
  const indexes = new Int32Array(words.length);
  return {
    bytes: hash.toBytes().length,
    sumIndexes: () => sumOf(hash.indexBytes(wordBytes, wordStarts, wordEnds, indexes)),
  };
}

/** V8 gives each entry three words, and half a word of its bucket, in a table of 2^k entries. */
function builtInMap(): ReturnType<Contestant> {
  const map = new Map<string, number>();
  words.forEach((word, position) => map.set(word, position));
  function sumIndexes(keys: string[]): number {
    let sum = 0;
    for (let position = 0; position < keys.length; position++) {
      sum += map.get(keys[position]) ?? NaN;
    }
    return sum;
  }
  return { bytes: 3.5 * 8 * 2 ** Math.ceil(Math.log2(words.length)), sumIndexes };
}

function minMphash(): ReturnType<Contestant> {
  const stored = createMinMPHashDict(words, { outputBinary: true });
  const hash = new MinMPHash(stored);
  function sumIndexes(keys: string[]): number {
    let sum = 0;
    for (let position = 0; position < keys.length; position++) {
      sum += hash.hash(keys[position]);
    }
    return sum;
  }
  return { bytes: stored.length, sumIndexes };
}

function measure(contestant: Contestant): Result {
  const start = performance.now();
  const { bytes, sumIndexes } = contestant();
  const buildNs = (1e6 * (performance.now() - start)) / words.length;
  const lookupNs = bestNanoseconds(LOOKUP_PASSES, words.length, () => {
    if (sumIndexes(words) !== (words.length * (words.length - 1)) / 2) {
      throw new Error('The indexes are wrong.');
    }
  });
  return { bitsPerKey: (8 * bytes) / words.length, buildNs, lookupNs };
}

function measureCmph(algorithm: 'bdz' | 'chd'): Result {
  const args = [algorithm, WORD_LIST, String(LOOKUP_PASSES)];
  return JSON.parse(execFileSync(CMPH_DRIVER, args, { encoding: 'utf8' })) as Result;
}

/** It is compiled apart from its caller, so that it is called as cmph is, and not inlined. */
function compileExported(): void {
  const flags = ['--lang', 'c', '--structure', 'perfect-hash', '--function-only'];
  const files = ['-o', `${EXPORTED}.h`, '--source', `${EXPORTED}.c`];
  execFileSync(process.execPath, ['dist/cli.js', 'export', WORD_LIST, ...flags, ...files]);
  execFileSync('cc', ['-O2', '-c', `${EXPORTED}.c`, '-o', `${EXPORTED}.o`]);
  execFileSync('cc', [
    '-O2',
    '-I.cache/bench',
    'bench/peers/exported.c',
    `${EXPORTED}.o`,
    '-o',
    EXPORTED,
  ]);
}

function measureExported(): Result {
  const lookupNs = Number(execFileSync(EXPORTED, [WORD_LIST, String(LOOKUP_PASSES)]));
  return { bitsPerKey: (8 * tableBytes(`${EXPORTED}.o`)) / words.length, buildNs: NaN, lookupNs };
}

function measureFirstBuild(): Result {
  const buildNs = Number(execFileSync(process.execPath, ['bench/first-build.mjs', WORD_LIST]));
  return { bitsPerKey: NaN, buildNs, lookupNs: NaN };
}

execFileSync('cc', ['-O2', 'bench/peers/cmph.c', '-lcmph', '-o', CMPH_DRIVER]);
compileExported();

const contestants = {
  ours: (): Result => measure(() => keyscope({})),
  first: measureFirstBuild,
  batch: (): Result => measure(keyscopeBatch),
  bytes: (): Result => measure(keyscopeBytes),
  compact: (): Result => measure(() => keyscope({ compact: true })),
  smallest: (): Result => measure(() => keyscope({ smallest: true })),
  exported: measureExported,
  bdz: (): Result => measureCmph('bdz'),
  chd: (): Result => measureCmph('chd'),
};
type Name = keyof typeof contestants;

// They take turns, so that a slow spell of the machine hits them all. Every other round runs
// backwards, since what follows a wait for another process starts slowly.
const names = Object.keys(contestants) as Name[];
const rounds = Array.from({ length: ROUNDS }, (_, round) => {
  const order = round % 2 === 0 ? names : names.toReversed();
  return new Map(order.map((name) => [name, contestants[name]()]));
});
const best = (name: Name): Result => bestOf(rounds.map((round) => round.get(name) as Result));
const [ours, smallest, bdz] = [best('ours'), best('smallest'), best('bdz')];

printTable(`Minimal perfect hashes of ${words.length} words, best of ${ROUNDS} rounds`, {
  Keyscope: ours,
  'Keyscope, in a new process': best('first'),
  'Keyscope, indexAll': best('batch'),
  'Keyscope, indexBytes': best('bytes'),
  'Keyscope, compact': best('compact'),
  'Keyscope, smallest': smallest,
  'Keyscope, exported C': best('exported'),
  'cmph BDZ': bdz,
  'cmph CHD': best('chd'),
  // These come last, since their garbage would be collected on the others' time.
  Map: bestOf(rounds.map(() => measure(builtInMap))),
  'min-mphash, best of 2': bestOf([measure(minMphash), measure(minMphash)]),
});
printTarget('bits a key', ours.bitsPerKey, 2.45);
printTarget('bits a key, compact', best('compact').bitsPerKey, 2.2);
printTarget('build time / BDZ', ours.buildNs / bdz.buildNs, 0.5);
printTarget('first build time / BDZ', best('first').buildNs / bdz.buildNs, 0.5);
printTarget('lookup time / BDZ, indexBytes', best('bytes').lookupNs / bdz.lookupNs, 0.35);
printTarget('lookup time / BDZ', ours.lookupNs / bdz.lookupNs, 0.6);
printTarget('lookup time / BDZ, exported C', best('exported').lookupNs / bdz.lookupNs, 0.35);
printTarget('bits a key, smallest', smallest.bitsPerKey, 2);
printTarget('build time / BDZ, smallest', smallest.buildNs / bdz.buildNs, 3);
printTarget('lookup time / default, smallest', smallest.lookupNs / ours.lookupNs, 1.2);
