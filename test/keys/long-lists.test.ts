// Keys that stay in their text, against splitting it into a Set. The texts span several windows.
import assert from 'node:assert/strict';
import { Inspection } from '../../src/inspection/inspection';
import { PerfectHash } from '../../src/structures';
import { Random } from '../../src/structures/core/random';
import { range } from '../support/keys';
import { read } from '../support/reading';

/** The last four have a low byte that is a line feed, a digit or a letter. */
const PIECES = ['a', 'bc', 'def', '0', '17', 'é', '🙂', '\u010a', '\u0131', '\u0161', '\u4e61'];
const LINE_ENDS = ['\n', '\r\n', '\r', '\n\n', ' \n\t'];

function textOf(random, makeKey) {
  const keys = range(30_000, makeKey);
  return keys.map((key) => key + LINE_ENDS[random.below(LINE_ENDS.length)]).join('');
}

describe('a long list of lines', () => {
  const random = new Random(1);
  const word = () => range(1 + random.below(6), () => PIECES[random.below(PIECES.length)]).join('');
  const kinds = {
    strings: [(index) => (index === 20_000 ? 'x'.repeat(65_536) : word()), String],
    integers: [() => random.below(10 ** (1 + random.below(9))) - 3, Number],
  };

  for (const [name, [makeKey, toKey]] of Object.entries(kinds)) {
    it(`of ${name} gives the keys, lines and function that a Set of them gives`, async () => {
      const text = textOf(random, makeKey);
      const lines = text.split(/\r\n|\r|\n/).map((line) => line.trim());
      const entries = lines.filter(Boolean).map(toKey);
      const keys = [...new Set(entries)];
      const list = await read(text, 'keys.txt', { format: 'lines' });
      const { structure } = new Inspection(list, {
        structure: 'perfect-hash',
        options: {},
        history: [],
      });
      structure.check();
      assert.deepEqual(structure.hash.toBytes(), PerfectHash.build(keys).toBytes());
      assert.deepEqual([list.keys, list.sequence()], [keys, entries]);
      assert.equal(list.duplicateCount, entries.length - keys.length);
      for (const key of keys.filter((_, position) => position % 500 === 0)) {
        const line = list.source.lines.lineNumberAt(list.spanOf(key).start);
        assert.deepEqual([line, structure.has(key)], [lines.indexOf(String(key)) + 1, true]);
      }
    });
  }

  it('finds odd keys and twins in normal form far beyond its start', async () => {
    const text = [
      ...range(20_000, (index) => `word${index}`),
      'caf\u00e9',
      'cafe\u0301',
      '[section]',
      '[other]',
    ].join('\n');
    const list = await read(text, 'keys.txt', { format: 'lines' });
    assert.match(list.problems[0].message, /key of line 20001 only in Unicode normal form/);
    assert.match(list.doubts[0].message, /\[section\]/);
  });
});
