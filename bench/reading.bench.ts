// Reading a million keys in each format, beside splitting the lines and putting them in a Set.
import { readKeys } from '../src/keys/read-keys';
import { Source } from '../src/keys/source';
import { bestNanoseconds, printTable } from './measure';

const COUNT = 1_000_000;
const RUNS = 3;

const keys = Array.from({ length: COUNT }, (_, index) => `key${(index * 7919).toString(36)}`);
const lines = keys.join('\n');

/** The slower formats get a part of the keys. */
const files: [name: string, text: string, count: number][] = [
  ['lines.txt', lines, COUNT],
  ['integers.txt', keys.map((_, index) => index * 31).join('\n'), COUNT],
  ['table.csv', `name,n\n${keys.map((key, index) => `${key},${index}`).join('\n')}`, COUNT],
  ['array.json', JSON.stringify(keys), COUNT],
  ['array.ts', `const keys = ${JSON.stringify(keys.slice(0, COUNT / 5))};`, COUNT / 5],
  [
    'sequence.yaml',
    keys
      .slice(0, COUNT / 5)
      .map((key) => `- ${key}`)
      .join('\n'),
    COUNT / 5,
  ],
];

async function timeReading(name: string, text: string, count: number): Promise<number> {
  const start = performance.now();
  const list = await readKeys(new Source(text, name));
  if (list.size !== count) {
    throw new Error(`${name} gave ${list.size} keys.`);
  }
  return ((performance.now() - start) * 1e6) / count;
}

async function main(): Promise<void> {
  const peer = bestNanoseconds(RUNS, COUNT, () => new Set(lines.split('\n')));
  const rows: Record<string, Record<string, number>> = {
    'split and Set': { nsPerKey: peer, ratio: 1 },
  };
  for (const file of files) {
    let nsPerKey = Infinity;
    for (let run = 0; run < RUNS; run++) {
      nsPerKey = Math.min(nsPerKey, await timeReading(...file));
    }
    rows[file[0]] = { nsPerKey, ratio: nsPerKey / peer };
  }
  printTable(`Reading keys, best of ${RUNS} runs`, rows);
}

void main();
