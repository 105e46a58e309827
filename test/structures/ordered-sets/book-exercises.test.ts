// Worked examples of Cormen, Leiserson, Rivest and Stein (CLRS), and the same in scripts.
import assert from 'node:assert/strict';
import { Inspection } from '../../../src/inspection/inspection';
import { runScript } from '../../../src/inspection/script';
import { readKeys } from '../../../src/keys/read-keys';
import { Source } from '../../../src/keys/source';
import { build, Treap } from '../../../src/structures';
import { offeredOperations } from '../../../src/wording/operations';
import { inspect } from '../../support/inspect';
import { eventsOf } from '../../support/observe';
import { given, pictureOf, shuffledRange } from './shapes';

const TOP_DOWN = { form: 'preemptive', order: 6, deletion: 'top-down' };
const PRIORITIES = 'A 10\nB 7\nE 23\nG 4\nH 5\nI 73\nK 65\n';
const MIN_HEAP = { priorities: 'given', top: 'smallest' };

function pictureAfter(script, inspection) {
  assert.deepEqual(runScript(script, inspection).errors, []);
  const replayed = inspection.blueprint.build(inspection.history.operations).structure;
  assert.equal(pictureOf(replayed), pictureOf(inspection.structure), 'the history replays');
  return pictureOf(inspection.structure);
}

describe('deletion from a classic B-tree', () => {
  it('goes from the top down as in figure 18.8', () => {
    const tree = build('b-tree', [], TOP_DOWN);
    tree.adopt(given('(P (C|G|M A|B D|E|F J|K|L N|O) (T|X Q|R|S U|V Y|Z))'));
    assert.deepEqual(
      [...'FMGDB'].map((key) => tree.delete(key) && pictureOf(tree)),
      [
        '(P (C|G|M A|B D|E J|K|L N|O) (T|X Q|R|S U|V Y|Z))',
        '(P (C|G|L A|B D|E J|K N|O) (T|X Q|R|S U|V Y|Z))',
        '(P (C|L A|B D|E|J|K N|O) (T|X Q|R|S U|V Y|Z))',
        '(C|L|P|T|X A|B E|J|K N|O Q|R|S U|V Y|Z)',
        '(E|L|P|T|X A|C J|K N|O Q|R|S U|V Y|Z)',
      ],
    );
  });

  it('from the top down repairs nothing after the removal, and nothing for a missing key', () => {
    const tree = build('b-tree', shuffledRange(200), TOP_DOWN);
    for (const key of shuffledRange(200, 2)) {
      assert.equal(eventsOf(tree, () => tree.delete(key)).at(-1).kind, 'remove');
      const before = pictureOf(tree);
      assert.equal(tree.delete(key), false);
      assert.equal(pictureOf(tree), before);
      tree.check();
    }
  });

  it('from the top down needs an even order', () => {
    assert.throws(
      () => build('b-tree', [], { ...TOP_DOWN, form: 'classic', order: 5 }),
      /even order/,
    );
  });

  for (const deletion of ['bottom-up', 'top-down']) {
    it(`${deletion} can take the successor`, () => {
      const tree = build('b-tree', [], { form: 'classic', deletion, replacement: 'successor' });
      tree.adopt(given('(3 1|2 4|5)'));
      tree.delete(3);
      assert.equal(pictureOf(tree), '(4 1|2 5)');
    });
  }
});

describe('a treap with given priorities', () => {
  async function treapOf() {
    const list = await readKeys(new Source(PRIORITIES, 'keys.txt'), [], {});
    return new Inspection(list, { structure: 'treap', options: MIN_HEAP, history: [] });
  }

  it('is that of problem 13-4, before and after its inserts', async () => {
    const inspection = await treapOf();
    assert.equal(pictureAfter('', inspection), '(G (B A E) (H - (K I -)))');
    assert.equal(pictureAfter('insert C 25 D 9', inspection), '(G (B A (D C E)) (H - (K I -)))');
    assert.equal(pictureAfter('insert F 2', inspection), '(F (B A (D C E)) (G - (H - (K I -))))');
  });

  it('has the largest on top by default, and shows each as it was given', () => {
    const treap = new Treap([1, 2, 3], { priorities: 'given', values: [0.25, -4, 1000] });
    assert.equal(pictureOf(treap), '(3 (1 - 2) -)');
    assert.deepEqual(
      [0, 1, 2].map((node) => treap.layout()[0].nodeAt(node).note),
      ['0.25', '-4', '1000'],
    );
  });

  it('refuses a priority that is missing or no number', async () => {
    const { errors } = runScript('insert C 25 D\ninsert C high', await treapOf());
    assert.match(errors[0].message, /follow each key by its own/);
    assert.match(errors[1].message, /must be a number, not "high"/);
  });

  it('splits and joins in a script', async () => {
    const inspection = await treapOf();
    assert.equal(pictureAfter('split H\nsplit C', inspection), '(B A -), (G E H), (K I -)');
    assert.match(runScript('insert F 1', inspection).errors[0].message, /Join first/);
    assert.equal(
      pictureAfter('insert C 1\njoin\njoin', inspection),
      '(C (B A -) (G E (H - (K I -))))',
    );
    assert.deepEqual(runScript('join', inspection).outcomes, ['Nothing is split off.']);
  });
});

describe('a script', () => {
  it('splays for find and search and for updates that miss, but a hover does not', async () => {
    const inspection = await inspect([1, 2, 3], 'splay-tree');
    inspection.explain(1);
    assert.equal(pictureAfter('has 1', inspection), '(3 (2 1 -) -)');
    assert.equal(pictureAfter('find 1', inspection), '(1 - (2 - 3))');
    assert.equal(pictureAfter('search 2', inspection), '(2 1 3)');
    assert.equal(pictureAfter('delete 9', inspection), '(3 (2 1 -) -)');
    assert.equal(pictureAfter('insert 2', inspection), '(2 1 3)');
    const offered = offeredOperations(inspection.entry.operations);
    assert.deepEqual([offered[0], offered.includes('has')], ['access', false]);
  });

  it('lists the keys of a trie that have a prefix', async () => {
    const inspection = await inspect(['cat', 'car', 'dog'], 'trie');
    assert.match(
      runScript('prefix ca', inspection).outcomes[0],
      /^Starting with "ca": "car", "cat" \(/,
    );
  });
});
