import assert from 'node:assert/strict';
import { parseScript, runScript } from '../../src/inspection/script';
import { MAX_OPERATIONS } from '../../src/keys/limits';
import { MOST_UNDO_STEPS, UndoStack } from '../../src/extension/panels/undo-stack';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';

const wordsOf = ({ steps }) =>
  steps.map(({ operation }) => Object.values(operation).filter((word) => word !== undefined));

describe('a script', () => {
  for (const [text, expected] of [
    [
      'insert a\r\n\n# no\nDELETE b // gone',
      [
        ['insert', 'a'],
        ['delete', 'b'],
      ],
    ],
    [
      'add a, b c',
      [
        ['insert', 'a'],
        ['insert', 'b'],
        ['insert', 'c'],
      ],
    ],
    [
      'insert("two words", "");',
      [
        ['insert', 'two words'],
        ['insert', ''],
      ],
    ],
    [
      'find "a\\"\\n" #b "#"',
      [
        ['has', 'a"\n'],
        ['has', '#b'],
        ['has', '#'],
      ],
    ],
    ['range a z\nmin', [['range', 'a', 'z'], ['minimum']]],
  ]) {
    it(`reads ${JSON.stringify(text)}`, async () => {
      const script = parseScript(text, (await inspect(['x'], 'treap')).blueprint);
      assert.deepEqual([wordsOf(script), script.errors], [expected, []]);
    });
  }

  it('means the structure’s own find where there is one', async () => {
    const inspection = await inspect(['a b', 'c d'], 'union-find');
    const { story } = runScript('union a c\nfind d', inspection);
    assert.equal(story.answer, inspection.structure.find('b'));
  });

  it('names every mistake by its line, and runs nothing', async () => {
    const inspection = await inspect([1], 'treap');
    const text = 'insert 5\ninsert five\n\nfrob 1\ndelete\ninsert "7\nconstructor 1';
    const { errors } = runScript(text, inspection);
    const causes = [
      /not an integer/,
      /no operation "frob"/,
      /takes 1 key/,
      /closed/,
      /no operation/,
    ];
    assert.deepEqual(
      errors.map(({ line }) => line),
      [2, 4, 5, 6, 7],
    );
    errors.forEach(({ message }, position) => assert.match(message, causes[position]));
    assert.equal(inspection.structure.size, 1);
  });

  it('stops where the table is full, and keeps what came before', async () => {
    const inspection = await inspect([1], 'linear-probing', { cells: 3 });
    const { errors, run } = runScript('insert 2 3\ninsert 4\ndelete 1', inspection);
    assert.equal(errors[0].line, 2);
    assert.match(errors[0].message, /no room for 4.*stopped here/);
    assert.deepEqual([inspection.structure.size, run.operations.length], [3, 3]);
  });
});

describe('history', () => {
  it('refuses the operation past its limit, and changes nothing', async () => {
    const inspection = await inspect([-1], 'chaining');
    assert.deepEqual(runScript(`insert ${range(MAX_OPERATIONS)}`, inspection).errors, []);
    assert.throws(
      () => inspection.operate({ name: 'delete', key: '1' }),
      /at most 5,000 operations/,
    );
    assert.equal(inspection.structure.size, MAX_OPERATIONS + 1);
    assert.match(
      runScript(`find ${range(MAX_OPERATIONS + 1)}`, inspection).errors[0].message,
      /at most/,
    );
  });

  it('undoes and redoes, forgets the future on a change, and keeps a bounded past', () => {
    const stack = new UndoStack();
    const recipe = (seed) => ({ structure: 'treap', options: { seed }, choices: {}, history: [] });
    assert.deepEqual(
      [0, 0, 1, 2].map((seed) => stack.record(recipe(seed))),
      [false, false, true, true],
    );
    assert.deepEqual(
      [stack.move('undo'), stack.move('undo'), stack.move('undo')],
      [recipe(1), recipe(0), undefined],
    );
    assert.deepEqual(stack.move('redo'), recipe(1));
    range(1000).forEach((seed) => stack.record(recipe(seed + 10)));
    assert.equal(stack.canRedo, false);
    assert.equal(range(1000).filter(() => stack.move('undo')).length, MOST_UNDO_STEPS);
  });
});
