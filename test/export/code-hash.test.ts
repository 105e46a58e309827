import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { KeywordTable } from '../../src/structures';
import { range } from '../support/keys';

const words = readFileSync('/usr/share/dict/american-english-insane', 'utf8').split('\n');

// A power of two leaves no slot free.
const SIZES = [...range(70, (index) => index + 1), 128, 1024, 4096, 65_536];
const SHAPES = {
  words: (index) => words[index + 200_000],
  counters: (index) => String(index),
  paths: (index) => `/usr/${index % 256}/share/${index >> 8}/index.html`,
  'two letters': (index) =>
    index.toString(2).replace(/./g, (bit) => (bit === '0' ? 'aaaa' : 'aaaq')),
  'consecutive integers': (index) => BigInt(index),
  'high bits': (index) => BigInt(index) << 47n,
  grid: (index) => (BigInt(index >> 8) << 32n) | BigInt(index % 256),
};

describe('the hash of exported code', () => {
  for (const [shape, keyAt] of Object.entries(SHAPES)) {
    it(`gives each key a slot, for ${shape}`, () => {
      for (const size of SIZES) {
        const keys = range(size, keyAt);
        for (const units of typeof keys[0] === 'string' ? ['bytes', 'utf-16'] : ['bytes']) {
          const { positions } = new KeywordTable(keys, { units }).hash;
          assert.equal(new Set(positions).size, size);
        }
      }
    });
  }
});
