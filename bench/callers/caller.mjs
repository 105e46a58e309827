// Times the exported lookup and a Map on the queries of standard input.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { lookup } from './lookup.mjs';

const keys = readFileSync('keys.txt', 'utf8').split('\n');
const map = new Map(keys.map((key, position) => [key, position]));
const input = readFileSync(0, 'utf8');

function time(find) {
  let best = Infinity;
  let sum = 0;
  for (let round = 0; round < 30; round++) {
    // New strings, as a parser makes them, have no cached hash.
    const queries = Array.from(input.matchAll(/.+/g), ([query]) => query);
    const start = performance.now();
    for (const query of queries) {
      sum += find(query);
    }
    best = Math.min(best, ((performance.now() - start) * 1e6) / queries.length);
  }
  return { best, sum };
}

const ours = time(lookup);
const builtIn = time((query) => map.get(query) ?? -1);
assert.equal(ours.sum, builtIn.sum);
console.log(`${ours.best} ${builtIn.best}`);
