// Starting from a given tree or table.
import assert from 'node:assert/strict';
import { partAsText, WHOLE_WINDOW } from '../../src/drawing/part-text';
import { Inspection } from '../../src/inspection/inspection';
import { keysContaining } from '../../src/inspection/key-search';
import { runScript } from '../../src/inspection/script';
import { readGiven } from '../../src/keys/given/read-given';
import { savedText } from '../../src/sharing/saved-file';
import { catalog, RefusalError } from '../../src/structures';
import { inspect } from '../support/inspect';
import { fc } from '../support/keys';
import { read } from '../support/reading';

const textOf = (inspection) => partAsText(inspection.view({}), WHOLE_WINDOW).join('\n');

/** A node as `key:note(children)`, with `-` for a missing child. */
function spelled(node) {
  if (!node) {
    return '-';
  }
  const children = node.children.length > 0 ? `(${node.children.map(spelled)})` : '';
  return node.keys.join('|') + (node.note ? `:${node.note}` : '') + children;
}

describe('a given shape', () => {
  const trees = {
    '30(20(10,25),70(-,90))': [
      '30(20(10,25),70(,90))',
      '30(20(10)(25))(70()(90))',
      '((10 20 25) 30 (- 70 90))',
      '(30 (20 10 25) (70 nil 90))',
      '(30:(20:(10):(25)):(70:():(90)))',
      '30 ( 20 (10 25), 70 (90) )',
      '30(20(10 25) 70(nil 90))',
      '[30 [20 [10] [25]] [70 [] [90]]]',
      '(((10) 20 (25)) 30 (70 (90)))',
      '30\n│ 20\n│ │ 10\n│ │ 25\n│ 70\n│ │ ·\n│ │ 90',
      '  30\r\n  | 20\r\n  | | 10\r\n  | | 25\r\n  | 70\r\n  | | -\r\n  | | 90\r\n',
    ],
    '25|50(10|20,30,70|90)': [
      '25|50(10|20, 30, 70|90)',
      '25 | 50 (10 | 20  30  70 | 90)',
      '[25 50]([10 20], [30], [70 90])',
      '[25, 50]([10, 20] [30] [70, 90])',
      '[[10 20] 25 [30] 50 [70 90]]',
    ],
    '2:black(1:red,-)': ['2:black(1:red)', '2 (black)\n│ 1 (red)\n│ ·'],
    'a b(-,nil)': ['"a b"(-, "nil")'],
    '-': ['()', '-'],
  };
  for (const [meant, texts] of Object.entries(trees)) {
    it(`is read as ${meant}, however it is written`, () => {
      const kind = meant.includes('|') ? 'tree' : 'binary tree';
      texts.forEach((text) => assert.equal(spelled(readGiven(text, kind).tree), meant, text));
    });
  }

  it('is read as a table, from rows or brackets', () => {
    const cells = [[22], [], 'tombstone', [-13]];
    for (const text of ['[22, , †, -13]', '22 - deleted -13', '0: 22\n1:\n2: †\n3: -13 +1']) {
      assert.deepEqual(readGiven(text, 'table').buckets, cells, text);
    }
    for (const text of [
      '[[3, 6], [], [2]]',
      '[3 6] [] [2]',
      '0  3 → 6\n1\n2  2',
      '0: 3 -> 6\n1: -\n2: 2',
    ]) {
      assert.deepEqual(readGiven(text, 'table').buckets, [[3, 6], [], [2]], text);
    }
  });

  it('is refused with its cause, and never fails in another way', () => {
    const pieces = fc.constantFrom(...'()[],|:"│·†- \n01a', '…', '⟨U+FFFFFF⟩', 'Tree. ');
    const text = fc.array(pieces, { maxLength: 12 }).map((list) => list.join(''));
    const property = fc.property(
      text,
      fc.constantFrom('binary tree', 'tree', 'table'),
      (written, kind) => {
        try {
          readGiven(written, kind);
        } catch (error) {
          assert.ok(error instanceof RefusalError, error.stack);
        }
      },
    );
    fc.assert(property, { numRuns: 3000 });
  });

  it('may be a path of 20,000 nodes', async () => {
    const inspection = await inspect([], 'binary-search-tree');
    const path = Array.from({ length: 20_000 }, (_, key) => key).join('(') + ')'.repeat(19_999);
    assert.deepEqual(runScript(`start ${path}`, inspection).errors, []);
    assert.equal(inspection.structure.stats().height, 20_000);
  });
});

describe('a script that starts from a shape', () => {
  const lists = [
    [50, 20, 70, 10, 30, 25, 90],
    ['if', 'two words', ' x', 'else', 'do', 'for'],
  ];
  for (const { id, startsFrom } of catalog.filter((entry) => entry.startsFrom)) {
    it(`reads back the text view of ${id}`, async () => {
      const options = id === 'b-tree' ? { form: 'classic' } : {};
      const fixed =
        startsFrom === 'table' ? { hash: 'java', cells: id === 'cuckoo' ? 22 : 11 } : options;
      for (const keys of lists) {
        const list = await read(JSON.stringify(keys), 'keys.json');
        const original = new Inspection(list, { structure: id, options: fixed, history: [] });
        const copy = await inspect([], id, fixed);
        const [picture] = textOf(original).split('\n\n');
        assert.deepEqual(runScript(`start\n${picture}`, copy).errors, []);
        copy.structure.check();
        assert.deepEqual(textOf(copy).split('\n').slice(1), textOf(original).split('\n').slice(1));
      }
    });
  }

  it('names each fault and its line, and changes nothing', async () => {
    const faults = [
      ['insert 1\nstart 30(20(10, 25), 40', 2, /A \( is not closed/],
      ['start\n30\n│ 20\n│ │ │ 10', 4, /"10" has no parent/],
      ['start\n30\n│ x', 3, /"x" is not an integer/],
      ['start\n30\n│ 20 +5 below', 3, /cut short/],
      ['start', 1, /No binary tree is given/],
      ['start 30(20(10, 40), 50)', 1, /40 is in the left subtree of 30/],
      ['start 30(20(10))', 1, /30/],
    ];
    for (const [script, line, cause] of faults) {
      const inspection = await inspect([7], 'avl-tree');
      const { errors } = runScript(script, inspection);
      assert.deepEqual([errors[0].line, [...inspection.structure.keys()]], [line, [7]], script);
      assert.match(errors[0].message, cause);
    }
    const { errors } = runScript('start 1(2)', await inspect([7], 'sorted-array'));
    assert.match(errors[0].message, /cannot start from a given tree/);
  });

  it('goes on after the shape, and is saved with it', async () => {
    const inspection = await inspect([], 'avl-tree');
    runScript('start\n  30\n  │ 20\n  │ ·\nend\ninsert 10', inspection);
    assert.match(textOf(inspection), /\n {2}20 \(0\)\n {2}│ 10 \(0\)\n {2}│ 30 \(0\)/);
    assert.deepEqual(keysContaining(inspection, '3'), ['30']);
    const recipe = { ...inspection.recipe, history: inspection.history.operations };
    const list = await read(savedText(inspection.list, recipe), 'tree.keyscope');
    assert.equal(textOf(new Inspection(list, list.reading.stored)), textOf(inspection));
  });
});
