import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { useScratchFolder } from '../support/cli';
import { bytes, generate, runOnBothSides } from './gperf-oracle';
import { runIn } from './toolchains';

const HEADERS = '#include <stdio.h>\n#include <string.h>\n';
const code = (more = '') => `%{\n${HEADERS}${more}%}\n`;
const run = (body) => `%%\nvoid RUN(void) { ${body}; }\n`;
const show = (...values) =>
  run(`printf("${values.map(() => '%d').join(' ')}", ${values.join(', ')})`);
const has = (literal) => `!!in_word_set("${literal}", sizeof "${literal}" - 1)`;
const STRUCT = 'struct pet { const char *name; int legs; };\n';
const legs = (at = 0) => `in_word_set("cat", 3)[${at}].legs`;
const HELPER_NAMES = 'at, back, bucket, byte, first, front, last, length, position, state, word';

/** What it is about, flags, input, and what both print. */
const CASES = [
  [
    'the pool of a struct at file scope',
    ['-tP'],
    `${code()}struct pet { int name; };\n%%\ncat\n${run('puts(stringpool + in_word_set("cat", 3)->name)')}`,
    'cat\n',
  ],
  [
    'a space as the delimiter',
    ['-te '],
    `${code()}${STRUCT}%%\n"a" 2\ncat 4\n${show(legs())}`,
    '4',
  ],
  [
    'bytes that are no UTF-8',
    [],
    `${code()}%%\n\xe9\xa0\n"\\xfe\\1"\n${run(`printf("\xff%d%d", ${has('\\351\\240')}, ${has('\\376\\1')})`)}`,
    '\xff11',
  ],
  [
    'code on the lines of %{ and %%',
    [],
    `%{ #define ONE 1\n${HEADERS}%}\n%%\ncat\n%% #define TWO 2${show('ONE', 'TWO').slice(2)}`,
    '1 2',
  ],
  [
    'a namespace around the lookup',
    ['-L', 'C++'],
    `${code('namespace zoo {\n')}%%\ncat\n%%\n}\n#include <cstddef>\nvoid RUN() { puts(zoo::Perfect_Hash::in_word_set("cat", 3)); }\n`,
    'cat\n',
  ],
  ['blank keywords', [], `${code()}%%\n \n\t\n${show(has(' '), has('\\t'))}`, '1 1'],
  [
    'keywords that look like code before a lone %%',
    ['-I'],
    `};\n/* x */\n%%\n${HEADERS}${show(has('};'), has('/* x */')).slice(3)}`,
    '1 1',
  ],
  [
    'the order of repeats',
    ['-tD'],
    `${code()}${STRUCT}%%\ncat,1\ncat,2\nbee,6\ncat,3\n${show(legs(0), legs(1), legs(2))}`,
    '1 3 2',
  ],
  [
    'gperf_case_strcmp',
    ['--ignore-case'],
    `${code()}%%\ncat\n${show("gperf_downcase['Z']", 'gperf_case_strcmp("aB", "Ab")', 'gperf_case_strcmp("a", "AB")')}`,
    '122 0 -98',
  ],
  [
    'gperf_case_strncmp',
    ['--ignore-case', '-c'],
    `${code()}%%\ncat\n${show('gperf_case_strncmp("ax", "Ay", 1)', 'gperf_case_strncmp("\\0x", "\\0y", 2)')}`,
    '0 0',
  ],
  [
    'gperf_case_memcmp',
    ['--ignore-case', '-l'],
    `${code()}%%\ncat\n${show('gperf_case_memcmp("\\0x", "\\0Y", 2)')}`,
    '-1',
  ],
  [
    "the user's own variables",
    [],
    `${code(`static int ${HELPER_NAMES};\n`)}%%\ncat\n${show(has('cat'), `(${HELPER_NAMES.replaceAll(',', ' +')})`)}`,
    '1 0',
  ],
  [
    'a setting that is declared twice, and one that is also a flag',
    ['-W', 'flagged', '-tG'],
    `${code()}%delimiters=;\n%delimiters=:\n%define word-array-name declared\n${STRUCT}%%\ncat;4\n${show('flagged[hash("cat", 3)].legs')}`,
    '4',
  ],
  [
    'a struct with comments and no semicolon',
    ['-t'],
    `${code()}/* a { */ ${STRUCT.replace('};', '}')}%%\ncat,4\n${show(legs())}`,
    '4',
  ],
];

describe('the input of keyscope gperf', () => {
  const scratch = useScratchFolder();

  describe('means what it means to gperf, with', () => {
    let results;
    before(() => {
      const cases = CASES.map(([, flags, input]) => ({
        flags,
        input,
        isCpp: flags.includes('C++'),
      }));
      results = runOnBothSides(scratch(''), cases);
    });
    CASES.forEach(([subject, , , expected], at) => {
      it(subject, () => assert.deepEqual(results[at], { theirs: expected, ours: expected }));
    });
  });

  it("is where the compiler's errors point", () => {
    const input = `${code('int a = ONE;\n')}struct pet {\n%7bit\nconst char *name; TWO legs; };\n%%\n# a\ncat, THREE\n%%\nint b = FOUR;\n`;
    const file = scratch('lines.c', generate(['-t'], input, 'a "pet".gperf').code);
    const { stderr } = spawnSync('cc', ['-fsyntax-only', file], { encoding: 'utf8' });
    const places = stderr.matchAll(/^a "pet".gperf:(\d+):\d+: error: .*?([A-Z]{3,})/gm);
    assert.deepEqual(
      [...places].map(([, line, name]) => `${name} ${line}`),
      ['ONE 4', 'TWO 8', 'THREE 11', 'FOUR 13'],
    );
  });

  it('gives C89 that needs no header, and that can share a file with a second table', () => {
    const table = (name) => {
      const flags = ['-PEl', '--ignore-case', '--length-table-name=sizes'];
      return generate([...flags, `-N${name}`, `-H${name}_hash`], 'cat\n').code;
    };
    const main = 'int main(void) { return !one("CAT", 3) || two("dog", 3); }\n';
    const file = scratch('two.c', bytes(table('one') + table('two') + main));
    runIn(scratch(''), ['cc', '-std=c89', '-pedantic', '-Wall', '-Wextra', '-Werror', file]);
    assert.equal(spawnSync(scratch('a.out')).status, 0);
  });

  it('gives text in which scripts find the pool and the lookup', () => {
    const { code: text } = generate(['-tPCD'], 'struct pet;\n%%\ncat\nbee\ncat\n');
    assert.deepEqual(text.match(/stringpool_str\d+\[sizeof\("\w+"\)\]/g), [
      'stringpool_str0[sizeof("cat")]',
      'stringpool_str2[sizeof("bee")]',
    ]);
    assert.match(text, /^const struct pet \*\nin_word_set \(/m);
  });

  it('may have a byte order mark, CRLF, empty lines, an empty keyword and all escapes', () => {
    const { code: text } = generate(
      [],
      '\xef\xbb\xbf%%\r\ncat\r\n\r\n""\r\n"\\u00e9\\?\\n" ,1\r\n',
    );
    assert.match(text, /wordlist\[\] = \{\s+"cat",\s+"",\s+"\\303\\251\?\\012",\s+\};/);
  });

  it('is refused with the cause and the line', () => {
    for (const [input, message] of [
      ['a\n"b\\"\n', /:2: This quote is never closed/],
      ['"a"b\n', /:1: A delimiter must follow/],
      ['a\n"\\q"\n', /:2: The escape \\q stands for no byte/],
      ['"\\x100"\n', /:1: The escape \\x100 /],
      ['"\\400"\n', /:1: The escape \\400 /],
      ['"\\ud800"\n', /:1: The escape \\ud800 /],
      ['a\n,1\n', /:2: The line starts with a delimiter/],
      ['a\n%pic\n', /:2: A declaration cannot stand among/],
      ['%{ int a; %}\n%%\na\n', /:1: This %\{ is never closed/],
      ['%{\n%{\n%}\n%%\na\n', /:2: The %\{ of line 1 is still open/],
      ['%}\n%%\na\n', /:1: This %\} closes nothing/],
      ['%struct-type\n%%\na\n', /declares no struct/],
      ['# a\n', /has no keywords/],
    ]) {
      assert.throws(() => generate([], input), message);
    }
  });

  it('loses nothing in silence', () => {
    const input = '%{\n%} a\n%switch=1\n%switch=2\n/* b\n */\nint c;\n%% d\ncat\n';
    assert.deepEqual(generate(['-L', 'c++'], input).warnings.sort(), [
      'in.gperf: warning: The language c++ is none of ANSI-C, C, KR-C, C++, so ANSI-C is written.',
      'in.gperf:2: warning: The text after %} is ignored.',
      'in.gperf:4: warning: This is ignored, as switch is already declared.',
      'in.gperf:7: warning: Without -t, code outside %{ and %} is ignored.',
      'in.gperf:8: warning: The text after %% is ignored.',
    ]);
  });
});
