import assert from 'node:assert/strict';
import { SeveralListsError } from '../../src/keys/format';
import { checkReading, read } from '../support/reading';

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
      { problems: [/^2: .*not an integer/, /^3: JavaScript rounds/, /^4: .*does not fit/] },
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

describe('choosing a list', () => {
  const TWO = `const x = ['no'];\nconst y = [\n  'a',\n  'b',\n];\nf();`;
  checkReading('keys.js', [
    ['the whole declaration', TWO.replace('const y', '«const y').replace('];\nf', '];»\nf'), AB],
    ['a cursor on the declaration', TWO.replace('const y', 'con¦st y'), AB],
    ['a cursor on the last line', TWO.replace('];\nf', '];¦\nf'), AB],
    ['part of it', `x = ['no', «'a', 'b',» 'no']`, AB],
    ['parts of literals', `x = ['no', 'a«', '»b', 'no']`, AB],
    ['several selections', `x = [«'a'», 'no', «'b'»]`, AB],
    ['selections in two lists', `x = [«'a'», 'no']; y = ['no', «'b'»]`, AB],
    ['one line of records', `x = [\n  ['no', 0],\n«  ['a', 'no'],\n»]`, ['a']],
    ['fields within a record', `x = [['no', 0], [«'a', 'b'»]]`, AB],
    ['a list that is a value', `x = { no: ['no'], y: ['a', ¦'b'] }`, AB],
    ['its line selected', `x = {\n  no: ['no'],\n«  y: ['a', 'b'],»\n}`, AB],
    ['the arguments of a call', `register(«'a', 'b'»);`, AB],
    ['a row of calls', `«put('a', 'no');\nput('b', 'no');»`, AB],
  ]);

  it('asks when there are several and nothing to choose by', async () => {
    for (const text of [TWO, `${TWO}¦`]) {
      await assert.rejects(read(text, 'keys.js'), (error) => {
        assert.ok(error instanceof SeveralListsError);
        assert.deepEqual(
          error.lists.map(({ lines, label }) => [lines, label]),
          [
            ['1', "const x = ['no'];"],
            ['2-5', 'const y = ['],
          ],
        );
        return true;
      });
    }
  });

  it('finds a literal outside the list, but none in a comment', async () => {
    const list = await read(`x = [«1, 2»]; y = -3; // 4`, 'keys.js');
    assert.equal(list.literalAt(17).key, -3);
    assert.equal(list.literalAt(23), undefined);
  });
});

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
      { problems: [/^2: An interpolated/, /^3: An escape by name/, /^4: .*not UTF-8/, /^5: None/] },
    ],
    [
      'an open quote',
      `x = [\n"a",\n"open,\n"b",\n]`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
  ]);
});

describe('C and C++', () => {
  checkReading('keys.c', [
    [
      'strings',
      code`const char *x[] = {"a" /**/ "b", "\xc3" "\xa9", "\101\0z", L"\xe9x", "NULL", NULL};`,
      ['ab', 'é', 'A\0z', 'éx', 'NULL'],
    ],
    [
      'records with an end mark',
      `struct op x[] = { {"a", 1, 2}, {"b", F(3)}, {NULL, 0} };`,
      AB,
      { values: ['1, 2', 'F(3)'] },
    ],
    ['a zero as the end mark', `struct op x[] = { {"a", 1}, {"b", 2}, {0} };`, AB],
    ['a zero among integers', `int x[] = {010, 0x1Fu, -5L, 1'000, 0};`, [8, 31, -5, 1000, 0]],
    [
      'a NULL in the middle',
      `char *x[] = {"a",\nNULL, "b"};`,
      AB,
      { problems: [/^2: NULL is not/] },
    ],
    ['designators', `char *x[] = { [OP_A] = "a", [OP_B] = "b" };`, AB],
    [
      'designated fields',
      `struct op x[] = { {.name = "a", .id = 1}, {.id = 2, .name = "b"} };`,
      AB,
    ],
    [
      'records that start with a constant',
      `struct op x[] = { {OP_A, "a"}, {OP_B, "b"} };`,
      AB,
      { values: ['OP_A', 'OP_B'] },
    ],
    [
      'conditionals',
      `#include "no.h"\nchar *x[] = {\n#ifdef A\n"a",\n#endif\n#if 0\n"no",\n#else\n"b",\n#endif\n};`,
      AB,
    ],
    ['an enum', `typedef enum { a = 1 << 2, b } e;`, AB, { values: ['1 << 2', undefined] }],
    [
      'case labels',
      `int f(int x) { switch (x) { case 1: case -2: return 9; default: return 8; } }`,
      [1, -2],
    ],
    [
      'an X macro',
      `#define WORDS(X) \\\n  X("a", 1) \\\n  X("b", 2)\n`,
      AB,
      { values: ['1', '2'] },
    ],
    [
      'an X macro with comments',
      `#define WORDS(X) \\\n  X("a", 1) /* "no" */ \\\n  X("b", 2) /* no */\n`,
      AB,
    ],
    [
      'directives as keys',
      `char *x[] = {"#if 0", "#else", "#define A"};`,
      ['#if 0', '#else', '#define A'],
    ],
    [
      'a macro beside another list',
      `int no[] = {1};\n#define W(X) X("a") /* c */ \\\r\n X(¦"b")\n`,
      AB,
    ],
    ['an X macro of names', `#define WORDS X(a) X(b)\n`, AB],
    ['a macro that is a list', `#define WORDS "a", \\\n "b"\n`, AB],
    ['a macro that is an initialiser', `#define WORDS { "a", "b" }\n`, AB],
    ['a macro in a string', `char *x[] = {"a",\n"%" PRId64, "b"};`, AB, { problems: [/^2: /] }],
    [
      'an open quote',
      `char *x[] = {\n"a",\n"open,\n"b",\n};`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
  ]);
  checkReading('keys.cpp', [
    [
      'a map',
      `const std::map<std::string, int> x = {{"a", 1}, {"b", 2}};`,
      AB,
      { values: ['1', '2'] },
    ],
    ['a map of one', `const std::map<std::string, int> x = {{"a", 1}};`, ['a']],
    ['doubled braces', `constexpr std::array<std::string_view, 2> x{{"a"sv, "b"sv}};`, AB],
    ['doubled braces around records', `std::array<Op, 2> x{{{"a", 1}, {"b", 2}}};`, AB],
    ['raw strings', code`std::vector<std::string> x{R"(\n")", u8R"y(a)")y"};`, ['\\n"', 'a)"']],
    ['a scoped enum', `enum class E : int { a, b = 2 };`, AB],
  ]);
});

describe('Rust', () => {
  checkReading('keys.rs', [
    [
      'strings',
      code`const X: &[&'static str] = &["\x41\u{1F_642}", r#"a"\n"#, b"\xc3\xa9", "l\
    m"];`,
      ['A🙂', 'a"\\n', 'é', 'lm'],
    ],
    ['vec!', `fn f() { println!("no"); let x = vec!["a".to_string(), String::from("b")]; }`, AB],
    [
      'tuples',
      `fn f() { let x = HashMap::from([("a", 1), ("b", 2)]); }`,
      AB,
      { values: ['1', '2'] },
    ],
    ['structs', `static X: [Op; 2] = [Op { name: "a", id: 1 }, Op { name: "b", id: 2 }];`, AB],
    [
      'a macro map',
      `static X: Map = phf_map! { "a" => [1, 2], Name::new("b") => f(3, 4) };`,
      AB,
      { values: ['[1, 2]', 'f(3, 4)'] },
    ],
    [
      'a list deep in a macro',
      `lazy_static! { static ref X: Vec<&'static str> = vec!["a", "b"]; }`,
      AB,
    ],
    ['an enum', `#[derive(Debug)]\nenum E { /// doc\n #[default] a, b(u8, u8) }`, AB],
    [
      'a match',
      `fn f(x: &str) -> u8 { match x { "a" | "b" => 1, "c" if y => { 2 } other => 3 } }`,
      ['a', 'b', 'c'],
    ],
    ['integers', 'const X: [i64; 4] = [1_000i64, -0x1f_i64, 0b11, 017];', [1000, -31, 3, 17]],
    [
      'an open quote',
      `const X: &[&str] = &[\n"a",\n"open,\n"b",\n];`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
  ]);
});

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
      { problems: [/^2: An interpolated/] },
    ],
  ]);
});
