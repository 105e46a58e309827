import assert from 'node:assert/strict';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';

/** In `marked`, « and » enclose a selection and ¦ is the cursor. */
export function read(marked, name = 'keys.txt', choices = {}) {
  const spans = [];
  let text = '';
  for (const piece of marked.split(/([«»¦])/)) {
    if (piece === '«' || piece === '¦') {
      spans.push({ start: text.length, end: text.length });
    } else if (piece === '»') {
      spans.at(-1).end = text.length;
    } else {
      text += piece;
    }
  }
  return readKeys(new Source(text, name), spans, choices);
}

const problemsOf = (list) =>
  list.problems.map(({ start, message }) => `${list.source.lines.lineNumberAt(start)}: ${message}`);

/** Each row is a title, a text, its keys, and optionally `problems`, `values` and choices. */
export function checkReading(name, rows) {
  for (const [title, marked, keys, { problems = [], values, ...choices } = {}] of rows) {
    it(title, async () => {
      const list = await read(marked, name, choices);
      assert.deepEqual(list.keys, keys);
      const found = problemsOf(list);
      assert.equal(found.length, problems.length, found.join('\n'));
      problems.forEach((pattern, index) => assert.match(found[index], pattern));
      if (values) {
        assert.deepEqual(
          keys.map((_, position) => list.valueAt(position)),
          values,
        );
      }
    });
  }
}
