import { checkReading } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];

describe('Java', () => {
  const inClass = (member) => `class C { ${member} }`;
  checkReading('Keys.java', [
    [
      'strings',
      inClass(code`String[] x = new String[] {"\u0041\101\s", """
        l
          m\
        n""", "a" + "b"};`),
      ['AA ', 'l\n  mn', 'ab'],
    ],
    ['Set.of', inClass(`@SuppressWarnings({"no"}) Set<String> x = Set.of("a", "b");`), AB],
    ['a wrapped list', inClass(`Set<String> x = new HashSet<>(Arrays.asList("a", ¦"b"));`), AB],
    [
      'Map.of',
      inClass(`Map<String, String> x = Map.of("a", "no", "b", "never");`),
      AB,
      { values: ['"no"', '"never"'] },
    ],
    ['Map.ofEntries', inClass(`var x = Map.ofEntries(entry("a", 1), Map.entry("b", 2));`), AB],
    ['records', inClass(`Op[] x = { new Op("a", 1), new Op("b", 2) };`), AB],
    [
      'an enum',
      `enum E { @Old a("x"), b("y"); final int n = 0; E(String s) {} }`,
      AB,
      { values: ['"x"', '"y"'] },
    ],
    [
      'case labels',
      inClass(`int f() { switch (x) { case "a": case "b": return 1; default: return 2; } }`),
      AB,
    ],
    [
      'case rules',
      inClass(`int f() { return switch (x) { case "a", "b" -> 1; default -> 2; }; }`),
      AB,
    ],
    [
      'integers',
      inClass('long[] x = {017, 0xFFFFFFFF, 0xFFFFFFFFL, 1_0L};'),
      [15, -1, 4_294_967_295, 10],
    ],
  ]);
});
