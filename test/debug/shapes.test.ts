// Real objects go through the code that is injected into a program, and come out as layouts.
import assert from 'node:assert/strict';
import { captureHeap } from '../../src/debug/injected/capture-heap';
import { captureLayout, natureOf } from '../../src/debug/injected/capture-layout';
import { plainValue } from '../../src/debug/injected/plain-value';
import { inspectVariable } from '../../src/debug/inspect-variable';
import { drawPart } from '../../src/drawing/draw-part';
import { Inspection } from '../../src/inspection/inspection';
import { build, catalog } from '../../src/structures';
import { fc, range } from '../support/keys';
import { drawnKeys, keysByBucket } from '../support/observe';
import { read } from '../support/reading';
import { sampleFor } from '../support/variants';

const capture = (value, mostObjects = 1e6, mostItems = 1e6) =>
  JSON.stringify(captureHeap(value, mostObjects, mostItems, plainValue));

function inspect(current, { expression = 'x', shape = undefined, previous = undefined } = {}) {
  const recipe = { structure: 'as-it-is', options: {}, choices: {}, history: [], shape };
  const { inspection, live } = inspectVariable({ expression, current, previous }, recipe);
  const guesses = Object.fromEntries(
    live.shapeOptions.map(({ name, default: guess }) => [name, guess]),
  );
  return { inspection, live, guesses, part: inspection.layout[0] };
}

function outline(part, node = part.roots[0]) {
  if (node === undefined) {
    return '.';
  }
  const { cells, label, note, children } = part.nodeAt(node);
  const below = children.some((child) => child !== undefined)
    ? `(${children.map((child) => (child === undefined ? '.' : outline(part, child))).join(' ')})`
    : '';
  return (label ?? cells.map(({ key }) => key).join(',')) + (note ?? '') + below;
}

describe('a program’s own structure', () => {
  it('is found in its wrapper, as an array of buckets', () => {
    const { part, guesses } = inspect(
      capture({
        stats: { hits: 1 },
        log: ['x'],
        buckets: [
          [
            ['a', 1],
            ['b', 2],
          ],
          [],
          null,
          [['c', 3]],
        ],
      }),
    );
    assert.deepEqual(
      [guesses.field, guesses.shape, keysByBucket(part)],
      ['buckets', 'buckets', [['a', 'b'], [], [], ['c']]],
    );
  });

  it('as chains, with a shared tail and a cycle', () => {
    const tail = { value: 0, key: 't', next: null };
    const loop = { value: 0, key: 'l', next: null };
    loop.next = loop;
    const { part } = inspect(capture([{ value: 0, key: 'a', next: tail }, tail, loop, null]));
    assert.deepEqual(
      range(4, (index) => part.bucketAt(index).cells.map(({ key, note }) => key ?? note)),
      [['a', 't'], ['⇉ "t"'], ['l', '↺ "l"'], []],
    );
  });

  it('as an open-addressed array with holes and tombstones', () => {
    const cells = Object.assign(new Array(5), {
      1: { key: 7 },
      2: Symbol('deleted'),
      3: { key: 2n ** 63n },
    });
    const { part } = inspect(capture(cells));
    assert.deepEqual(
      range(5, (index) => part.bucketAt(index).cells[0]),
      [{}, { key: 7 }, { isTombstone: true }, { key: 2n ** 63n }, {}],
    );
  });

  it('as a tree, whose parent links are no cycle but whose loops are', () => {
    const root = { key: 5, parent: null, right: null, left: null };
    root.left = { key: 3, parent: root, right: root, left: null };
    assert.equal(outline(inspect(capture({ size: 2, root })).part), '5(3(. ↺ 5) .)');
    assert.equal(
      outline(
        inspect(
          capture({
            name: 'a',
            children: [
              { name: 'b', children: [] },
              { name: 'c', children: [] },
            ],
          }),
        ).part,
      ),
      'a(b c)',
    );
  });

  it('as a list of any length', () => {
    const head = range(100_000).reduce((next, value) => ({ value, next }), null);
    assert.equal(inspect(capture(head)).inspection.structure.size, 100_000);
  });

  it('as a parent array, also with a cycle', () => {
    const { part } = inspect(capture(Int32Array.of(0, 0, 1, 4, 3)), { expression: 'parent' });
    assert.deepEqual(
      Array.from(part.roots, (root) => outline(part, root)),
      ['0(1(2))', '4↺ 3(3)'],
    );
  });

  it('as packed words', () => {
    const { part } = inspect(capture({ words: Uint16Array.of(0x8001) }));
    assert.deepEqual(
      part.wordAt(0).fields.map(({ bits }) => bits),
      ['10000000', '00000001'],
    );
  });

  it('or as the user says', () => {
    const current = capture({ id: 1, title: 'a', link: { id: 2, title: 'b', link: null } });
    assert.deepEqual(drawnKeys(inspect(current).part), [1, 2]);
    assert.equal(
      outline(inspect(current, { shape: { shape: 'tree', key: 'title' } }).part),
      'a(b)',
    );
  });

  it('is a labelled model where there is no layout to see', () => {
    for (const value of [
      new Set([3, 1]),
      new Map([
        [3, 'x'],
        [1, 'y'],
      ]),
      [3, 1],
      Float64Array.of(3, 1),
    ]) {
      const { live, inspection } = inspect(capture(value));
      assert.deepEqual([live.structure, [...inspection.structure.keys()]], ['chaining', [3, 1]]);
      assert.match(live.label, /is a model/);
    }
  });

  it('says how much of it was read', () => {
    assert.match(inspect(capture(range(500), 10, 100)).live.label, /100 of 500 items were read/);
    const head = range(50).reduce((next, value) => ({ value, next }), null);
    assert.match(
      inspect(capture(head, 10)).inspection.summarize().warnings[0],
      /10 of at least 11 objects/,
    );
  });

  it('is read without running a getter or an iterator', () => {
    const trap = () => assert.fail('The program’s code was run.');
    const set = Object.assign(new Set([1]), { keys: trap, [Symbol.iterator]: trap });
    assert.deepEqual(
      drawnKeys(
        inspect(capture(Object.defineProperty({ set }, 'size', { get: trap, enumerable: true })))
          .part,
      ),
      [1],
    );
  });

  it('may have keys that are named as the language names things', () => {
    const counts = { constructor: 3, toString: 1, layout: 2 };
    assert.equal(natureOf(counts), 'object');
    assert.equal(natureOf(Object.assign(Object.create(null), counts)), 'object');
    assert.equal(natureOf(Object.create(counts)), 'object');
    assert.deepEqual(drawnKeys(inspect(capture(counts)).part).sort(), Object.keys(counts).sort());
    const wordsOfOurs = { layout: 1, figures: 1, stats: 1, check: 1, observer: 1 };
    assert.equal(natureOf(wordsOfOurs), 'object');
  });

  it('tells what has changed since the stop before', () => {
    const { live } = inspect(capture([['a'], [], ['b', 'd']]), {
      previous: capture([['a', 'b'], ['c']]),
    });
    assert.deepEqual(
      { ...live.changes, firstPlace: undefined },
      {
        added: 1,
        removed: 1,
        moved: 1,
        resized: { from: 2, to: 3 },
        keys: ['b', 'd'],
        firstPlace: undefined,
      },
    );
  });

  it('can be drawn whatever it is, under any shape', () => {
    const shape = fc.constantFrom(
      undefined,
      'buckets',
      'chains',
      'open-addressing',
      'parent-array',
      'packed-words',
      'tree',
      'list',
      'keys',
    );
    const values = {
      withMap: true,
      withSet: true,
      withBigInt: true,
      withTypedArray: true,
      withSparseArray: true,
      withNullPrototype: true,
      key: fc.constantFrom('key', 'next', 'left', 'x'),
    };
    const property = fc.property(
      fc.oneof(fc.object(values), fc.array(fc.anything(values))),
      shape,
      (value, name) => {
        const { inspection } = inspect(capture(value, 1000, 1000), { shape: { shape: name } });
        inspection
          .summarize()
          .parts.forEach(({ title }) => drawPart(inspection.view({ part: title }), 400));
      },
    );
    fc.assert(property, { numRuns: 1000 });
  });
});

describe('a structure of the library', () => {
  for (const entry of catalog) {
    it(`${entry.id} arrives in its exact layout`, async () => {
      const structure = build(entry.id, sampleFor(entry, 30));
      const local = new Inspection(
        await read('a'),
        { history: [] },
        { entry: { ...entry, keyTypes: ['string'], takes: undefined, create: () => structure } },
      );
      const { inspection } = inspect(JSON.stringify(captureLayout(structure, 1e6, plainValue)));
      assert.equal(natureOf(structure), 'library');
      for (const { title } of structure.layout()) {
        assert.deepEqual(
          drawPart(inspection.view({ part: title }), 500),
          drawPart(local.view({ part: title }), 500),
        );
      }
    });
  }
});
