import assert from 'node:assert/strict';
import { checkReading, read } from '../support/reading';

const AB = ['a', 'b'];

describe('JSON', () => {
  checkReading('keys.json', [
    ['an array with comments', '[ "a", /* "no" */ "b", // "no"\n]', AB],
    [
      'names in file order',
      '{"b": {"no": ¦1}, "10": [], "__proto__": null}',
      ['b', '10', '__proto__'],
      { values: ['{"no": 1}', '[]', 'null'] },
    ],
    ['exact integers', '[9007199254740993, -1]', [9007199254740993n, -1]],
    ['records', '[{"name": "a", "n": 1}, {"n": 2, "name": "b"}]', AB],
    [
      'a field by name',
      '[{"name": "a", "n": 1},\n{"name": "b"}]',
      [1],
      { column: 'n', problems: [/^2: .*no field n/], doubts: [/may be misread/] },
    ],
    ['a list under one name', '{"words": ["a", "b"]}', AB],
    ['a selected inner list', '{"x": «["a", "b"]», "y": 1}', AB],
    [
      'what cannot be a key',
      '["a",\nnull,\n1.5,\n"open,\n"b"]',
      AB,
      {
        problems: [/^2: null/, /^3: 1.5/, /^4: This quote is never closed/],
        doubts: [/may be misread/],
      },
    ],
    ['a missing comma', '{"a": 1\n"b": 2}', AB, { problems: [/^2: .*comma expected/] }],
  ]);
  checkReading('keys.jsonl', [
    ['lines of records', '{"k": "a", "v": 1}\n\n{"k": "b", "v": 2}\n', AB, { values: ['1', '2'] }],
    ['one record', '{"k": "a", "v": "no"}', ['a']],
    ['one array all the same', '[\n{"k": "a"},\n{"k": "b"}\n]', AB],
    ['lines of strings', '"a"\r\n"b"', AB],
    [
      'a broken line',
      '"a"\n{"k" oops\n"b"',
      AB,
      {
        problems: [/^2: /, /^2: .*invalid symbol/, /^2: .*colon expected/],
        doubts: [/may be misread/],
      },
    ],
  ]);
});

describe('YAML', () => {
  checkReading('keys.yaml', [
    [
      'a sequence, as written',
      "# no\n- no\n- 1.10\n- \"\\u00e9\"\n- 'it''s' # no\n",
      ['no', '1.10', 'é', "it's"],
    ],
    ['integers', '[1, -2, 0x10]', [1, -2, 16]],
    [
      'a mapping',
      'a: 1\nb:\n  no: [2]\nc:\n',
      ['a', 'b', 'c'],
      { values: ['1', 'no: [2]', undefined] },
    ],
    ['records', '- name: a\n  id: 1\n- id: 2\n  name: b\n', AB],
    ['a list under one name', 'words:\n  - a\n  - b\n', AB],
    ['a selected inner list', 'x: 1\n«y:\n  - a\n  - b\n»', AB],
    ['several documents', '- a\n---\n- b\n', AB],
    [
      'what cannot be a key',
      '- &x a\n- *x\n-\n- b',
      AB,
      { problems: [/^2: An alias/, /^3: .*empty/], doubts: [/may be misread/] },
    ],
    [
      'an open quote',
      '- a\n- "open\n- b\n',
      ['a'],
      {
        problems: [/^2: This quote is never closed/, /not valid YAML/],
        doubts: [/may be misread/],
      },
    ],
  ]);
});

describe('CSV', () => {
  checkReading('keys.csv', [
    ['a header over numbers', 'fruit,weight\na,1.5\nb,2\n', AB, { values: ['1.5', '2'] }],
    ['a header of usual words', 'word,meaning\na,x\nb,y\n', AB],
    ['no header', 'a,1\nb,2\n', AB],
    ['no header over text', 'a,red\nb,green\n', AB],
    ['a header on request', 'x,red\na,green\nb,blue\n', AB, { header: true }],
    ['none on request', 'name,value\nb,1\n', ['name', 'b'], { header: false }],
    ['an empty first column', ',name,n\n,a,1\n,b,2\n', AB],
    ['a header of two rows', 'Goods,,Cost\nname,code,price\na,x,1\nb,y,2\n', AB],
    ['one column', 'Name\na\nb\n', AB],
    ['one row', 'a,b\n', AB],
    ['a header alone', 'id,name\n', []],
    [
      'a title, semicolons and empty rows',
      'Stock list;;\n;;\nNr;Sorte;Preis\n1;a;1,50\n;;\n2;b;2,00\n',
      AB,
      { column: 'sorte' },
    ],
    ['a declared separator', 'sep=|\nname|n\na|1\nb|2', AB],
    ['a column by number', '1,a\n2,b\n', AB, { column: '2' }],
    [
      'quotes',
      'name,n\n"a, ""x""",1\n"l\nm",2\n" s ",3\n="007",4\n"Weird" Al,5',
      ['a, "x"', 'l\nm', ' s ', '007', '"Weird" Al'],
    ],
    ['a column selection', 'id,«name»,n\n1,«a»,5\n22«,b»,6\n3,no,7', AB],
    ['selected rows', 'name,n\nno,1\n«a,2\nb,3\n»no,4', AB],
    [
      'what cannot be a key',
      'name,n\na,1\n,2\n"open,3\nb,"4"\n',
      AB,
      {
        problems: [/^3: .*nothing in column "name"/, /^4: This quote is never closed/],
        doubts: [/may be misread/],
      },
    ],
  ]);
  checkReading('keys.tsv', [
    ['semicolons all the same', 'name;n\na;1\nb;2\n', AB],
    ['tabs', 'name\tn\na, x\t1\nb\t2\n', ['a, x', 'b']],
  ]);

  it('names the columns when one is not there, and says what it guessed', async () => {
    await assert.rejects(
      read('id,name\n1,a', 'k.csv', { column: 'size' }),
      /no column "size". The columns are: "id", "name"/,
    );
    await assert.rejects(read('a b', 'k.js', { format: 'lines', column: '2' }), /has no columns/);
    assert.deepEqual((await read('My list\nid,name\n1,a\n2,b', 'k.csv')).notes, [
      'Line 1 is taken as a title.',
      'Line 2 is taken as the header.',
    ]);
  });
});

describe('gperf', () => {
  checkReading('keys.gperf', [
    [
      'a quote that a backslash would carry into the next line',
      '%%\n"a\\\nb"\n',
      ['b"'],
      { problems: [/^2: This quote is never closed/], doubts: [/may be misread/] },
    ],
    [
      'three sections',
      '%{\n#include "no.h"\n%}\nstruct k { char *n; };\n%%\n# no\na, 1, 2\n"b,\\x41", 3\n%%\nint no;\n',
      ['a', 'b,A'],
      { values: ['1, 2', '3'] },
    ],
    ['keywords alone', '1\n2\n', ['1', '2']],
    ['declarations and keywords', '%delimiters=;\n%%\na,b;1\n', ['a,b']],
    ['keywords and code', 'a\nb\n%%\nint no;\n', AB],
    [
      'an open quote',
      '%%\n"open\na\n',
      ['a'],
      { problems: [/^2: This quote is never closed/], doubts: [/may be misread/] },
    ],
  ]);
});

describe('text without a name', () => {
  checkReading('<stdin>', [
    ['JSON', '{\n"a": 1,\n"b": [2]\n}', AB],
    ['JSON Lines', '{"k": "a"}\n{"k": "b"}', AB],
    ['tabs', 'a\t1\nb\t2', AB],
    ['a table when a column is named', 'n,name\n1,a\n2,b', AB, { column: 'name' }],
    ['gperf', '%struct-type\n%%\na, 1\nb, 2', AB],
    ['code', `const x = [\n'a', // no\n'b'\n];`, AB],
    [
      'words with one odd line',
      `one\nsay ("hi")\nthree\nfour`,
      ['one', 'say ("hi")', 'three', 'four'],
    ],
    ['words with apostrophes', `'tis\n'twas`, ["'tis", "'twas"]],
  ]);
});

describe('a template for a build system', () => {
  checkReading('keys.GPERF.IN', [['has the format of its result', '%%\na\nb\n%%\n', AB]]);
});

describe('keys that look alike', () => {
  checkReading('keys.txt', [
    ['are kept apart by case', 'a\nA', ['a', 'A']],
    [
      'and by normal form, with a warning',
      'e\u0301\nx\né',
      ['e\u0301', 'x', 'é'],
      { problems: [/^1: .*line 3 only in Unicode normal form/] },
    ],
  ]);
});
