import assert from 'node:assert/strict';
import fc from 'fast-check';
import { keyFor } from '../../../src/keys/by-example/guess';
import { keysLike } from '../../../src/keys/by-example/keys-like';
import { Source } from '../../../src/keys/source';
import { trimSpan } from '../../../src/keys/span';
import { fuzzing, unlessRefused } from '../../support/fuzzing';
import { mark, unmark } from './marked';

const NAMES = ['a.ts', 'a.py', 'a.c', 'a.json', 'a.el', 'a.xml', 'a.yml', 'a.csv', 'a.md', 'a.log'];

describe('any two keys of a generated list give all of it', () => {
  // prettier-ignore
  const LAYOUTS = [
    ['a.ts', 'const a = [\n', (key, other) => `{ id: "${other}", name: "${key}" }, // "${other}"\n`, '];\nconst b = [{ name: "n" }];'],
    ['a.py', 'A = [\n', (key, other) => `("${other}", "${key}"),\n`, ']\nB = [("n", "n")]'],
    ['a.h', '#define A(X) \\\n', (key, other) => `X(${other}, ${key}) \\\n`, '\n#define B(X) X(n, n)\n'],
    ['a.json', '{"a": [', (key, other) => `{"k": "${key}", "o": ["${other}"]},`, '{}], "b": [{"k": "n"}]}'],
    ['a.xml', '<r><l>', (key, other) => `<i o="${other}" k="${key}"/>`, '</l><i k="n"/></r>'],
    ['a.yml', 'a:\n', (key, other) => `  - o: ${other}\n    k: ${key}\n`, 'b:\n  - k: n\n'],
    ['a.el', "(setq a '(", (key, other) => `(${other} . ${key})\n`, "))\n(setq b '((n . n)))"],
    ['a.csv', 'id,key,other\n', (key, other) => `1,${key},${other}\n`, ''],
    ['a.log', '', (key, other) => `12:00 ${other} user=${key} left\n`, '12:01 idle\n'],
  ];
  const word = fc.stringMatching(/^k[a-z0-9_]{0,8}$/);
  const rows = fc.array(fc.tuple(word, word), { minLength: 2, maxLength: 12 });

  for (const [name, head, row, tail] of LAYOUTS) {
    it(name, async () => {
      const property = fc.asyncProperty(rows, fc.nat(), fc.nat(), async (all, first, distance) => {
        const chosen = [first, first + 1 + (distance % (all.length - 1))].map(
          (at) => at % all.length,
        );
        const lines = all.map(([key, other], at) =>
          row(chosen.includes(at) ? `«${key}»` : `‹${key}›`, other),
        );
        const { source, examples, keys } = unmark(name, head + lines.join('') + tail);
        const { spans } = await keysLike(source, examples);
        assert.equal(mark(source.text, spans), mark(source.text, keys));
      });
      await fc.assert(property, fuzzing(60, 3000));
    });
  }
});

describe('any text and any selections give keys in order, or a refusal', () => {
  const PIECES = [
    ...'()[]{}<>"\'`,;:=|\\#-/*\t \r😀é',
    ...[
      '\n',
      '\n',
      '\n\n',
      '\r\n',
      ', ',
      ': ',
      '- ',
      '  ',
      'a',
      'b',
      'ab',
      '1',
      '"a"',
      "'b'",
      'f(',
    ],
    ...['<a>', '</a>', '<a b="c">', '<!--', '//', '/*', '*/', '#define A ', '[s]\n', 'k=v', '---'],
  ];
  const pieces = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' });
  const choices = fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 1, maxLength: 3 });

  for (const name of NAMES) {
    it(name, async () => {
      const property = fc.asyncProperty(pieces, choices, async (parts, chosen) => {
        const text = parts.join('');
        const examples = chosen.map(([number, isCursor]) => {
          const index = number % (parts.length + 1);
          const start = parts.slice(0, index).join('').length;
          return { start, end: start + (isCursor ? 0 : (parts[index] ?? '').length) };
        });
        const found = await unlessRefused(() => keysLike(new Source(text, name), examples));
        let end = 0;
        for (const span of found?.spans ?? []) {
          assert.ok(end <= span.start && span.start < span.end && span.end <= text.length);
          end = span.end;
        }
        if (found && examples.length === 1) {
          assert.ok(keyFor(found.spans, trimSpan(text, examples[0])));
        }
      });
      await fc.assert(property, fuzzing(300, 20_000));
    });
  }
});

// At this size, anything quadratic runs into the time limit, and any recursion out of stack.
describe('hostile text after a list leaves the list to be found', () => {
  const UNITS = ['(', ')', '\\"', '<a>', '</b>', '/* ', '- ', ' ', 'a', 'a=', '"\n'];
  // prettier-ignore
  const LISTS = [
    ['a.json', '[«1», «2», ‹3›]\n'],
    ['a.el', "'(«a» «b» ‹c›)\n"],
    ['a.xml', '<l><i>«a»</i><i>«b»</i><i>‹c›</i></l>\n'],
    ['a.yml', 'l:\n- «a»\n- «b»\n- ‹c›\nm:\n'],
    ['a.log', '1 x id=«a»\n2 id=«b»\n3 id=‹c›\n'],
  ];

  it('also when a rule searches for the word after a wide gap', async () => {
    const { source, examples, keys } = unmark('a.log', `k, «a» up${' '.repeat(500_000)}n\nk, ‹b›`);
    assert.deepEqual((await keysLike(source, examples)).spans, keys);
  });

  for (const [name, marked] of LISTS) {
    it(name, async () => {
      const { source, examples, keys } = unmark(name, marked);
      for (const unit of UNITS) {
        const { spans } = await keysLike(
          new Source(source.text + unit.repeat(100_000), name),
          examples,
        );
        assert.deepEqual(spans, keys, unit);
      }
    });
  }
});
