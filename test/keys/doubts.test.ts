import assert from 'node:assert/strict';
import { readKeys } from '../../src/keys/read-keys';
import { keyscope, keyscopeJson } from '../support/cli';
import { checkReading, read } from '../support/reading';

const AB = ['a', 'b'];
const WORDS = 'a b c d e f g h i j k l'.split(' ');

describe('a doubtful reading', () => {
  // The text, what the doubt says, and the keys that one of its other readings must give.
  const CASES = [
    ['k.txt', '-- letters\na\nb', /looks like a comment/, AB],
    ['k.txt', '# letters\na\nb', /looks like a comment/, AB, { format: 'lines' }],
    ['k.txt', 'a -- first\nb\n', /end in a comment/, AB],
    ['k.txt', '#one\n#two\na\nb\nc', /could be a comment/, ['a', 'b', 'c']],
    ['k.txt', '# words\n#if\na\nb', /taken as a comment/, ['#if', 'a', 'b']],
    ['k.txt', 'a, one\nb, two', /row of a table/, AB],
    ['k.txt', 'a:x:one:\nb:y:two:', /row of a table/, AB],
    ['k.txt', 'a -> x\nb -> y', /row of a table/, AB],
    ['k.txt', '00A1 Some mark\n00A2 Cent', /row of a table/, ['00A1', '00A2']],
    ['k.txt', 'a text/x\nb text/y', /row of a table/, AB],
    [
      'k.txt',
      'Boeing 747\nAirbus 320',
      /spaces are taken to part columns/,
      ['Boeing 747', 'Airbus 320'],
    ],
    ['k.txt', '0.0.0.0 a\n0.0.0.0 b', /repeats itself/, AB],
    ['k.txt', 'a,x,\nb,y,', /could be the rows/, AB],
    ['k.txt', '2 3 5\n7 11 13', /could be one list/, [2, 3, 5, 7, 11, 13]],
    ['k.txt', '#letters\na\nb', /could be a comment/, AB],
    ['k.txt', 'a #first\nb', /end in a comment/, AB],
    ['k.txt', 'a=1\nb\nc', /name and its value/, ['a', 'b', 'c']],
    ['k.txt', 'a;1\nb\nc', /row of a table/, ['a', 'b', 'c']],
    ['k.txt', 'It is no list.', /sentence/, ['It is no list.']],
    ['k.html', '<option value="a">X<option value="b">Y', /values could be meant/, AB],
    ['k.csv', 'Tier,Laut\na,x\nb,y', /could be a header/, AB],
    ['k.txt', '# signs\na\tx\n#)\ty', /taken as a comment/, ['a', '#)']],
    ['k.env', 'a="x\nb=y"', /runs on/, AB],
    ['k.md', '- a\n- b / c', /could be several/, ['a', 'b', 'c']],
    ['k.html', '<li>"a"</li><li>"b"</li>', /has quotes/, AB],
    ['k.txt', 'a: one\nb: two', /name and its value/, AB],
    ['k.txt', '<c>a</c>\n<c>b</c>', /markup/, AB, { format: 'lines' }],
    ['k.txt', '• a\n• b', /markup/, AB],
    ['k.txt', 'Letters:\na\nb', /heading/, AB],
    ['k.txt', 'a b c d e f\ng h i j k l', /several keys/, WORDS],
    ['k.txt', 'set(X\n  a\n  b)', /source code/, AB],
    ['k.txt', 'id\n5\n7\n9', /makes them text/, [5, 7, 9]],
    ['k.txt', '1.0\n2.0', /could be an integer/, [1, 2]],
    ['k.csv', 'tag,x\na,y\nb,z', /taken as the header/, ['tag', 'a', 'b']],
    [
      'k.csv',
      'Land,ort\nDE,aa\nFR,b\nIT,c\nES,d\nPL,e',
      /could be a header/,
      ['DE', 'FR', 'IT', 'ES', 'PL'],
    ],
    ['k.tsv', 'a\t1\nb\t2\nc\t3\nd\t4\ne\t5\nf 6', /other columns/, WORDS.slice(0, 6)],
    ['k.csv', 'name,n\na,1\nb,2\nTotal,3', /total/, AB],
    ['k.ini', '[a]\nn=1\n[b]\nn=2', /sections repeat/, AB],
    ['k.md', '- x\n  - a\n- y\n  - b', /lists of their own/, ['x', 'a', 'y', 'b']],
    ['k.xml', '<r>\n«<p>x</p><p>y</p><p>z</p>\n<q>a</q><q>b</q>»</r>', /another list/, AB],
    ['k.py', 'X = ["a,b,c"]', /full of separators/, ['a', 'b', 'c']],
    ['k.py', `X = "${WORDS.join(' ')}"`, /Nothing here splits/, WORDS],
    ['k.py', '«X = ["a"]\nadd("b", "c")»', /"b" and 1 more string are selected/, ['a', 'b', 'c']],
    ['k.py', '«f("a")\ng("b")»', /No list was found/, AB],
    ['k.js', `«f('x', '${WORDS.join(' ')}');»\nf('y', 'z');`, /Nothing here splits/, WORDS],
    ['k.py', 'A = "x"\nB = "y"', /their names could be meant/, ['A', 'B']],
    ['k.py', '__all__ = ["X"]\nX = "a b".split()', /another list/, AB],
    ['k.py', '«__all__ = ["X"]\nX = ["a", "b"]»', /2 lists/, AB],
    [
      'k.c',
      'char *f() { switch (n) { case 4: return "a"; case 7: return "b"; } }',
      /only numbers/,
      AB,
    ],
    [
      'k.c',
      '«int f() {\nif (!strcmp(s, "x") || !strcmp(s, "y") || !strcmp(s, "z"))\nreturn !strcmp(t, "a") || !strcmp(t, "b");\n}»',
      /another list/,
      AB,
    ],
    ['k.def', 'K(0, a)\nK(1, b)\nK(2, c)', /only counts/, ['a', 'b', 'c']],
    ['k.def', 'E(a, "Not found")\nE(b, "Too large")', /names before it/, AB],
    ['k.def', 'WORD(a)\nWORD(b)\nSIGN(plus)', /Rows of SIGN/, AB],
    [
      'k.js',
      'x = [[one, "a"], [two, "b"], [three, "c"], ["x", "d"]]',
      /3 problems to 1 key/,
      ['a', 'b', 'c', 'd'],
    ],
  ];

  for (const [name, text, message, meant, choices = {}] of CASES) {
    it(`${JSON.stringify(text)} in ${name} offers what was meant`, async () => {
      const list = await read(text, name, choices);
      const doubt = list.doubts.find((candidate) => message.test(candidate.message));
      assert.ok(doubt, JSON.stringify([list.keys, list.doubts]));
      const spans = text.includes('«')
        ? [{ start: text.indexOf('«'), end: text.indexOf('»') - 1 }]
        : [];
      const offered = [];
      for (const { changes, firstKeys } of doubt.readings) {
        const other = await readKeys(list.source, changes.span ? [changes.span] : spans, {
          ...choices,
          ...changes,
        });
        assert.deepEqual(firstKeys, other.keys.slice(0, 3).map(String));
        offered.push(JSON.stringify(other.keys));
      }
      assert.ok(offered.includes(JSON.stringify(meant)), offered.join('\n'));
    });
  }

  it('is found far into a long list', async () => {
    const words = Array.from({ length: 50_000 }, (_, index) => `w${index}`).join('\n');
    const { doubts, source } = await read(`${words}\n-- the rest\nx`);
    assert.deepEqual(
      doubts.map(({ start }) => source.lines.lineNumberAt(start)),
      [50_001],
    );
    assert.deepEqual(doubts[0].readings[0].changes, { comment: '--' });
  });

  it('is printed with the flags that fix it, and stands in the JSON', () => {
    const text = 'x\n-- more\ny\n';
    const { stderr, status } = keyscope(['export', '-', '--lang', 'c'], text);
    assert.equal(status, 0);
    assert.equal(
      stderr,
      `<stdin>:2: Doubt: "-- more" looks like a comment.\n  --comment --  gives "x", "y"\n`,
    );
    assert.deepEqual(keyscopeJson(['keys', '-'], text).doubts, [
      { line: 2, message: '"-- more" looks like a comment. Try --comment --.' },
    ]);
    const fixed = keyscopeJson(['keys', '-', '--comment', '--'], text);
    assert.deepEqual([fixed.keys, fixed.doubts], [['x', 'y'], []]);
  });
});

describe('text without a list', () => {
  const TEXTS = {
    'k.c': 'int main(void) { puts("hello"); return 0; }',
    'k.py': '# nothing\nprint("hello")\nprint("again")',
    'k.js': 'function f(a, b) { g(a); g(b); return a == 1 || a == 2; }',
    'k.md': '# Title\n\nThis is some text.',
    'k.xml': '<a><b/></a>',
  };
  for (const [name, text] of Object.entries(TEXTS)) {
    it(`is refused in ${name}`, () =>
      assert.rejects(read(text, name), /k\.\w+:1: No list was found in this file/));
  }

  it('is refused by export', () => {
    const { status, stdout, stderr } = keyscope(
      ['export', '-', '--format', 'c', '--lang', 'c'],
      TEXTS['k.c'],
    );
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /No list was found/);
  });

  it('is not an empty file or an empty list', async () => {
    const EMPTY = {
      'k.c': ' \n',
      'k.py': 'X = set()',
      'k.js': 'x = [ /* none */ ];',
      'k.json': '{}',
      'k.rb': 'X = %w[]',
      'k.toml': 'x = []',
      'k.xml': '',
      'k.txt': '# none yet\n',
    };
    for (const [name, text] of Object.entries(EMPTY)) {
      const { keys, doubts } = await read(text, name);
      assert.deepEqual([keys, doubts], [[], []], name);
    }
  });
});

describe('trouble outside the selection', () => {
  const TROUBLES = {
    'k.lua': ["q = [[(']]", 'x = { "a", "b" }'],
    'k.swift': ['let glob = dir/*', 'let x = ["a", "b"]'],
    'k.py': ['s = """open', 'X = ["a", "b"]'],
    'k.js': ['const t = `open', 'x = ["a", "b"];'],
    'k.c': [`int n = ${'('.repeat(200)}`, 'char *x[] = {"a", "b"};'],
    'k.rb': ['r = /["(]/', 'X = %w[a b]'],
    'k.yaml': ['no: "open', 'x: [a, b]'],
    'k.json': ['{"no": [1, "open', '["a", "b"]'],
  };
  for (const [name, [trouble, list]] of Object.entries(TROUBLES)) {
    checkReading(name, [
      [`spoils no selection in ${name}`, `${trouble}\n«${list}»\n${trouble}`, AB],
      ...(/yaml|json/.test(name)
        ? []
        : [[`and no cursor in ${name}`, `${trouble}\n¦${list}\n`, AB]]),
    ]);
  }
  checkReading('k.csv', [['nor in a table', '"open,1\n«a,2\nb,"3"»\n', AB]]);

  it('nor do damaged bytes', () => {
    const bytes = Buffer.concat([Buffer.from('größe\na\nb\n'), Buffer.from([0xff])]);
    assert.deepEqual(keyscopeJson(['keys', '-', '--lines', '2:3'], bytes).keys, AB);
    assert.match(keyscope(['keys', '-', '--lines', '2:4'], bytes).stderr, /:4: These bytes/);
  });
});

describe('a pattern', () => {
  checkReading('k.c', [
    ['takes each match', 'x a1 a22', ['a1', 'a22'], { pattern: 'a\\d+' }],
    [
      'or group 1, with group 2 as its value',
      'K(a, 1)\n K(no, 2)\nK(b, 3)',
      AB,
      { pattern: '^K\\((\\w+), (\\d)', values: ['1', '3'] },
    ],
    ['within the selection', '1 «2 3» 4', [2, 3], { pattern: '\\d' }],
    ['with Unicode classes', 'é, ß', ['é', 'ß'], { pattern: '\\p{L}' }],
    ['with needless escapes', '"a" "b"', AB, { pattern: '\\"(\\w*)\\"' }],
  ]);

  it('is refused if it is none, matches nothing, or runs away', async () => {
    await assert.rejects(
      read('a', 'k', { pattern: '(' }),
      /no regular expression: unterminated group/,
    );
    await assert.rejects(read('a', 'k', { pattern: 'b*' }), /matches nothing/);
    await assert.rejects(read(`${'a'.repeat(60)}!`, 'k', { pattern: '(a+)+$' }), /ran too long/);
    assert.equal(keyscope(['keys', '-', '--pattern', '('], 'a').status, 2);
  });
});

describe('keys that are picked one by one', () => {
  checkReading('k.js', [
    ['within records', `x = [['no', «'a'»], ['not', '«\\x62»']]`, AB],
    ['as names', 'f(«a», 1); g(«b», 2);', AB],
    ['as numbers', 'f("no", «10»); f("not", «0x14»);', [10, 20]],
  ]);
  checkReading('k.xml', [['in markup', '<l><c name="x" v="«a»"/><c name="y" v="«b»"/></l>', AB]]);
  checkReading('k.ini', [['as values', 'x=«a»\ny=«b»', AB]]);
  checkReading('k.log', [['in any text', 'GET «/a b» 200\nGET «/c d» 404', ['/a b', '/c d']]]);
});
