// A process that builds once, as most do. It prints the nanoseconds for each key.
import { readFileSync } from 'node:fs';
import { PerfectHash } from '../dist/library.mjs';

const words = readFileSync(process.argv[2], 'utf8').trimEnd().split('\n');
const start = performance.now();
PerfectHash.build(words);
console.log((1e6 * (performance.now() - start)) / words.length);
