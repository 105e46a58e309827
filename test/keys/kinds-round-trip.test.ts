// Random words are printed as each kind of list, and read back with their places and no doubt.
import assert from 'node:assert/strict';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';
import { fc } from '../support/keys';

/** The first letters keep a word from being a keyword, a number or a usual header. */
const word = fc.stringMatching(/^[qxz][aeiou][a-z0-9_]{0,6}$/);
const words = fc.uniqueArray(word, { minLength: 2, maxLength: 12 });

const each =
  (print, before = '', after = '') =>
  (keys) =>
    `${before}${keys.map(print).join('\n')}\n${after}`;
const number = (index) => 10 + 7 * index;

/** Each has a name, a printer, a comment that may stand on any line, and perhaps a column. */
const KINDS = [
  ['lines.txt', each((key) => key), '# a remark'],
  ['remarks.txt', each((key) => `${key}  // why so`), '// a remark'],
  ['spaces.dat', each((key, n) => `${number(n)} \t${key}`), '; a remark', '2'],
  ['semicolons.dat', each((key, n) => `${key} ; ${number(n)};x`), '# a remark'],
  ['k.properties', each((key, n) => `${key}${['=', ' : ', ' '][n % 3]}v`), '! no=1'],
  ['k.ini', each((key) => `${key} = v w`, '[s]\n'), '; no=1'],
  ['.env', each((key) => `export ${key}="v # w"`), '# no=1'],
  ['k.toml', each((key) => `${key} = "v"`, '[t]\n'), '# no = 1'],
  ['list.md', each((key, n) => (n % 2 ? `- \`${key}\` - text` : `- ${key}`), '# Title\n\n')],
  [
    'table.md',
    each((key, n) => `| ${n} | **${key}** |`, '| N | Word |\n|-|-|\n'),
    undefined,
    'word',
  ],
  ['texts.xml', each((key) => `<c>${key}</c>`, '<l>\n', '</l>'), '<!-- <c>no</c> -->'],
  ['attributes.xml', each((key) => `<c a="x" name='${key}'/>`, '<l>\n', '</l>'), '<!-- no -->'],
  ['k.html', each((key) => `<li><b>${key}</b>`, '<ul>\n', '</ul>'), '<!-- <li>no -->'],
  ['k.dic', (keys) => each((key, n) => key + (n % 2 ? '/SM' : ''), `${keys.length}\n`)(keys)],
  ['split.py', each((key) => `  ${key}`, 'X = """\n', '""".split()')],
  ['pieces.js', each((key) => `'${key},' +`, 'const s =\n', `'';\ns.split(',');`), `// 'no,' +`],
  ['k.rb', each((key) => key, 'X = %w[\n', ']')],
  ['k.pl', each((key) => key, 'my @x = qw(\n', ');')],
  ['k.sh', each((key, n) => (n % 2 ? `"${key}"` : key), 'x=(\n', ')'), '# no'],
  ['k.def', each((key) => `KEY(${key}, ALL)`), '#undef NO'],
  [
    'k.h',
    each((key, n) => `X(${number(n)}, ${key}) \\`, '#define L(X) \\\n', '\n'),
    undefined,
    '2',
  ],
  [
    'chain.c',
    each((key) => `if (!strcmp(s, "${key}")) return f("no");`, 'int f() {\n', '}'),
    '// s == "no"',
  ],
  [
    'k.cpp',
    each((key) => `.Case("${key}", 1)`, 'int x = StringSwitch<int>(s)\n', '.Default(0);'),
    '// .Case("no", 1)',
  ],
  ['k.rs', each((key) => `#[cfg(x)] *b"${key}" => 1,`, 'phf_map! {\n', '};'), '// "no" => 1,'],
  [
    'k.go',
    each((key, n) => `K${n}: "${key}",`, 'package p\nvar x = [...]string{\n', '}'),
    '// K: "no",',
  ],
  ['enum.py', each((key, n) => `    ${key} = ${n}`, 'class C(Base):\n'), '    # no = 1'],
];

describe('every kind of list is read back', () => {
  for (const [name, print, comment, column] of KINDS) {
    it(`from ${name}, whole, selected and at a cursor`, async () => {
      const lineEnd = fc.constantFrom('\n', '\r\n');
      const property = fc.asyncProperty(words, lineEnd, fc.nat(), async (keys, ending, chance) => {
        const lines = print(keys).split('\n');
        const middle = keys[chance % keys.length];
        const lineOfMiddle = lines.findIndex((line) => new RegExp(`\\b${middle}\\b`).test(line));
        lines.splice(lineOfMiddle, 0, ...(comment ? [comment] : []));
        const source = new Source(lines.join(ending), name);
        const readAt = async (spans) => {
          const list = await readKeys(source, spans, { column });
          assert.deepEqual([list.keys, list.problems, list.doubts], [keys, [], []]);
          return list;
        };
        const whole = await readAt([]);
        for (const key of keys) {
          const { start, end } = whole.spanOf(key);
          assert.match(source.text.slice(start, end), new RegExp(`^(?:b?")?${key}"?$`));
        }
        await readAt([source.whole]);
        const cursor = whole.spanOf(middle).start + 1;
        await readAt([{ start: cursor, end: cursor }]);
        // Picked one by one, any of its keys are just those.
        const picked = keys.filter((_, index) => index < 2 || index % 3 === 0);
        const spans = picked.map((key) => whole.spanOf(key));
        assert.deepEqual((await readKeys(source, spans)).keys, picked);
      });
      await fc.assert(property, { numRuns: 20 });
    });
  }
});
