// Exported code beside gperf's, and beside each language's own map.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Random } from '../src/structures/core/random';
import { bestNanoseconds, printTable, printTarget, tableBytes } from './measure';

const SIZES = [30, 120, 2000];
const LONG_LIST = 500_000;
const QUERIES = 1 << 16;
const CLI = path.resolve('dist/cli.js');

/** The file to export, and the commands that build and run its caller. */
const LANGUAGES: Record<string, [file: string, ...commands: string[]]> = {
  rust: ['lookup.rs', 'rustc --edition=2021 -O caller.rs', './caller'],
  go: ['lookup.go', 'go run caller.go lookup.go'],
  java: ['Lookup.java', 'javac Caller.java Lookup.java', 'java Caller'],
  js: ['lookup.mjs', 'node caller.mjs'],
  python: ['lookup.py', 'python3 caller.py'],
};

const folder = mkdtempSync(path.join(tmpdir(), 'keyscope-bench-'));
const random = new Random(1);
const allWords = readFileSync('/usr/share/dict/american-english-insane', 'utf8').split('\n');
const words = allWords.filter((word) => /^[a-z]{2,10}$/.test(word));

function run(command: string, input = ''): string {
  const [program, ...args] = command.replace(/^keyscope/, 'node keyscope').split(' ');
  const resolved = args.map((word) => (word === 'keyscope' ? CLI : word));
  return execFileSync(program, resolved, { cwd: folder, input, encoding: 'utf8' });
}

function numbersFrom(command: string, input = ''): number[] {
  return run(command, input).trim().split(/\s+/).map(Number);
}

function writeKeys(count: number): string[] {
  const keys = new Set<string>();
  while (keys.size < count) {
    keys.add(words[random.below(words.length)]);
  }
  writeFileSync(path.join(folder, 'keys.txt'), `${[...keys].join('\n')}\n`);
  return [...keys];
}

function queriesFrom(pool: string[]): string {
  return Array.from({ length: QUERIES }, () => pool[random.below(pool.length)]).join('\n');
}

/** Each lookup is compiled apart from the caller, so that none is inlined into the loop. */
function compileAll(): void {
  const wrapper =
    '#include "lookup.h"\nint ours(const char *key, size_t length) { return lookup(key, length); }\n';
  writeFileSync(path.join(folder, 'ours.c'), wrapper);
  run('keyscope export keys.txt --lang c -o lookup.h');
  run('keyscope gperf -I -C -N ours_as_gperf --output-file=as-gperf.c keys.txt');
  run('gperf -I -C --output-file=gperf.c keys.txt');
  run('gcc -O2 -c ours.c as-gperf.c gperf.c');
  run('gcc -O2 keywords.c ours.o as-gperf.o gperf.o');
}

function compareWithGperf(size: number, queries: Record<string, string>): void {
  compileAll();
  const row = ([ours, asGperf, gperf]: number[]): Record<string, number> => ({
    export: ours,
    'keyscope gperf': asGperf,
    gperf,
  });
  const times = Object.entries(queries).map(
    ([kind, text]) => [kind, row(numbersFrom('./a.out', text))] as const,
  );
  const bytes = row(
    ['ours.o', 'as-gperf.o', 'gperf.o'].map((object) => tableBytes(path.join(folder, object))),
  );
  printTable(`${size} keywords in C, in ns a lookup`, { ...Object.fromEntries(times), bytes });
  for (const ours of ['export', 'keyscope gperf']) {
    times.forEach(([kind, time]) =>
      printTarget(`${ours} / gperf, ${kind}`, time[ours] / time.gperf, 0.8),
    );
    printTarget(`${ours} / gperf, bytes`, bytes[ours] / bytes.gperf, 1);
  }
}

function compareWithMaps(size: number, queries: Record<string, string>): void {
  const rows: Record<string, Record<string, number>> = {};
  for (const [lang, [file, ...commands]] of Object.entries(LANGUAGES)) {
    run(`keyscope export keys.txt --lang ${lang} -o ${file}`);
    commands.slice(0, -1).forEach((command) => run(command));
    rows[lang] = {};
    for (const [kind, text] of Object.entries(queries)) {
      const [ours, builtIn] = numbersFrom(commands[commands.length - 1], text);
      rows[lang][kind] = ours / builtIn;
    }
  }
  printTable(`${size} keywords, time / the built-in map`, rows);
}

/** GNU time gives the seconds and the kilobytes of the compiler's largest process. */
function compileLongList(): void {
  writeFileSync(path.join(folder, 'keys.txt'), allWords.slice(0, LONG_LIST).join('\n'));
  run('keyscope export keys.txt --lang c -o lookup.h --source lookup.c');
  run('keyscope export keys.txt --lang rust -o lookup.rs');
  for (const command of ['gcc -O2 -fPIC -c lookup.c', 'rustc --edition=2021 -O caller.rs']) {
    run(`/usr/bin/time -o cost -f %e,%M ${command}`);
    const [seconds, kilobytes] = readFileSync(path.join(folder, 'cost'), 'utf8')
      .split(',')
      .map(Number);
    const compiler = command.split(' ')[0];
    printTarget(`seconds for ${LONG_LIST} keys, ${compiler}`, seconds, 10);
    printTarget(`gigabytes for ${LONG_LIST} keys, ${compiler}`, kilobytes / 1e6, 1);
  }
}

cpSync('bench/callers', folder, { recursive: true });
for (const size of SIZES) {
  const keys = writeKeys(size);
  const members = new Set(keys);
  const queries = {
    hits: queriesFrom(keys),
    misses: queriesFrom(words.filter((word) => !members.has(word))),
  };
  compareWithGperf(size, queries);
  compareWithMaps(size, queries);
}
writeKeys(100_000);
for (const command of ['export keys.txt --lang c -o big.h', 'gperf --output-file=big.c keys.txt']) {
  const nanoseconds = bestNanoseconds(3, 1, () => run(`keyscope ${command}`));
  printTarget(`seconds for 100,000 keys, keyscope ${command.split(' ')[0]}`, nanoseconds / 1e9, 2);
}
compileLongList();
rmSync(folder, { recursive: true });
