// The default perfect hash beside cmph, which times itself in a process of its own.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { PerfectHash } from '../src/structures';
import { bestNanoseconds, printTable, printTarget } from './measure';

const WORD_LIST = '/usr/share/dict/american-english-insane';
const CMPH_DRIVER = '.cache/bench/cmph';
const ROUNDS = 5;
const LOOKUP_PASSES = 3;

type Result = Record<'bitsPerKey' | 'buildNs' | 'lookupNs', number>;

function measureCmph(algorithm: 'bdz' | 'chd'): Result {
  const args = [algorithm, WORD_LIST, String(LOOKUP_PASSES)];
  return JSON.parse(execFileSync(CMPH_DRIVER, args, { encoding: 'utf8' })) as Result;
}

function lookUpAll(hash: PerfectHash, words: string[]): void {
  let sum = 0;
  for (let position = 0; position < words.length; position++) {
    sum += hash.index(words[position]);
  }
  if (sum !== (words.length * (words.length - 1)) / 2) {
    throw new Error('The indexes are wrong.');
  }
}

function measureKeyscope(words: string[]): Result {
  let bytes: Uint8Array = new Uint8Array();
  const buildNs = bestNanoseconds(1, words.length, () => {
    bytes = PerfectHash.build(words).toBytes();
  });
  const hash = PerfectHash.fromBytes(bytes);
  const lookupNs = bestNanoseconds(LOOKUP_PASSES, words.length, () => lookUpAll(hash, words));
  return { bitsPerKey: (8 * bytes.length) / words.length, buildNs, lookupNs };
}

function bestOf(results: Result[]): Result {
  const least = (name: keyof Result): number => Math.min(...results.map((result) => result[name]));
  return {
    bitsPerKey: least('bitsPerKey'),
    buildNs: least('buildNs'),
    lookupNs: least('lookupNs'),
  };
}

execFileSync('cc', ['-O2', 'bench/peers/cmph.c', '-lcmph', '-o', CMPH_DRIVER]);
const words = readFileSync(WORD_LIST, 'utf8').trimEnd().split('\n');

// The contestants take turns, so that a slow spell of the machine hits them all.
const rounds = Array.from({ length: ROUNDS }, () => ({
  keyscope: measureKeyscope(words),
  bdz: measureCmph('bdz'),
  chd: measureCmph('chd'),
}));
const keyscope = bestOf(rounds.map((round) => round.keyscope));
const bdz = bestOf(rounds.map((round) => round.bdz));

printTable(`Minimal perfect hashes of ${words.length} words, best of ${ROUNDS} rounds`, {
  Keyscope: keyscope,
  'Keyscope, first round': rounds[0].keyscope,
  'cmph BDZ': bdz,
  'cmph CHD': bestOf(rounds.map((round) => round.chd)),
});
printTarget('bits a key', keyscope.bitsPerKey, 2.6);
printTarget('build time / BDZ', keyscope.buildNs / bdz.buildNs, 0.75);
printTarget('lookup time / BDZ', keyscope.lookupNs / bdz.lookupNs, 0.8);
