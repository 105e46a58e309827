import { checkReading } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];

describe('C#', () => {
  const inClass = (member) => `class C { ${member} }`;
  checkReading('Keys.cs', [
    [
      'strings',
      inClass(code`string[] x = {"\x41\u0042", @"\n""", """a"b""", $"{{c}}", """
        l
          m
        """};`),
      ['AB', '\\n"', 'a"b', '{c}', 'l\n  m'],
    ],
    ['a collection expression', inClass(`string[] x = ["a", "b"];`), AB],
    [
      'a dictionary',
      inClass(`object x = new Dictionary<string, int> { {"a", 1}, {"b", 2} };`),
      AB,
      { values: ['1', '2'] },
    ],
    [
      'a dictionary by index',
      inClass(`object x = new Dictionary<string, int> { [¦"a"] = 1, ["b"] = 2 };`),
      AB,
    ],
    ['records', inClass(`List<Op> x = new() { new("a", 1), new Op { Name = "b" } };`), AB],
    ['an enum', `[Flags] enum E { [Old] a = 1, b }`, AB],
    [
      'case labels',
      inClass(`void F() { switch (x) { case "a": case "b": break; default: break; } }`),
      AB,
    ],
    ['a switch expression', inClass(`int F() => x switch { "a" or "b" => 1, _ => 2 };`), AB],
    ['integers', inClass('ulong[] x = {017, 0xFFul, 1_0};'), [17, 255, 10]],
    [
      'an interpolated string',
      inClass('string[] x = {"a",\n$"{b}"};'),
      ['a'],
      { problems: [/^2: An interpolated/], doubts: [/may be misread/] },
    ],
  ]);
});
