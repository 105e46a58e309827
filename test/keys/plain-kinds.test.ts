import assert from 'node:assert/strict';
import { checkKind, checkReading, read } from '../support/reading';

const AB = ['a', 'b'];
const ABC = ['a', 'b', 'c'];

describe('comments in plain text', () => {
  checkKind('keys.txt', [
    ['after a hash', '# letters\na\n#\n#------\n  # more\nb\n', AB],
    ['after slashes', '// letters (see "x")\na\n//\nb\n', AB],
    ['after a semicolon', ';; letters\na\nb\n', AB],
    ['after a key', 'a # first\nb\t// second\nc  ; third\n', ABC],
    ['after every key', 'a # first\nb # second\n', AB],
    ['without a space, as a sentence', '#these are the letters\na\nb\n', AB],
    ['after a rare mark', ' | the first of them\n | and some more\na  | one\nb\n', AB],
    ['in a block', '/*\n * A licence, at length\n */\na\n/* more */\nb\n', AB],
    ['but not globs', '/*\n/*.txt\na/*/', ['/*', '/*.txt', 'a/*/']],
    ['as a directive', '#format=tags\n&a;\n&b;\n', ['&a;', '&b;']],
    ['over integers', '# ports\n80 # web\n443\n', [80, 443]],
    ['over a separated list', '# letters\na, b,\nc\n', ABC],
    ['over keys with the same mark', '# colours\n#f00\n#0f0\n', ['#f00', '#0f0']],
    ['a mark on all keys', '#f00\n#0f0\n', ['#f00', '#0f0']],
    [
      'a mark on one key, or within one',
      'C#\n#if\nNo. #5\nhttp://a\n',
      ['C#', '#if', 'No. #5', 'http://a'],
    ],
    ['marks as keys', '#\n//\n;\n+\n', ['#', '//', ';', '+']],
    ['a mark that is named', '%a\nb %c\nd\n', ['b', 'd'], { comment: '%' }],
    ['no mark', '# a\nb\n', ['# a', 'b'], { comment: 'none' }],
    ['a mark with its space', '# no\n#a\n#\nb\nc\n', ['#a', 'b', 'c'], { comment: '# ' }],
  ]);
  checkKind('keys.csv', [
    [
      'in a table',
      '# made today, by a script\nname,n\na,1\n# b,2\nb,3 # late\n',
      AB,
      { values: ['1', '3'] },
    ],
    [
      'not within quotes',
      '# no\nname,text\na,"x # y"\nb,"z\n# w"\n',
      AB,
      { values: ['x # y', 'z\n# w'] },
    ],
    [
      'nor a header that is unlike its codes',
      'iso3,iso2\naaa,aa\nbbb,bb\nccc,cc\nddd,dd\neee,ee\n',
      ['aaa', 'bbb', 'ccc', 'ddd', 'eee'],
    ],
    [
      'nor a first row that is merely unusual',
      'C/X,C\na/x,aa\nb/x,bb\nc/x,cc\nd/x,dd\ne/x,ee\n',
      ['C/X', 'a/x', 'b/x', 'c/x', 'd/x', 'e/x'],
    ],
    ['not a header', '#,name\n5,a\n7,b\n', AB, { column: 'name' }],
    ['not an empty cell', 'n;name\n; a\n2;b\n', AB, { column: 'name' }],
  ]);

  it('are counted in a note', async () => {
    assert.deepEqual((await read('# x\na // y z\nb')).notes, [
      '2 comments after # or // are left out.',
    ]);
  });
});

describe('columns in any file', () => {
  checkKind('table.dat', [
    ['semicolons', '00A1;ONE;x\n00A2;TWO;y\n', ['00A1', '00A2'], { values: ['ONE, x', 'TWO, y'] }],
    ['padded semicolons', 'a ; Lu # x y\nb ; Ll # x z\n# end\n', AB, { values: ['Lu', 'Ll'] }],
    ['rows that end in empty cells', 'a;1;;\nb;2;;\n', AB],
    ['a separator after each row', 'a;x;\nb;y;\n', AB],
    ['quotes around all cells', '"a";"x"\n"b";"y"\n', AB],
    ['colons when a column is named', '80:a:*.x\n50:b:*.y\n', AB, { column: '2' }],
    ['under remarks with no space', '#made by hand\na\t1\nb\t2\n', AB],
    [
      'keys that start with a mark',
      'a\t1 2 3\n;p\t4 5 6\nb\t7 8 9\nc\t1\n',
      ['a', ';p', 'b', 'c'],
      { doubts: [/could be a comment/] },
    ],
    ['equal runs of tabs', 'x\t\t\ta\ny\t\t\tb\n', AB, { column: '2' }],
    ['bars', 'a|x\nb|y\n', AB],
    ['commas', 'a,x\nb,y\n', AB],
    ['tabs that align', 'a\t\t1/tcp\nb\t2/tcp\t\tx y\n', ['1/tcp', '2/tcp'], { column: '2' }],
    [
      'a space for a tab after a long word',
      'a\t1\tx\nlong-word 2\ty\nb\t3\tz\n',
      ['a', 'long-word', 'b'],
    ],
    ['rows that lack the second cell', 'a\t\tx y\nb\nc\t\tz\nd\ne\n', [...ABC, 'd', 'e']],
    ['aligned cells with spaces', 'New York   8\nSan Jose   1\n', ['New York', 'San Jose']],
    [
      'a header and a rule',
      'Name   Size\n----   ----\na      1\nb      2\n',
      AB,
      { column: 'name' },
    ],
    ['single spaces before numbers', 'a 10\nb 20\n', AB, { values: ['10', '20'] }],
    ['single spaces when a column is named', 'x a\ny b\n', AB, { column: '2' }],
    [
      'names after numbers',
      '! $Id: x $\n1  2  a\n30 40  b c\n50 60  d\n',
      ['a', 'b c', 'd'],
      { column: '3' },
    ],
    ['a quoted cell', '"a b" 1\n"c" 2\n', ['a b', 'c'], { delimiter: 'space' }],
    ['a delimiter that is named', 'a::x\nb::y\n', ['x', 'y'], { delimiter: '::', column: '2' }],
    ['a delimiter in one line', 'a b/c d', ['a b', 'c d'], { delimiter: '/' }],
    ['numbers that wrap', '2 3 5 7\n11 13\n', [2, 3, 5, 7, 11, 13]],
    ['names with one space', 'New York\nSan Jose\n', ['New York', 'San Jose']],
    ['a series', 'Apollo 11\nApollo 13\n', ['Apollo 11', 'Apollo 13']],
    ['times', '2020-01-01 10:00\n2021-02-03 11:30', ['2020-01-01 10:00', '2021-02-03 11:30']],
    ['tags', '<a>\n</a>', ['<a>', '</a>']],
    ['thousands', '1,000\n2,500\n', ['1,000', '2,500']],
    ['addresses', '/find?q=1\n/find?q=2\n', ['/find?q=1', '/find?q=2']],
    ['base 64', 'YQ==\nYmI=\n', ['YQ==', 'YmI=']],
  ]);
  checkReading('notes.txt', [
    ['selected amid prose', 'See, for one, "this\n«a;1\nb;2»\nand so on', AB],
    ['under a header that is not selected', 'n,name\n1,no\n«2,a\n3,b»', AB, { column: 'name' }],
  ]);
});

describe('names and values', () => {
  checkKind('keys.properties', [
    ['any separator', '! no\n# no\na=1\nb : 2\nc 3\n', ABC, { values: ['1', '2', '3'] }],
    [
      'escapes',
      'a\\ b\\=\\u00e9=x\\\n  y\nc=\n',
      ['a b=é', 'c'],
      { values: ['xy', ''], places: ['a\\ b\\=\\u00e9', 'c'] },
    ],
    ['the values', 'x=a\ny=b\n', AB, { column: 'value' }],
  ]);
  checkKind('keys.ini', [
    [
      'a section',
      '; no\n[s]\na = "x ; y" ; no\nb: 2\nc\n',
      ABC,
      { values: ['x ; y', '2', undefined] },
    ],
    ['a value that carries on', '[s]\na =\n  x\n  y>=2\nb = 2\n', AB],
  ]);
  checkKind('.env.docker', [['with a further ending', '#!/bin/sh\na=[x]\nb=[y]\n', AB]]);
  checkKind('settings', [['with variables', 'a="${x}"\nb="(y)"\nc="z"\n', ABC]]);
  checkKind('keys.def', [['under an ending of C', '[Some keys]\na=<x>\nb=<y>\n', AB]]);
  checkKind('.env', [
    [
      'exports and quotes',
      'export a=1\nb="x\nno=y"\nc=#f00 # no\n',
      ABC,
      { values: ['1', 'x\nno=y', '#f00'], doubts: [/runs on/] },
    ],
    ['a backslash or a quote as the value', 'a=\\\nb="\nc="\n', ABC, { values: ['\\', '"', '"'] }],
  ]);
  checkKind('<stdin>', [['by content', '# no\na = 1\nb=x y\n', AB, { values: ['1', 'x y'] }]]);
  checkReading('keys.ini', [
    ['all sections', '[s]\na=1\n[t]\nb=2\n', AB],
    ['the section at the cursor', '[s]\nno=1\n[¦t]\na=1\nb=2\n', AB],
    ['a line that is none', 'a=1\nwhat is this\nb=2', AB, { problems: [/^2: .*not of the form/] }],
  ]);
});

describe('Hunspell', () => {
  checkKind('en.dic', [
    [
      'flags and fields',
      '3\n\tno\na/SM po:noun\nb c\nd\\/e/X\n',
      ['a', 'b c', 'd/e'],
      { places: ['a', 'b c', 'd\\/e'] },
    ],
    ['a plain list of that name', 'a\nb\n', AB],
  ]);
  checkKind('<stdin>', [['by content', '2\na/S\nb\n', AB]]);
});

describe("a spreadsheet's whole numbers", () => {
  checkReading('ids.json', [['are integers in JSON', '[1001.0, 7]', [1001, 7]]]);
  checkReading('ids.csv', [
    [
      'are doubted with an exponent',
      'id\n1.2E+11\n5',
      ['1.2E+11', '5'],
      { doubts: [/lost digits/] },
    ],
    ['are integers', 'id,name\n1001.0,a\n7.0,b\n8,c\n', [1001, 7, 8]],
    ['also with a comma', 'id;name\n1001,00;a\n7,00;b\n', [1001, 7]],
    ['but not beside fractions', 'id,name\n1001.0,a\n7.5,b\n', ['1001.0', '7.5']],
    ['and small ones only on request', 'id,name\n1.0,a\n2.0,b\n', [1, 2], { as: 'integer' }],
    ['or text on request', 'id,name\n1001.0,a\n', ['1001.0'], { as: 'string' }],
  ]);
});
