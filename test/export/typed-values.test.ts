// A lexer's table of keyword, token and arity becomes typed code in its own language, and is run.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { declaredTypeOf } from '../../src/export/declared-type';
import { enumOf, pascal } from '../../src/export/enum-members';
import { exportCode } from '../../src/export/export-code';
import { valuesOf } from '../../src/export/values';
import { keyscope, useScratchFolder } from '../support/cli';
import { read } from '../support/reading';
import { runIn, TSC } from './toolchains';

const STRICT_C = ['-Wall', '-Wextra', '-Wpedantic', '-Wconversion', '-Werror'];

/**
 * `table` is exported with `settings` as `output`, beside the other `files`. The last command prints
 * the token and arity of "NEG", its position as the enum has it, the count, and the key there.
 */
const LEXERS = {
  c: {
    table: [
      'lexer.c',
      'static const struct op ops[] = {\n{"add", ADD, 2},\n{"Neg", NEG, 1},\n{NULL}};',
    ],
    settings: { valueType: 'struct op', include: ['op.h'] },
    output: 'ops.h',
    files: {
      'op.h': 'enum { ADD = 5, NEG }; struct op { const char *name; int token, arity; };',
      'main.c': `#include "ops.h"\n#include "ops.h"\n#include <stdio.h>
        int main(void) { const struct op *op = lookup_value("NEG", 3); size_t length;
          const char *key = lookup_key(WORD_NEG, &length);
          printf("%d %d %d %d %.*s", op->token, op->arity, WORD_NEG, lookup_count, (int)length, key);
          return lookup_value("x", 1) || lookup_key(2, NULL); }\n`,
    },
    commands: [['cc', '-std=c99', ...STRICT_C, 'main.c'], ['./a.out']],
  },
  cpp: {
    table: [
      'lexer.cpp',
      'const std::map<std::string, Op> ops = {{"add", {ADD, 2}}, {"Neg", {NEG, 1}}};',
    ],
    settings: { valueType: 'Op', include: ['op.h'] },
    output: 'ops.h',
    files: {
      'op.h': 'enum { ADD = 5, NEG }; struct Op { int token, arity; };',
      'main.cpp': `#include "ops.h"\n#include <iostream>
        constexpr Op op = *lookup_value("NEG");
        constexpr int at = static_cast<int>(Word::Neg);
        static_assert(lookup("neg") == at && lookup("x") == -1 && !lookup_key(2));
        int main() { std::cout << op.token << ' ' << op.arity << ' ' << at << ' ' << lookup_count << ' ' << *lookup_key(at); }`,
    },
    commands: [['c++', '-std=c++17', '-Wold-style-cast', ...STRICT_C, 'main.cpp'], ['./a.out']],
  },
  rust: {
    table: [
      'lexer.rs',
      'static OPS: &[Op] = &[\nOp { name: "add", token: ADD, arity: 2 },\nOp { name: "Neg", token: NEG, arity: 1 }];',
    ],
    settings: { valueType: 'Op', include: ['use super::*;'] },
    output: 'ops.rs',
    files: {
      'main.rs': `mod ops; const ADD: u8 = 5; const NEG: u8 = 6;
        pub struct Op { pub name: &'static str, token: u8, arity: u8 }
        const AT: usize = match ops::lookup_bytes(b"neg") { Some(at) => at, None => 9 };
        fn main() { let op = ops::lookup_value("NEG").unwrap();
          assert!(ops::Word::BY_POSITION[AT] == ops::Word::Neg && ops::lookup_key(2).is_none());
          print!("{} {} {} {} {}", op.token, op.arity, ops::Word::Neg as usize, ops::LOOKUP_COUNT, ops::lookup_key(AT).unwrap()); }`,
    },
    commands: [['rustc', '--edition=2015', '-Dwarnings', 'main.rs'], ['./main']],
  },
  go: {
    table: ['lexer.go', 'package main\nvar ops = map[string]Op{"add": {Add, 2}, "Neg": {Neg, 1}}'],
    settings: { valueType: 'Op' },
    output: 'ops.go',
    files: {
      'main.go': `package main\nimport "fmt"\nconst Add, Neg = 5, 6\ntype Op struct{ token, arity int }
        func main() { op, _ := lookupValue("NEG"); key, _ := lookupKey(int(WordNeg))
          fmt.Printf("%d %d %d %d %s", op.token, op.arity, WordNeg, lookupCount, key) }`,
    },
    commands: [['go', 'run', 'main.go', 'ops.go']],
  },
  java: {
    table: [
      'Lexer.java',
      'class L { Op[] ops = { new Op("add", Op.ADD, 2), new Op("Neg", Op.NEG, 1) }; }',
    ],
    settings: { valueType: 'Op' },
    output: 'Ops.java',
    files: {
      'Op.java': `public record Op(String name, int token, int arity) { static final int ADD = 5, NEG = 6;
        public static void main(String[] args) { Op op = Ops.lookupValue("NEG"); int at = Ops.Word.NEG.ordinal();
          System.out.printf("%d %d %d %d %s", op.token, op.arity, at, Ops.COUNT, Ops.lookupKey(at)); } }`,
    },
    commands: [
      ['javac', '-Xlint:all', '-Werror', 'Op.java', 'Ops.java'],
      ['java', 'Op'],
    ],
  },
  csharp: {
    table: [
      'Lexer.cs',
      'class L { static readonly Dictionary<string, Op> Ops = new Dictionary<string, Op> {\n["add"] = new Op(Op.Add, 2),\n["Neg"] = new Op(Op.Neg, 1) }; }',
    ],
    settings: { valueType: 'Op' },
    output: 'Ops.cs',
    files: {
      'Op.cs': `public class Op { public const int Add = 5, Neg = 6; int token, arity;
        public Op(int token, int arity) { this.token = token; this.arity = arity; }
        static void Main() { Op op; Ops.lookupValue("NEG", out op); int at = (int)Ops.Word.Neg;
          System.Console.Write($"{op.token} {op.arity} {at} {Ops.lookupCount} {Ops.lookupKey(at)}{Ops.lookupKey(2)}"); } }`,
    },
    commands: [
      ['mcs', '-warnaserror', 'Op.cs', 'Ops.cs'],
      ['mono', 'Op.exe'],
    ],
  },
  ts: {
    table: [
      'lexer.ts',
      `const ops: readonly Op[] = [{ name: 'add', token: ADD, arity: 2 }, { name: 'Neg', token: NEG, arity: 1 }];`,
    ],
    settings: { valueType: 'Op', include: [`import { ADD, NEG, type Op } from './op.mjs';`] },
    output: 'ops.mts',
    files: {
      'op.mts':
        'export const ADD = 5, NEG = 6; export interface Op { name: string; token: number; arity: number }',
      'main.mjs': `import * as ops from './ops.mjs'; const op = ops.lookupValue('NEG');
        console.log(op.token, op.arity, ops.Word.Neg, ops.lookupCount, ops.lookupKey(ops.Word.Neg));`,
    },
    commands: [
      [...TSC, '--strict', '--target', 'es2020', '--lib', 'es2020', 'ops.mts'],
      [process.execPath, 'main.mjs'],
    ],
  },
  python: {
    table: ['lexer.py', 'OPS = [Op("add", ADD, 2), Op("Neg", NEG, 1)]'],
    settings: { valueType: 'Op', include: ['from op import *'] },
    output: 'ops.py',
    files: {
      'op.py':
        'import collections\nADD, NEG = 5, 6\nOp = collections.namedtuple("Op", "name token arity")',
      'main.py': `import ops\nop = ops.lookup_value("NEG")\nassert ops.lookup_key(-1) is None
print(op.token, op.arity, int(ops.Word.NEG), ops.LOOKUP_COUNT, ops.lookup_key(ops.Word.NEG))`,
    },
    commands: [['python3', 'main.py']],
  },
};

async function exported(text, name, settings) {
  return exportCode(await read(text, name), settings, { file: name });
}

describe('values as code', () => {
  const scratch = useScratchFolder();
  const writeAll = (name, files) => {
    mkdirSync(scratch(name));
    Object.entries(files).forEach(([file, text]) =>
      writeFileSync(path.join(scratch(name), file), text),
    );
    return scratch(name);
  };

  for (const [lang, { table, settings, output, files, commands }] of Object.entries(LEXERS)) {
    it(`compile with the declared type, an enum and the keys by position in ${lang}`, async () => {
      const [name, text] = table;
      assert.equal(declaredTypeOf(await read(text, name)).name, settings.valueType);
      const code = await exported(text, name, {
        lang,
        output,
        enum: 'Word',
        ignoreCase: true,
        ...settings,
      });
      const folder = writeAll(lang, { ...files, [output]: code });
      const printed = commands.map((command) => runIn(folder, command));
      assert.equal(printed.at(-1).trim(), '6 1 1 2 Neg');
    }).timeout(60_000);
  }

  it('are the other fields for another type, and may be floats, booleans or functions', async () => {
    const header = (name, text, valueType) => exported(text, 'k.c', { lang: 'c', name, valueType });
    const folder = writeAll('fields', {
      'a.h': await header('a', 'struct op x[] = {{"p", 1, 2}, {"q", 3, 4}};', 'struct pair'),
      'b.h': await header(
        'b',
        'T x[] = {{.n = "p", .y = 1, .x = 2}, {.n = "q", .y = 3, .x = 4}};',
        'struct pair',
      ),
      'c.h': await header('c', 'T x[] = {{"p", 0.5}, {"q", 1e3}};', 'double'),
      'd.h': await header('d', 'T x[] = {{"p", true}, {"q", false}};', 'bool'),
      'e.h': await header('e', 'T x[] = {{"p", abs}, {"q", abs}};', 'int (*)(int)'),
      'main.c': `#include <stdbool.h>\n#include <stdio.h>\n#include <stdlib.h>\nstruct pair { int x, y; };
        ${[...'abcde'].map((name) => `#include "${name}.h"`).join('\n')}
        int main(void) { printf("%d %d %g %d %d", a_value("q", 1)->x, b_value("q", 1)->x, *c_value("p", 1), *d_value("p", 1), (*e_value("q", 1))(-7)); return 0; }\n`,
    });
    runIn(folder, ['cc', '-std=c99', ...STRICT_C, 'main.c']);
    assert.equal(runIn(folder, ['./a.out']), '3 4 0.5 1 7');
  });

  it('are whole records also where type and table have qualified names', async () => {
    const text = 'const typename P<A, B>::Op P<A, B>::ops[] = {{"a", A, 1}, {"b", B, 2}};';
    for (const valueType of ['Op', 'P<int, int>::Op']) {
      assert.match(await exported(text, 'k.tcc', { lang: 'cpp', valueType }), /\{"a", A, 1\},/);
    }
  });

  it('are refused with a way forward if the list has none', async () => {
    const text = 'fn f(s: &str) -> T { match s { "a" => T::A, "b" => T::B, _ => T::C } }';
    await assert.rejects(
      exported(text, 'k.rs', { lang: 'rust', valueType: 'T' }),
      /With --pattern/,
    );
  });

  it('are refused if a key has none', async () => {
    const settings = { lang: 'c', valueType: 'int' };
    await assert.rejects(
      exported('name,n\na,1\nb,', 'k.csv', settings),
      /k.csv:3: "b" has no value/,
    );
  });

  it('get a note that names the flag, when they are exported as text', () => {
    const stderrOf = (text) =>
      keyscope(['export', '-', '--format', 'c', '--lang', 'c'], text).stderr;
    assert.match(
      stderrOf('struct op x[] = {{"a", ADD, 2}, {"b", NEG, 1}};'),
      /"ADD, 2" are exported as text.* --value-type 'struct op'/,
    );
    assert.equal(stderrOf('T x[] = {{"a", "text"}, {"b", "more"}};'), '');
  });

  it('are integers in every spelling of their language, but not in a table', async () => {
    const { items } = valuesOf(
      await read('T x[] = {{"a", 1u}, {"b", 0644}, {"c", -0b11}};', 'k.c'),
    );
    assert.deepEqual(items, [1n, 420n, -3n]);
    assert.deepEqual(valuesOf(await read('name,zip\na,0644', 'k.csv')).items, ['0644']);
  });

  it('do not let two headers of one name hide each other', async () => {
    const folder = writeAll('guards', {
      'a.h': await exported('a\nb', 'k.txt', { lang: 'c' }),
      'b.h': await exported('c\nd', 'k.txt', { lang: 'c' }),
      'main.c': '#include "a.h"\n#include "b.h"\n',
    });
    assert.throws(() => runIn(folder, ['cc', '-fsyntax-only', 'main.c']), /redefinition/);
  });
});

describe('the members of an enum', () => {
  it('are names in any language, and all differ', () => {
    const keys = [
      'content-type',
      'camelCase',
      '+=',
      '3d',
      'self',
      '',
      'é',
      'a',
      'A',
      '-1',
      'a_b',
      'ab',
    ];
    assert.deepEqual(enumOf('E', keys).members.map(pascal), [
      ...[
        'ContentType',
        'CamelCase',
        'PlusEqual',
        'Key3d',
        'KeySelf',
        'Key',
        'U00e9',
        'A',
        'A8',
        'Minus1',
        'AB',
        'Ab11',
      ],
    ]);
  });
});
