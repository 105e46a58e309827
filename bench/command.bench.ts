// The whole of `keyscope build`, beside a Node process that splits the file into a Set.
import { spawnSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bestOf, printTable, printTarget } from './measure';

const LIST = '.cache/bench/list.txt';
const PEER = 'new Set(fs.readFileSync(process.argv[1], "utf8").split("\\n"))';
const MILLION = 1_000_000;
const MOST_MEGABYTES = 600;

const words = readFileSync('/usr/share/dict/american-english-insane', 'utf8').trimEnd().split('\n');

/** After the last word come the words again, each with a number. */
function wordAt(line: number): string {
  const round = Math.floor(line / words.length);
  return words[line % words.length] + (round === 0 ? '' : round);
}

function writeList(millions: number, keyAt: (line: number) => string | number): void {
  writeFileSync(LIST, '');
  for (let first = 0; first < millions * MILLION; first += MILLION) {
    const lines = Array.from({ length: MILLION }, (_, offset) => keyAt(first + offset));
    appendFileSync(LIST, `${lines.join('\n')}\n`);
  }
}

function timeNode(...args: string[]): Record<'seconds' | 'megabytes', number> {
  const start = performance.now();
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', process.execPath, ...args], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) {
    throw new Error(stderr);
  }
  return { seconds, megabytes: Number(stderr.trimEnd().split('\n').at(-1)) / 1024 };
}

function compare(title: string, rounds: number): void {
  const runs = Array.from({ length: rounds }, () => ({
    ours: timeNode('dist/cli.js', 'build', LIST),
    peer: timeNode('-e', PEER, LIST),
  }));
  const ours = bestOf(runs.map((run) => run.ours));
  const peer = bestOf(runs.map((run) => run.peer));
  printTable(`${title}, best of ${rounds}`, { 'keyscope build': ours, 'split and Set': peer });
  printTarget('time / peer', ours.seconds / peer.seconds, 1);
  printTarget('megabytes', ours.megabytes, MOST_MEGABYTES);
}

writeList(1, wordAt);
compare('A million words', 5);
writeList(1, (line) => Math.imul(line, 0x9e3779b1) >>> 0);
compare('A million integers', 5);
writeList(10, wordAt);
compare('Ten million words', 1);
rmSync(LIST);
