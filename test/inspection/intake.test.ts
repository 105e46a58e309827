import assert from 'node:assert/strict';
import { Inspection } from '../../src/inspection/inspection';
import { pairsOf } from '../../src/keys/pairs';
import { read } from '../support/reading';

async function inspectText(text, name, structure) {
  return new Inspection(await read(text, name), { structure, options: {}, history: [] });
}

describe('a selection for a structure that is no set', () => {
  const forms = {
    'lines.txt': 'a b\nc d\nb e',
    'table.csv': 'a,b\nc,d\nb,e',
    'pairs.py': `x = [("a", "b"), ("c", "d"), ("b", "e")]`,
    'flat.js': `['a', 'b', 'c', 'd', 'b', 'e']`,
  };
  for (const [name, text] of Object.entries(forms)) {
    it(`gives pairs to union-find, from ${name}`, async () => {
      const inspection = await inspectText(text, name, 'union-find');
      const { structure, list } = inspection;
      assert.deepEqual([structure.size, structure.blockCount], [5, 2]);
      assert.equal(structure.find('a'), structure.find('e'));
      assert.match(text.slice(list.spanOf('d').start, list.spanOf('d').end), /^["']?d["']?$/);
      assert.equal(inspection.summarize().list.duplicateCount, 0);
    });
  }

  const withLoners = {
    'lines.txt': 'a b\nx\nc d\nb e\ny',
    'table.csv': 'a,b\nx,\nc,d\nb,e\ny',
    'first.txt': 'x\ny\na -- b\nc -- d\nb -- e',
    'pairs.py': `x = [("a", "b"), ("x",), ("c", "d"), ("b", "e"), ("y",)]`,
  };
  for (const [name, text] of Object.entries(withLoners)) {
    it(`keeps elements that are in no pair, from ${name}`, async () => {
      const { structure } = await inspectText(text, name, 'union-find');
      assert.deepEqual([...structure.keys()].sort(), [...'abcdexy']);
      assert.deepEqual([structure.blockCount, structure.stats().operations], [4, 3]);
    });
  }

  it('takes a lone first number above all others as the number of elements, and says so', async () => {
    const { structure, list } = await inspectText('6\n4 3\n3 0', 'a.txt', 'union-find');
    assert.deepEqual([[...structure.keys()].sort(), structure.blockCount], [[0, 1, 2, 3, 4, 5], 4]);
    assert.match(list.notes.join(), /number of elements: they are 0 to 5/);
    assert.equal((await inspectText('2\n4 3\n3 0', 'a.txt', 'union-find')).structure.size, 4);
  });

  it('keeps any number of problems when it makes pairs', async () => {
    const text = `[["a", "b"], ${'[v, w], '.repeat(150_000)}]`;
    const list = await read(text, 'pairs.txt', { format: 'quoted' });
    const { keys, problems } = pairsOf(list);
    assert.deepEqual([keys, problems.length], [['a', 'b'], 150_000]);
  });

  it('gives pushes to a stack, repeats included', async () => {
    const inspection = await inspectText('3 1 3', 'keys.txt', 'array-stack');
    assert.deepEqual([...inspection.structure.keys()], [3, 1, 3]);
    assert.equal(inspection.operate({ name: 'pop' }).outcome, 'Popped 3.');
  });

  it('says which structures cannot take it, and why', async () => {
    const { unfit } = (await inspectText('-1 5', 'keys.txt', 'chaining')).summarize();
    assert.deepEqual(
      [unfit['cuckoo-strings'], unfit['lazy-array'], unfit.treap],
      ['takes only strings', 'takes only positions from 0 to 16777215', undefined],
    );
    await assert.rejects(
      inspectText('a b', 'keys.txt', 'lazy-array'),
      /takes only integers, and these keys are strings/,
    );
  });
});
