import { checkReading } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];

describe('Python', () => {
  checkReading('keys.py', [
    [
      'strings',
      code`x = ['a' "b", r'\n', '\d\101', b'\xc3\xa9', f'{{}}', """l
m""", u'\U0001F642']`,
      ['ab', '\\n', '\\dA', 'é', '{}', 'l\nm', '🙂'],
    ],
    ['a set in a call', `x = frozenset({"a", # "no"\n "b"})`, AB],
    ['a tuple', `x = ("a", "b")`, AB],
    ['a tuple without brackets', `x = "a", "b"`, AB],
    ['a dict', `x = {"a": 1, "b": lambda p, q: 2,\n**more}`, AB, { problems: [/^2: The spread/] }],
    ['dict()', `x = dict(a=1, b=2)`, AB, { values: ['1', '2'] }],
    ['records', `x = [("a", 1), Op("b", 2)]`, AB],
    [
      'an enum',
      `class C(str, enum.Enum):\n    """Doc."""\n    a = 1\n    b = auto()\n    def f(self):\n        y = 1\n`,
      AB,
    ],
    ['Literal', `T = Literal["a", "b"]`, AB],
    [
      'a match',
      `match x:\n    case "a" | "b":\n        f("no")\n    case "c" if y:\n        pass\n    case _:\n        pass`,
      ['a', 'b', 'c'],
    ],
    ['integers', 'x = [0b11, 0o7, -1_000, 0XFF]', [3, 7, -1000, 255]],
    [
      'what cannot be a key',
      code`x = ["a",
f"{b}",
"\N{DASH}",
b"\xff",
None]`,
      ['a'],
      {
        problems: [/^2: An interpolated/, /^3: An escape by name/, /^4: .*not UTF-8/, /^5: None/],
        doubts: [/may be misread/],
      },
    ],
    [
      'an open quote',
      `x = [\n"a",\n"open,\n"b",\n]`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
  ]);
});
