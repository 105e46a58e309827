import assert from 'node:assert/strict';
import { checkReading, read } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];

describe('TypeScript and JavaScript', () => {
  checkReading('keys.ts', [
    ['comments hold no keys', `const x = ['a', /* 'no', */ "b", // 'no'\n];`, AB],
    [
      'escapes',
      code`x = ['\x41\u0042\u{1F642}', 'it\'s', '\0', '\q', 'a\
b']`,
      ['AB🙂', "it's", '\0', 'q', 'ab'],
    ],
    ['a set', `const x = new Set<string>(['a', ¦'b']);`, AB],
    ['a frozen array', `const x = Object.freeze(['a', 'b'] as const);`, AB],
    [
      'a map',
      `const x = new Map([['a', 1], ['b', ¦new Map<A, B>()]]);`,
      AB,
      { values: ['1', 'new Map<A, B>()'] },
    ],
    [
      'an object',
      `x = { a: 1, 'b-c': f(1, 2), 3: 0, ['d']: 0, e, f() {}, __proto__: 0, default: 0 }`,
      ['a', 'b-c', '3', 'd', 'e', 'f', '__proto__', 'default'],
    ],
    [
      'an object of numbers',
      `x = { 200: 'OK', 404: 'Gone' }`,
      [200, 404],
      { values: ["'OK'", "'Gone'"] },
    ],
    ['the values of an object', `x = { 200: 'OK', 404: 'Gone' }`, ['OK', 'Gone'], { column: '2' }],
    ['records', `x = [{ name: 'a', id: 1 }, { id: 2, name: ¦'b' }]`, AB, { values: ['1', '2'] }],
    [
      'a field by name',
      `x = [{ name: 'a', id: 1 }, { id: 2, name: 'b' }]`,
      [1, 2],
      { column: 'ID' },
    ],
    ['one record', `x = [{ name: 'a', id: 1 }]`, ['a']],
    [
      'an enum',
      `enum E { a = 1, 'b', c = 'x' }`,
      ['a', 'b', 'c'],
      { values: ['1', undefined, "'x'"] },
    ],
    ['a union', `type T =\n  | 'a'\n  | ¦'b'\n  | Other;`, AB, { problems: [/^4: Other is not/] }],
    ['no list in a union of types', `let x: string | number = f(['a', 'b']);`, AB],
    [
      'case labels',
      `switch (x) { case 'a': case 'b': log('no'); break; default: throw 'no'; }`,
      AB,
    ],
    ['a list within a case', `switch (x) { case 'no': return [¦'a', 'b']; }`, AB],
    ['a regular expression is no string', `const r = /['"]/; const x = ['a', 'b'];`, AB],
    [
      'integers',
      'x = [0o17, -0xff, 1_0, +3, 2n, 18446744073709551615n]',
      [15, -255, 10, 3, 2, 2n ** 64n - 1n],
    ],
    [
      'numbers that are no keys',
      'x = [1,\n1.5,\n9007199254740993,\n99999999999999999999n]',
      [1],
      {
        problems: [/^2: .*not an integer/, /^3: JavaScript rounds/, /^4: .*does not fit/],
        doubts: [/may be misread/],
      },
    ],
    [
      'what cannot be a key',
      "x = ['a',\nb,\n...c,\n`${d}`,\n7,\nq ? 'e' : 'f',\n'g'.trim(), 'z']",
      ['a', 'z'],
      {
        problems: [
          /^2: b is not/,
          /^3: The spread/,
          /^4: An interpolated/,
          /^5: 7 is an integer/,
          /^6: /,
          /^7: /,
        ],
        doubts: [/may be misread/],
      },
    ],
    ['variables alone', 'x = [«foo,\nbar»]', [], { problems: [/^1: foo/, /^2: bar/] }],
    [
      'an open quote',
      `x = [\n'a',\n'open,\n'b',\n];`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
    [
      'an open quote in a value',
      `x = {\na: 'open,\nb: 2,\n};`,
      AB,
      { problems: [/^2: This quote is never closed/] },
    ],
    ['an open bracket', `x = ['a', 'b'`, AB, { problems: [/^1: This bracket is never closed/] }],
    ['a fragment', `'a', 'b',`, AB],
    ['pasted words', 'alpha\nbeta gamma', ['alpha', 'beta gamma']],
  ]);

  it('never drops an entry after a missing comma in silence', async () => {
    const list = await read(`x = {\n  a: 1\n  b: 2,\n  c: 3,\n};`, 'keys.ts');
    assert.ok(list.keys.includes('b') || list.problems.length > 0);
  });

  it('reads a union far deeper than the call stack', async () => {
    const members = Array.from({ length: 20_000 }, (_, index) => `'k${index}'`);
    assert.equal((await read(`type T = ${members.join(' | ')};`, 'keys.ts')).keys.length, 20_000);
  });

  checkReading('keys.tsx', [
    ['beside JSX', `const x = ['a', 'b'];\nconst y = <p>it's {x}</p>;`, AB],
  ]);
});
