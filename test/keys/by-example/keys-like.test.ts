import assert from 'node:assert/strict';
import { keysLike } from '../../../src/keys/by-example/keys-like';
import { mark, unmark } from './marked';

/** What is tested, the file's name, the marked text, and perhaps the rule. */
// prettier-ignore
const CASES = {
  'by a grammar': [
    ['one list, before and between the examples', 'a.ts', `const a = [‹'x'›, «'y z'», /* 'no', */ ‹"w"›, «'v'»];\nconst b = ['p', 'q'];`, 'each string at the same level of one list or block, in line 1'],
    ['without quotes', 'a.py', `A = ["«x»", '«y»', r"‹z›", """‹w›"""]\n# "no"\nB = ["p"]`],
    ['two lists, from the first of each', 'a.py', `A = [«"x"», ‹"y"›]\nB = [«"p"», ‹"q"›]\nprint("no")`],
    ['two lists in Go', 'a.go', `package p\nvar a = []string{«"x"», ‹"y"›}\nvar b = []string{«"p"», ‹"q"›}`],
    ['a whole list that was selected already', 'a.js', `a = [«"x"», «"y"»]; b = ["p", "q"];`],
    ['one field of records', 'a.js', `x = [{ name: «'a'», t: 'u' }, { name: «'b'», t: 'v' }, { t: 'w', "name": ‹'c'› }];`, 'each string after “name:”, in line 1'],
    ['the keys of a map, quoted or not', 'a.js', `x = { «a»: 'p', «b»: { c: 1 }, '‹d-e›': 'q' };`],
    ['a column of rows', 'a.c', `struct k t[] = {\n {"a", «"A"», 1},\n {"b", «"B"», 2},\n#if 0\n {"n", "N", 0},\n#endif\n {"c", ‹"C"›}\n};`],
    ['an argument of one callee', 'A.java', `class A { void f() { m.put("a", «"x"»); log("b", "n"); m.put("c", «"y"»); o.put("d", "n"); m.put("e", ‹"z"›); } }`, 'each string as argument 2 of “m.put”, in line 1'],
    ['a keyword argument', 'a.py', `f(a="n", name=«"x"»)\nf(a="n", name=«"y"»)\nf(name=‹"z"›, a="n")`],
    ['negative numbers', 'a.rs', `const A: [i32; 4] = [«1», «2», ‹-3›, ‹0x4›];`],
    ['case labels', 'a.go', `package p\nfunc f() { switch s {\ncase «"a"»: g("n")\ncase «"b"»:\ncase ‹"c"›, ‹"d"›:\n} }`],
    ['members of an enum', 'a.cs', `enum E { ‹A› = 1, «B» = N, «C», ‹D› }\nenum F { X }`],
    ['a union', 'a.ts', `type T = «'a'» | «'b'» | ‹'c'› | ‹'d'›;\ntype U = 'x' | 'y';`],
    ['a chain of else if', 'a.js', `if (s === ‹'a'›) f('n'); else if (s === «'b'») g(); else if (s === «'c'») h(); else if (s === ‹'d'›) i();\nif (s === 'n') j();`],
    ['a chain of calls', 'a.js', `b.add(‹'a'›).add(«'b'»).add(«'c'»).skip('n').add(‹'d'›);`],
    ['methods, decorated or not', 'a.py', `class A:\n  def «a»(s): pass\n  def «b»(s): pass\n  @p\n  def ‹c›(s): pass\ndef n(): pass`],
    ['an attribute in JSX', 'a.tsx', `x = <ul><li id=«"a"» k="n"/><li id=«"b"»/><li k="n" id=‹"c"›/></ul>;`],
  ],
  'by brackets': [
    ['macro rows', 'a.def', `/* OP(0, no, 0) */\nOP(1, ‹add›, 2)\nOP(2, «sub», f(1, 2))\nOTHER(3, no, 1)\nOP((1, 2), «mul», 2)\nOP(4, ‹div›, 2)\n`, 'each name as argument 2 of “OP”, in lines 2-6'],
    ['rows in one macro of two', 'a.h', `#define A(X) X(1, ‹"a"›) \\\n X(2, «"b"») \\\n X(3, «"c"»)\n#define B(X) \\\n X(4, "n")\n`],
    ['the names of macros', 'a.h', `#define GUARD\n#define «A» 1\n#define «B» (2)\n// #define N 0\nint n;\n#define ‹C› X\n`],
    ['the body of a Rust macro', 'a.rs', `static M: Map = phf_map! { «"a"» => "n", «"b"» => "n", ‹"c"› => "n" };`],
    ['a field of JSON records', 'a.json', `{"a": [{"id": «"x"», "o": {"id": "n"}}, {"id": «"y"»}, {"k": "n", "id": ‹"z"›}], "b": [{"id": "n"}]}`],
    ['the keys of one JSON object', 'a.json', `{"d": {"«a»": "1", "«b»": "2", "‹c›": "3"}, "e": {"n": "4"}}`],
    ['JSON lines', 'a.jsonl', `{"u": «1», "v": 5}\n{"u": «2»}\n{"v": 6, "u": ‹3›}\n`],
    ['rows of SQL', 'a.sql', `INSERT INTO t VALUES\n(1, «'a'», 'n'),\n-- (9, 'no', 'n'),\n(2, «'b c'», 'n'),\n(3, ‹'d'›, 'n');`],
    ['words in Ruby', 'a.rb', `A = %w[‹a› «b» «c»\n  ‹d› ‹e›]\nB = %w[n o]`],
    ['an array in TOML', 'a.toml', `a = [\n  «"x"»,\n  «"y"», ‹"z"›, # "no"\n]\nb = ["n"]`],
    ['definitions in Lisp', 'a.el', `(defun «a-b» (x) "Doc\n(defun no ())")\n;; (defun no ())\n(defvar no 1)\n(defun «c?» ())\n(defun ‹d› ())`],
    ['an association list', 'a.lisp', `(setq a '((«"x"» . "n") («"y"» . "n") (‹"z"› . "n")))\n(setq b '(("n" . 1)))`],
    ['symbols after a head', 'a.scm', `(export ‹a› «b» «c» ‹d›)`],
  ],
  'in markup and settings': [
    ['one attribute', 'a.xml', `<r><l><i id="«a»" k="n"/><!-- <i id="no"/> --><i k="n" id="«b c»"/><j id="n"/><i id='‹d›'/></l><l><i id="n"/></l></r>`, 'each value in “id” in “<i>”, in line 1'],
    ['markup that is cut off in a tag', 'a.xml', `<i>«a»</i><i>«b»</i><i>‹c›</i><i></i `],
    ['the text of one element', 'a.xml', `<r><p><n>«A b»</n><v>1</v></p><p><n>«C»</n></p><p><v>2</v><n> ‹D› </n></p></r>`],
    ['a column in HTML', 'a.html', `<table><tr><td>1<br></td><td>«a»</td></tr><tr><td>2</td><td>«b»</td></tr><tr><td>3</td><td>‹c›</td></tr></table>`],
    ['a field in YAML', 'a.yml', `a:\n- name: «x»\n  run: |\n    name: no\n- name: «y» # c\n# - name: no\n- k: n\n  name: "‹z w›"\nb:\n- name: no\n`],
    ['the keys of one YAML map', 'a.yml', `a:\n  ‹x›: 1\n  «y»:\n    n: 2\n  «z»: 3\nb:\n  n: 4\n`],
    ['the names in one section', 'a.ini', `[a]\n‹x›=1\n«y» = 2\n; n = 0\n«z» = 3\n[b]\nn = 4\n`],
    ['one setting of many sections', 'a.conf', `[a]\nhost = «x»\nport = 1\n[b]\nhost = «y»\n[c]\nhost = ‹z w›\n`],
  ],
  'by the text around them': [
    ['a CSV column under a header', 'a.csv', `id,name,city\n1,‹Al›,NY\n2,«Bo B»,NY\n3,"‹C, c›","L\nA,x"\n4,«Di»,NY\n5,,NY\n`, 'field 2 of each line, between commas, in lines 2-6'],
    ['a TSV column after empty cells', 'a.tsv', `1\t«a»\tx\n\t‹b›\ty\n3\t«c»\tz\n`],
    ['one Markdown table of two', 'a.md', `| K | V |\n|---|---|\n| 1 | «a b» |\n| 2 | «c» |\n| 3 | ‹d› |\n\n## Other\n\n| K | V |\n|---|---|\n| 4 | n |\n`, 'field 2 of each line, between bars, in lines 3-5'],
    ['one Markdown list of two', 'a.md', `# A\n\n- ‹x›\n- «y z»\n- «w»\n\n# B\n\n- n\n`],
    ['fields between colons', 'passwd', `root:x:0:«/root»:sh\nbin:x:1:«/bin»:no\n# a:x:2:/no:no\nme:*:3:‹/home/me›:sh\n`],
    ['aligned columns', 'ps.txt', `PID  NAME     STATE\n1    «init»     up\n22   ‹my app›   up\n333  «cron»     down\n`],
    ['a named value in a log', 'a.log', `10:00 INFO user=«al» ok\n10:01 WARN retry peruser=n\n\n10:02 INFO a=1 user=«bo.b»\n10:03 WARN user=‹cy›, left\n`, 'the text after “user=”, in lines 1-5'],
    ['a word after another in a log', 'a.log', `1 login from «10.0.0.1» port 2\n2 bad key for root from «10.0.0.2» port 3\n3 idle\n4 bye from ‹::1›\n`],
    ['a column of a log, whatever the level', 'a.log', `1 INFO «db» is up\n2 INFO «web» has gone away now\n   at some.Frame here\n3 WARN ‹cache› full\n`],
    ['one kind of line in a log of even lines', 'a.log', `10:00 state ready «a»\n10:01 unpack n 1.0\n10:02 state ready «b»\n10:03 state ready ‹c›\n`],
    ['text in brackets', 'a.log', `1 [«main»] up\n2 x [«pool 1»] down\n3 [‹io›] up\n`],
    ['a part of strings', 'a.js', `a = ['/api/«x»/get', '/api/«y»/put', '/api/‹z›/get']; // '/api/no/get'\nb = ['/api/n/get'];`],
    ['names after a prefix', 'a.c', `enum { KW_«IF», KW_«ELSE», OTHER, KW_‹FOR› };`],
    ['a first column whose examples stand alone', 'a.txt', `«a/b»\n«a/c»\n‹a/d›\t\tn\n\n‹e/f›\tn\n`],
    ['whole lines', 'a.txt', `Fruit:\n‹apple›\n«blood orange»\n«cherry»\n\nOther:\nleek\n`],
    ['entries in a line', 'a.txt', `‹a›, «b c», «d», ‹e›\n`],
    ['words in lines', 'a.txt', `‹if› «else» ‹for›\n‹do› ‹try› «new»\n`],
  ],
  'from cursors and single examples': [
    ['cursors in literals', 'a.ts', `a = [‹"x‸ y"›, ‹‸"z"›, ‹"w"›];`],
    ['a cursor cut like the selection', 'a.ts', `a = ["«x»", "‹z‸z›", "‹w›"];`],
    ['cursors in cells', 'a.csv', `1,‹a ‸b›\n2,‹c‸›\n3,‹d›\n`],
    ['cursors in a log', 'a.log', `1 id=‹a‸1› x\n2 y id=‹b‸2›\n3 id=‹c3›\n`],
    ['one of a list', 'a.py', `A = [‹"x"›, «"y"», ‹"z"›]\nB = ["n", "o", "p", "q"]`],
    ['one of records', 'a.json', `[{"a": ‹"x‸"›, "b": "n"}, {"a": ‹"y"›, "b": "n"}]`],
    ['one of named records', 'a.json', `{"a": {"v": «"x"», "k": "n"}, "b": {"k": "n", "v": ‹"y"›}}`],
    ['one value of a map', 'a.json', `{"a": «"x"», "b": ‹"y"›}`],
    ['one of macro rows', 'a.c', `void f() { X("n", «"a"»); X("n", ‹"b"›); X("n", ‹"c"›); }`],
    ['one word of a word list', 'a.txt', `‹a›\n‹b‸b›\n‹c›\n`],
    ['one value in a log', 'a.log', `1 up id=«a» x\n2 id=‹b›\n`],
  ],
};

// prettier-ignore
const REFUSALS = [
  ['examples with nothing in common', 'a.js', `f(«"x"», 1);\nlet «y» = 2;`, /No rule fits/],
  ['examples that are cut differently', 'a.js', `a = [«"x"», "«y»", "z"];`, /No rule fits/],
  ['a cursor on nothing', 'a.txt', `a\n\n‸\n\nb`, /nothing like this/],
  ['an empty text', 'a.py', `‸`, /nothing like this/],
  ['too many examples', 'a.txt', '«a»\n'.repeat(21), /There are 21 selections/],
];

describe('keys like the examples', () => {
  for (const [group, cases] of Object.entries(CASES)) {
    describe(group, () => {
      for (const [title, name, marked, expectedRule] of cases) {
        it(title, async () => {
          for (const ending of ['\n', '\r\n']) {
            const { source, examples, keys } = unmark(name, marked.replaceAll('\n', ending));
            const { spans, total, rule } = await keysLike(source, examples);
            assert.equal(mark(source.text, spans), mark(source.text, keys), rule);
            assert.equal(total, keys.length);
            if (expectedRule) {
              assert.equal(rule, expectedRule);
            }
          }
        });
      }
    });
  }

  for (const [title, name, marked, message] of REFUSALS) {
    it(`refuses ${title}`, async () => {
      const { source, examples } = unmark(name, marked);
      await assert.rejects(keysLike(source, examples), message);
    });
  }

  it('keeps the examples when the limit cuts the keys short', async () => {
    const { source, examples, keys } = unmark('a.txt', '‹a›\nb\nc\n«d»\ne\n«f»');
    const { spans, total } = await keysLike(source, examples, 3);
    assert.deepEqual([spans, total], [keys, 6]);
  });
});
