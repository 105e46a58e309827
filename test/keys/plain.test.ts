import assert from 'node:assert/strict';
import { checkReading, read } from '../support/reading';

describe('plain text', () => {
  checkReading('keys.txt', [
    [
      'lines are trimmed, and blank ones skipped',
      ' a b \n\n\tc, d\r\ne\rf',
      ['a b', 'c, d', 'e', 'f'],
    ],
    [
      'a long first line is still a line',
      `${'a b'.repeat(9000)}\nc`,
      ['a b'.repeat(9000), 'c'],
      { doubts: [/several keys/] },
    ],
    ['nothing is no key', ' \n', []],
    ['one line splits on commas', 'New York, Paris,Rome', ['New York', 'Paris', 'Rome']],
    ['or on semicolons', 'a; b,c; d', ['a', 'b,c', 'd']],
    ['or on spaces', 'if  else while', ['if', 'else', 'while']],
    ['integers split on any of them', '21 6, 4;7', [21, 6, 4, 7]],
    ['a list runs on after a comma', 'a, b,\nc, d', ['a', 'b', 'c', 'd']],
    ['a set in braces', '{1, 2\n 3}', [1, 2, 3]],
    ['integers are exact', '-5\n0x10\n18446744073709551615', [-5, 16, 2n ** 64n - 1n]],
    ['a leading zero makes text', '007\n8', ['007', '8']],
    ['so does a 65th bit', '18446744073709551616\n1', ['18446744073709551616', '1']],
    [
      'integers on request',
      '007\n8\nx',
      [7, 8],
      { as: 'integer', problems: [/^3: "x" is not an integer/] },
    ],
    ['strings on request', '1\n2', ['1', '2'], { as: 'string' }],
    ['lines on request', 'a b', ['a b'], { format: 'lines' }],
    ['several selections', '«a\nb»\nc\n«d»', ['a', 'b', 'd']],
    [
      'markup is just text',
      '<img src=x>\n[a](command:x)\n__proto__',
      ['<img src=x>', '[a](command:x)', '__proto__'],
      { doubts: [/looks like markup/] },
    ],
  ]);

  it('drops a repeat, and knows both of its places', async () => {
    const list = await read('a\nb\na');
    assert.deepEqual(
      [...list.duplicates()],
      [{ key: 'a', start: 4, end: 5, first: { start: 0, end: 1 }, hasOtherValue: false }],
    );
  });

  it('finds a literal outside the selection', async () => {
    assert.deepEqual((await read('«a\nb»\n other ')).literalAt(6), {
      key: 'other',
      start: 5,
      end: 10,
    });
  });
});

describe('a language without a grammar', () => {
  checkReading('keys.rb', [
    ['an array', `WORDS = [\n  'if', # 'no'\n  "a\\tb",\n]`, ['if', 'a\tb']],
    ['integers', 'PORTS = [80, -1, 0x1f, 1_000]', [80, -1, 31, 1000]],
    ['a map', `T = { 'a' => 1, 'b' => [2, 3] }`, ['a', 'b'], { values: ['1', '[2, 3]'] }],
    ['a list without commas', 'names=("a" "b c")', ['a', 'b c']],
    ['part of a list', `x = ['a', «'b', 'c'», 'd']`, ['b', 'c']],
    ['the list at the cursor', `x = ['a']\ny = ['b', ¦'c']`, ['b', 'c']],
    ['quoted lines', `"a",\n"b"`, ['a', 'b']],
    [
      'what is no key is reported',
      `x = ['a',\n other,\n "#{b}",\n 'open,\n 'z']`,
      ['a', 'z'],
      {
        problems: [/^2: other is not/, /^3: An interpolated/, /^4: This quote is never closed/],
        doubts: [/may be misread/],
      },
    ],
  ]);
});
