// A user who imports one structure from the library's single file gets only that one.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import * as library from '../../src/structures';

/** The most kilobytes of each minified bundle. The whole library has about 260. */
const MOST_KILOBYTES = {
  AbTree: 29,
  ArrayStack: 10,
  AvlTree: 22,
  BTree: 26,
  BinaryCounter: 7,
  BinaryHeap: 12,
  BinarySearchTree: 21,
  BinaryTrie: 22,
  BitVector: 20,
  BlockCuckooTable: 40,
  ChainingTable: 21,
  ChmTable: 22,
  ClassicBTree: 26,
  CuckooTable: 40,
  CyclicTable: 15,
  DaryCuckooTable: 40,
  DisplacementTable: 22,
  DoubleHashingTable: 26,
  DynamicPerfectTable: 24,
  FksTable: 25,
  GlobalRebuilding: 61,
  GraphPerfectTable: 30,
  IntervalSplitFind: 8,
  KeywordTable: 18,
  LazyArray: 8,
  LeftLeaningTree: 24,
  LinearProbingTable: 25,
  LogarithmicMethod: 67,
  PackedBTree: 27,
  PackedSet: 21,
  PerfectHash: 49,
  PerfectHashTable: 54,
  QuadraticPerfectTable: 18,
  QuadraticProbingTable: 26,
  RedBlackTree: 25,
  RobinHoodTable: 28,
  SortedArray: 14,
  SplayTree: 24,
  StringCuckooTable: 40,
  SwissTable: 26,
  Treap: 25,
  Trie: 23,
  UnionFind: 19,
  VanEmdeBoasTree: 31,
  WindowCuckooTable: 40,
  XFastTrie: 57,
  YFastTrie: 65,
};

const BUILT_ON = {
  PerfectHashTable: ['PerfectHash'],
  // Their option `base` can name it.
  GlobalRebuilding: ['PerfectHash'],
  LogarithmicMethod: ['PerfectHash'],
  // The tables of the levels.
  XFastTrie: ['CuckooTable'],
  YFastTrie: ['CuckooTable'],
};

const structures = Object.keys(library).filter((name) => /^[A-Z](?!.*Error$)/.test(name));

describe('bundling', () => {
  let folder;

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'keyscope-bundling-'));
    await build({
      entryPoints: [join(__dirname, '../../src/structures/index.ts')],
      outfile: join(folder, 'library.mjs'),
      bundle: true,
      format: 'esm',
      platform: 'neutral',
      target: 'es2022',
    });
  });

  after(() => rmSync(folder, { recursive: true, force: true }));

  async function bundleOf(name, { minifyIdentifiers = true } = {}) {
    const { outputFiles } = await build({
      stdin: { contents: `export { ${name} } from './library.mjs';`, resolveDir: folder },
      bundle: true,
      format: 'esm',
      write: false,
      minifyWhitespace: true,
      minifySyntax: true,
      minifyIdentifiers,
    });
    return outputFiles[0].text;
  }

  async function structuresIn(name) {
    const code = await bundleOf(name, { minifyIdentifiers: false });
    return structures.filter((other) => new RegExp(`\\b${other}=class\\b`).test(code)).sort();
  }

  for (const name of structures) {
    it(`keeps only ${name} and what it is built on`, async () => {
      assert.deepEqual(await structuresIn(name), [name, ...(BUILT_ON[name] ?? [])].sort());
      const code = await bundleOf(name);
      const entries = library.catalog.filter(({ id }) => code.includes(`id:"${id}"`));
      assert.deepEqual(entries, []);
      assert.ok(code.length <= 1000 * MOST_KILOBYTES[name], `${code.length} bytes`);

      const bundled = await import(`data:text/javascript,${encodeURIComponent(code)}`);
      const keys = ['StringCuckooTable', 'Trie'].includes(name) ? ['a', 'b', 'c'] : [1, 2, 3];
      const built = name === 'PerfectHash' ? bundled[name].build(keys) : new bundled[name](keys);
      assert.ok(built.size > 0);
    });
  }

  it('keeps next to nothing for an import that needs no structure', async () => {
    const code = await bundleOf('RefusalError');
    assert.ok(code.length < 400, code);
  });

  it('keeps every structure for the catalog', async () => {
    assert.deepEqual(await structuresIn('build'), [...structures].sort());
    const code = await bundleOf('build');
    assert.ok(library.catalog.every(({ id }) => code.includes(`id:"${id}"`)));
  });
});
