// Lists that no brackets and commas make.
import { checkKind, checkReading } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];
const ABC = ['a', 'b', 'c'];

describe('a string that the code splits', () => {
  checkKind('keys.py', [
    ['at white space', 'X = frozenset("""\n  a b\n  c\n""".split())', ABC],
    ['joined side by side', 'X = ("a, " # it\'s "no"\n     "b, c").split(", ")', ABC],
    ['within a tuple', 'X = (words("a b".split(), suffix="no"), Keyword)', AB],
    ['for an enum', 'C = Enum("C", "a, b c")', ABC],
    ['into lines', code`X = "a b\nn\n".strip().splitlines()`, ['a b', 'n']],
    ['by a pattern', code`X = re.split(r"\s*;\s*", "a ; b;c")`, ABC],
    ['with its parts stripped', 'X = [w.strip() for w in "a, b".split(",")]', AB],
    [
      'with escapes',
      code`X = "\u00e9x\ty\\".split()`,
      ['éx', 'y\\'],
      { places: [code`\u00e9x`, 'y\\\\'] },
    ],
  ]);
  checkKind('keys.js', [
    ['by a regular expression', code`const x = 'a  b,c'.split(/[\s,]+/);`, ABC],
    [
      'through a variable',
      `let s = 'a|b' +\n  'b|';\ns += 'c';\nuse(s.split('|'));`,
      ['a', 'bb', 'c'],
      { places: ['a', `b' +\n  'b`, 'c'] },
    ],
    [
      'through a function',
      `function words(text) { return text.split(' '); }\nconst x = words('a b');`,
      AB,
    ],
    [
      'through a method',
      `o.add = function (text) { text.split(' '); };\nvar s = 'a b';\no.add(s);`,
      AB,
    ],
    ['into characters', `x = 'a🙂'.split('')`, ['a', '🙂']],
  ]);
  checkKind('Keys.java', [['in Java', code`class C { String[] x = "a|b".split("\\|"); }`, AB]]);
  checkKind('Keys.cs', [['in C#', `class C { string[] x = "a,b;c".Split(',', ';'); }`, ABC]]);
  checkKind('keys.go', [
    ['in Go', 'package p\nvar x = strings.Fields(`a b\nc`)', ABC],
    ['with a constant', 'package p\nconst s = "a,b"\nvar x = strings.Split(s, ",")', AB],
  ]);
  checkKind('keys.rs', [
    ['in Rust', 'const S: &str = "a b";\nfn f() { S.split_whitespace(); }', AB],
  ]);
  checkKind('keys.rb', [['in Ruby', `X = "a b".split`, AB]]);
  checkKind('keys.pl', [['in Perl', 'my @x = split /,/, "a,b";', AB]]);
  checkKind('keys.php', [['in PHP', `<?php $x = explode(',', 'a,b');`, AB]]);
  checkKind('keys.sh', [['by a loop of the shell', 'X="a b\nc"\nfor w in $X; do :; done', ABC]]);
  checkReading('keys.py', [
    ['in part', 'X = """\nno\n«a b»\n""".split()', AB],
    ['beside an array', 'X = «["a"] + "b c".split()»', ABC],
    ['as a value', 'X = {\n"no": 1,\n«"x": "a b".split(),»\n}', AB],
    [
      'joined with a variable',
      's = "a b " + more\ns.split()',
      AB,
      { problems: [/not written here/] },
    ],
    ['by a delimiter on request', 'X = ["a/b", "c"]', ABC, { delimiter: '/' }],
    ['but not a string that it keeps whole', 'X = ["a b", "c d"]', ['a b', 'c d']],
  ]);
});

describe('word literals', () => {
  checkKind('keys.rb', [
    [
      'of Ruby',
      code`X = %w[a [] # b\ c].freeze`,
      ['a', '[]', '#', 'b c'],
      { places: ['a', '[]', '#', code`b\ c`] },
    ],
    ['with any bracket', 'X = Set.new(%i(\n  a\n  b\n)) #no', AB],
    ['and its symbols', 'X = [:a, :b]', AB, { places: [':a', ':b'] }],
    ['that is interpolated', 'X = %W[a #{x} b]', AB, { problems: [/expanded/] }],
  ]);
  checkKind('keys.pl', [
    ['of Perl', 'my %x = map { $_ => 1 } qw/a b/;', AB],
    ['within a block', 'BEGIN { for (qw[a b]) { f() } }', AB],
    ['within a list', `my @x = (qw(a b), 'c');`, ABC],
    ['and its hashes', 'my %x = (a => 1, b => 2);', AB],
  ]);
  checkKind('keys.sh', [
    ['of the shell', `x=(a "b c" # no\n  d-e 'f')`, ['a', 'b c', 'd-e', 'f']],
    ['with subscripts', 'declare -A x=([a]=1 ["b"]="x y")', AB, { values: ['1', '"x y"'] }],
    ['with the escapes of C', code`x=($'\x7b' a)`, ['{', 'a'], { places: [code`$'\x7b'`, 'a'] }],
    ['in a loop', 'for w in a b \\\n c; do :; done', ABC],
    ['with a variable', 'x=(a $(ls) b)', AB, { problems: [/expanded/] }],
  ]);
  checkKind('CMakeLists.txt', [['of CMake', 'SET(X a # no\n  "b" PARENT_SCOPE)', AB]]);
  checkKind('Makefile.am', [['of Make', 'ONE = no\nX += a \\\n\tb # no\nall: no\n', AB]]);
  checkKind('script', [
    ['in a script that names its program', '#!/usr/bin/env bash\nls /*\nx=(a b)', AB],
    ['or its language', "<?php\n$t['a'] = 1;\n#$t['no'] = 2;\n$t['b'] = 3;", AB],
    ['without a name', 'X = %w[a b]', AB],
  ]);
});

describe('rows of calls', () => {
  checkKind('keys.def', [
    [
      'with bare names',
      'KEY(a, ALL)\nKEY(if, C|CXX)\nCXX_KEY(3d-b, 0)\n',
      ['a', 'if', '3d-b'],
      { values: ['ALL', 'C|CXX', '0'] },
    ],
    [
      'amid directives',
      `#ifndef K\n#error don't\n#define K(x, y)\n#endif\nK(A, "a")\nK(B, "b")\n#undef K\n`,
      AB,
    ],
    ['by any column', 'K(X, "x", a);\nK(Y, "y", b);\n', AB, { column: '3' }],
    ['of either case', 'DEF(a, 1)\ndef(b, 1)\nDEF(c, 1)\n', ABC],
    ['after the macros that they use', '#define K2(no) K(no)\nK(a)\nK(b)\n', AB],
    ['in lower case', 'key(a)\nkey(b)\n', AB],
    ['with commas', 'K(a),\nK(b),\n', AB],
  ]);
  checkKind('keys.inc', [['or of records', '{"a", 5},\n{"b", 7},\n', AB]]);
  checkKind('keys.h', [
    ['in a macro', '#define L(X) \\\n  X(7, a) \\\n  X(9, b)\n', AB, { column: '2' }],
    [
      'that takes in another',
      '#define L(X) X(a) X(b) X_MORE(X)\n',
      AB,
      { problems: [/another list/] },
    ],
    ['in an array', 'struct k x[] = { KEY(a), KEY(b) };', AB],
  ]);
  checkKind('Keys.java', [
    [
      'that fill a map',
      'class C { static { m.put("a", 1);\nif (x) { m.put("b", List.of("no")); } } }',
      AB,
      { values: ['1', 'List.of("no")'] },
    ],
    ['in a chain', 'class C { Map m = b.put("a", 1)\n.put("b", 2)\n.put("c", 3).build(); }', ABC],
  ]);
  checkKind('keys.py', [
    ['of assignments', 't["a"] = 1\nt["b"] = f(2)\n', AB, { values: ['1', 'f(2)'] }],
  ]);
  checkKind('keys.cpp', [
    [
      'of a StringSwitch',
      'int x = StringSwitch<int>(s)\n.Cases("a", "b", 1)\n.Cases({"c", "d"}, 2)\n.CaseLower("e", 3).Default(0);',
      [...ABC, 'd', 'e'],
      { values: ['1', '1', '2', '2', '3'] },
    ],
  ]);
  checkReading('keys.def', [['in part', 'K(no, 1)\n«K(a, 1)\n»K(not, 1)', ['a']]]);
});

describe('chains of comparisons', () => {
  checkKind('keys.c', [
    [
      'with strcmp',
      'int f() {\nif (!strcmp(s, "a")) return g("no");\nelse if (strncasecmp("b", s, 1) == 0 || !strcmp(s, "c")) { g("not"); }\n}',
      ABC,
    ],
    [
      'with any function',
      'int f() { if (named(s, "a")) return 1; if (named(s, "b")) return 2; }',
      AB,
    ],
    ['of numbers', 'int f() { return n == 10 || n == -20 || 30 == n; }', [10, -20, 30]],
    [
      'under a switch on the length',
      'int f() { switch (n) {\ncase 2: if (!memcmp(s, "aa", 2)) return 1; break;\ncase 3: if (!memcmp(s, "bbb", 3)) return 2; } }',
      ['aa', 'bbb'],
    ],
  ]);
  checkKind('Keys.java', [
    [
      'with equals',
      'class C { boolean f() { return t.s.equals("a") || "b".equalsIgnoreCase(t.s); } }',
      AB,
    ],
  ]);
  checkKind('keys.js', [
    ['with ===', `if (s === 'a') x = 'no';\nelse if ('b' === s) x = 'not';`, AB],
  ]);
  checkKind('keys.go', [
    [
      'in Go',
      'package p\nfunc f() { if s == "a" { g("no") } else if strings.EqualFold(s, "b") { g("not") } else if s == "c" {} }',
      ABC,
    ],
  ]);
  checkKind('keys.rs', [['in matches!', 'fn f() -> bool { matches!(s, "a" | "b") }', AB]]);
  checkKind('keys.rb', [
    ['with when', 'case s\nwhen "a", "b" then "no"\nwhen "c"\n  "not"\nend', ABC],
  ]);
  checkKind('keys.kt', [
    ['with arrows', 'fun f() = when (s) {\n"a", "b" -> "no"\n"c" -> 2\n}', ABC],
  ]);
  checkReading('keys.py', [
    ['with in', '«if s == "a":\n    f("no")\nelif s in ("b", "c"):\n    f("not")»', ABC],
    [
      'in one function',
      'def f(s):\n    return s == "no" or s == "not"\ndef g(s):\n    return s == "¦a" or s == "b"',
      AB,
    ],
  ]);
});

describe('nested matches', () => {
  const NESTED =
    'fn f() { match s.len() {\n2 => match s { "aa" => 1, "bb" => 2, _ => 0 },\n3 => match s { "ccc" => 3, _ => 0 },\n_ => 0 } }';
  checkReading('keys.rs', [
    ['give the inner labels', NESTED, ['aa', 'bb', 'ccc']],
    ['of the selected arm', NESTED.replace('2 =>', '«2 =>').replace('\n3', '»\n3'), ['aa', 'bb']],
    ['also from a cursor on the outer one', NESTED.replace('s.len', '¦s.len'), ['aa', 'bb', 'ccc']],
  ]);
  checkKind('keys.c', [
    [
      'names that lead to strings',
      'char *f() { switch (op) {\ncase ADD: return "a";\ncase SUB: return "b";\ndefault: return "no"; } }',
      AB,
    ],
  ]);
});

describe('what hides a key', () => {
  checkKind('keys.rs', [
    ['alternatives', 'phf_map! { "a" | "b" => 1, "c" => 2 };', ABC, { values: ['1', '1', '2'] }],
    ['attributes', 'phf_map! { #[cfg(feature = "no")] "a" => 1, #[cfg(x)] #[y] "b" => 2 };', AB],
    [
      'casts and dereferences',
      'phf_map! { *b"a" => 1, b"b" as &[u8] => 2, &b"c"[..] => &"x" };',
      ABC,
      { values: ['1', '2', '&"x"'] },
    ],
    ['a subject and an arm for the rest', 'match_any_case! { s, "a" => 1, "b" => 2, _ => 0 }', AB],
    ['nothing, among names', 'keywords!(a, b);', AB],
    ['a name before strings', 'set!(pub x = "a" "b" "c");', ABC],
    ['semicolons', 'names! {\n/// no\n(A, "a");\n#[x]\n(B, "b");\n}', AB],
  ]);
  checkKind('keys.hs', [['a function before the bracket', 'x = f (oneOf ["a", "b"])', AB]]);
  checkKind('keys.go', [
    ['indexes', 'package p\nvar x = [...]string{A: "a", 7: "b", "c"}', ABC],
    ['constants in a map', 'package p\nvar x = map[Op]string{A: "a", B: "b"}', AB],
    ['but not indexes that are the keys', "package p\nvar x = [256]bool{'a': true, 'b': true}", AB],
    [
      'but not the numbers of a map',
      'package p\nvar x = map[int][]string{5: {"no"}, 7: nil}',
      [5, 7],
    ],
  ]);
});

describe('constants', () => {
  checkKind('keys.swift', [['in Swift', 'enum C: String {\n case a, b\n case c = "x"\n}', ABC]]);
  checkKind('keys.php', [['in PHP', '<?php enum C: int { case a = 1; case b = 2; }', AB]]);
  checkKind('keys.proto', [['in Protocol Buffers', 'enum C {\n a = 0;\n b = 1;\n}', AB]]);
  checkKind('keys.py', [
    [
      'in a class of any base',
      'class C(Base):\n    def f(self):\n        NO = 1\n    A = "x", 1\n    """Doc."""\n    B = "y", 2\nNOT = 1',
      ['A', 'B'],
    ],
    ['in lower case', 'class C(Base):\n    a = auto()\n    b = auto()', AB],
  ]);
  checkKind('keys.h', [
    [
      'as macros',
      '#define GUARD\n#define A 1 /* no */\n#define B (A | 2)\n',
      ['A', 'B'],
      { values: ['1', '(A | 2)'] },
    ],
  ]);
  checkKind('Keys.java', [
    [
      'as fields',
      'class C { static final int A = 1;\npublic static final int B = 2; }',
      ['A', 'B'],
    ],
  ]);
  checkReading('keys.py', [
    ['but not a list among them', 'class C(Base):\n    N = 1\n    X = ("a", ¦"b")', AB],
  ]);
});
