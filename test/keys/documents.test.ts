import assert from 'node:assert/strict';
import { SeveralListsError } from '../../src/keys/format';
import { checkKind, checkReading, read } from '../support/reading';

const AB = ['a', 'b'];
const ABC = ['a', 'b', 'c'];

describe('TOML', () => {
  checkKind('keys.toml', [
    ['a table', '[t] # no\na = 1\n"b" = """\nno = 1\n"""\nc = 1979-05-27\n', ABC],
    ['dashes and dots', 'a-b = 1\nc.d = true\n', ['a-b', 'c.d']],
    ['an array', 'words = [\n  "a", # "no"\n  \'b\',\n]\n', AB],
    ['an array of inline tables', 'x = [\n{ name = "a", n = 1 },\n{ n = 2, name = "b" },\n]\n', AB],
    ['the names of tables', '[t.a]\nn = 1\n[t.b]\nn = 2\n', AB],
  ]);
  checkReading('keys.toml', [
    ['an array of tables', '[[t]]\nname = "a"\nn = 1\n[[t]]\nname = "b"\nn = 2\n', AB],
    ['names over arrays', '[t]\n«a = ["x", "y"]\nb = ["z"]»\n', AB],
    ['one of those arrays', '[t]\n«x = ["a", "b"]»\ny = ["z"]\n', AB],
    ['the table at the cursor', '[s]\nno = 1\nnot = 2\n[t]\na¦ = 1\nb = 2\n', AB],
    ['beside a fault', 'no = = 1\n[t]\n«a = 1\nb = 2»\n', AB],
  ]);

  it('refuses a fault by its line', async () => {
    await assert.rejects(read('a = 1\nb = = 2\n', 'k.toml'), /k.toml:2: This is not valid TOML/);
  });
});

describe('Markdown', () => {
  checkKind('keys.md', [
    ['a list', '# Title\n\nSome text.\n\n- a\n- [x] `b`\n- [c](http://x "t")\n', ABC],
    ['a numbered list with CRLF', '1. a\r\n2. **b**\r\n', AB],
    [
      'terms and meanings',
      '* `a` - one\n* **b:** two\n* [c](x) (three)\n',
      ABC,
      { values: ['one', 'two', '(three)'] },
    ],
    [
      'escapes and entities',
      '- a\\_b &amp; c\n- [d]\n',
      ['a_b & c', '[d]'],
      { places: ['a\\_b &amp; c', '[d]'] },
    ],
    ['a table', '| Name | N |\n|:--|--:|\n| `a` | 1 |\n| b | |\n', AB, { values: ['1', ''] }],
    [
      'a column after an empty cell',
      'X | Y | Name\n-|-|-\nx | | a\ny | 2 | b\n',
      AB,
      { column: 'name' },
    ],
    ['plain terms', '- a: one\n- b - two\n', AB, { values: ['one', 'two'] }],
    ['addresses', 'http://a/b\nhttp://c/d\n', ['http://a/b', 'http://c/d']],
    ['plain words', '# Letters\n\na\nb\n', AB],
  ]);
  checkKind('<stdin>', [
    ['a table by content', '| Name | N |\n| - | - |\n| a | 1 |\n| b | 2 |\n', AB],
    ['a list by content', '- a\n- b\n', AB],
  ]);
  checkReading('keys.md', [
    ['rows without their header', '| Name | N |\n|-|-|\n| no | 0 |\n«| a | 1 |\n| b | 2 |»\n', AB],
    ['the list at the cursor', '- no\n- not\n\nText.\n\n- a\n- ¦b\n', AB],
    ['lists under headings', '«# X\n- a\n- b\n# Y\n- c»', ABC],
    ['an inner list', '- no\n«  - a\n  - b»\n- not\n', AB],
    ['within a block of code', '- no\n\n```js\n«["a", "b"]»\n```\n', AB],
  ]);

  it('asks which of several lists', async () => {
    await assert.rejects(read('- a\n- b\n\nText.\n\n- c\n- d\n', 'k.md'), SeveralListsError);
  });
});

describe('XML and HTML', () => {
  checkKind('keys.xml', [
    [
      'texts',
      '<?xml version="1.0"?>\n<l>\n<c>a</c><!-- <c>no</c> -->\n<c><![CDATA[b]]></c>\n</l>',
      AB,
    ],
    [
      'entities',
      '<l><c> a&amp;b </c><c>&#233;</c></l>',
      ['a&b', 'é'],
      { places: ['a&amp;b', '&#233;'] },
    ],
    [
      'the attribute that names',
      '<l>\n<s kind="k" name="a">One</s>\n<s name=\'b\'>Two</s>\n</l>',
      AB,
    ],
    ['the attribute that tells apart', '<l><s kind="k" v="a"/><s kind="k" v="b"/></l>', AB],
    [
      'an attribute by name',
      '<l><s name="x" v="a"/><s v="b" name="y"/></l>',
      AB,
      { column: 'v', values: ['x', 'y'] },
    ],
    ['child elements', '<l>\n<m>\n<ext>a</ext><t>x</t></m>\n<m><ext>b</ext><t>x</t></m>\n</l>', AB],
    [
      'elements within a wrapper',
      '<l>\n<m><i><name>a</name></i></m>\n<m><i><name>b</name></i></m>\n</l>',
      AB,
    ],
    [
      'a dictionary',
      '<dict>\n<key>a</key><string>x</string>\n<key>b</key><string>y</string>\n</dict>',
      AB,
    ],
    ['texts beside numbers', '<l><c id="1">a</c><c id="2">b</c></l>', AB],
    [
      'a text by the name of its element',
      '<l><c id="x">a</c><c id="y">b</c></l>',
      AB,
      { column: 'c' },
    ],
    ['integers', '<l><n>10</n><n>20</n></l>', [10, 20]],
  ]);
  checkKind('keys.html', [
    ['items that are never closed', '<ul>\n<li><a href="x">a</a>\n<li><b>b</b>\n</ul>', AB],
    [
      'options',
      '<select>\n<option value=a>One\n<option value="b">Two\n</select>',
      AB,
      { column: 'value' },
    ],
    [
      'a table',
      '<table>\n<tr><th>N<th>Name\n<tr><td>1<td><code>a</code>\n<tr><td>2<td>b\n</table>',
      AB,
      { column: 'name' },
    ],
  ]);
  checkKind('<stdin>', [['by content', '<c>a</c>\n<c>b</c>\n', AB]]);
  checkReading('keys.xml', [
    [
      'one list of several',
      '<r>\n<l n="x"><c>no</c><c>not</c></l>\n«<l n="y">\n<c>a</c><c>b</c></l>»</r>',
      AB,
    ],
    [
      'the list at the cursor',
      '<r>\n<l n="x"><c>no</c></l>\n<l n="y">\n<c>¦a</c>\n<c>b</c></l></r>',
      AB,
    ],
    [
      'every element that the column names',
      '<r><x><f>a</f><y><f>b</f></y></x><z><f>c</f></z></r>',
      ABC,
      { column: 'f' },
    ],
    ['after an open comment', '<l><!-- open\n«<c>a</c>\n<c>b</c>»\n</l>', AB],
  ]);
});
