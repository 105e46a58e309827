import { checkReading } from '../../support/reading';

const AB = ['a', 'b'];

describe('Go', () => {
  checkReading('keys.go', [
    [
      'strings',
      'package p\nimport ("no")\nvar x = []string{"\\xc3\\xa9\\101\\u00e8", `\\n`}',
      ['éAè', '\\n'],
    ],
    [
      'a map',
      `package p\nvar x = map[string]struct{}{"a": {}, "b": {}}`,
      AB,
      { values: ['{}', '{}'] },
    ],
    ['structs', `package p\nvar x = []*Op{{Name: "a", N: 1}, &Op{Name: "b"}}`, AB],
    ['constants', `package p\nconst (\n\t_ Kind = iota\n\ta\n\tb\n)`, AB],
    [
      'case labels',
      `package p\nfunc f() { switch x {\ncase "a", "b":\n\tg("no")\ndefault:\n} }`,
      AB,
    ],
    ['integers', 'package p\nvar x = [...]int{017, 0o17_0, -0x10}', [15, 120, -16]],
  ]);
});
