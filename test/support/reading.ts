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

function assertMatching(found, patterns) {
  assert.equal(found.length, patterns.length, found.join('\n'));
  patterns.forEach((pattern, index) => assert.match(found[index], pattern));
}

function assertReading(list, keys, { problems = [], doubts = [], values }) {
  assert.deepEqual(list.keys, keys);
  assertMatching(problemsOf(list), problems);
  assertMatching(
    list.doubts.map(({ message }) => message),
    doubts,
  );
  if (values) {
    assert.deepEqual(
      keys.map((_, position) => list.valueAt(position)),
      values,
    );
  }
}

/** Each row is a title, a text, its keys, and optionally `problems`, `doubts`, `values` and choices. */
export function checkReading(name, rows) {
  for (const [title, marked, keys, { problems, doubts, values, ...choices } = {}] of rows) {
    it(title, async () => {
      assertReading(await read(marked, name, choices), keys, { problems, doubts, values });
    });
  }
}

/**
 * As `checkReading`, for a text that holds one list: whole, all selected, with a cursor in each
 * key, and by the place that a cursor leads to. Each key must stand where the list says.
 */
export function checkKind(name, rows) {
  for (const [title, text, keys, { problems, doubts, values, places, ...choices } = {}] of rows) {
    it(title, async () => {
      const source = new Source(text, name);
      const readAt = async (spans) => {
        const list = await readKeys(source, spans, choices);
        assertReading(list, keys, { problems, doubts, values });
        return list;
      };
      const whole = await readAt([]);
      await readAt([source.whole]);
      const spans = keys.map((key) => whole.spanOf(key));
      const written = spans.map(({ start, end }) =>
        text.slice(start, end).replace(/^b?(["'])(.*)\1$/, '$2'),
      );
      assert.deepEqual(written, places ?? keys.map(String));
      for (const { start } of spans) {
        const { chosen } = (await readAt([{ start: start + 1, end: start + 1 }])).reading;
        await readAt(chosen ? [chosen] : []);
      }
    });
  }
}
