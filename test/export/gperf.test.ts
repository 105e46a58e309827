import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { keyscope, useScratchFolder } from '../support/cli';
import { runIn } from './toolchains';

const WORDS = ['if', 'else', 'While', 'x', 'a,b', 'tab\there', 'a long keyword'];
const PROBES = [...WORDS, '', 'i', 'iff', 'IF', 'while', 'y', 'a long keyw0rd', 'a', 'tab'];
const PROLOGUE = '%{\n#include <stddef.h>\n#include <stdio.h>\n#include <string.h>\n%}\n';

const spelled = (word) => (/^\w+$/.test(word) ? word : JSON.stringify(word));
const plain = (declarations = '') =>
  `${PROLOGUE}${declarations}%%\n# comment\n${WORDS.map(spelled).join('\n')}\n%%\n`;

function records({
  member = 'const char *name',
  declarations = '',
  delimiter = ',',
  more = '',
} = {}) {
  const rows = WORDS.map((word, at) => `${spelled(word)}${delimiter} ${at} + 10`);
  return `${PROLOGUE}${declarations}struct word { ${member}; int code; };\n%%\n${rows.join('\n')}\n${more}%%\n`;
}

const TEXT = 'printf("%s\\n", found)';
const RECORD = 'printf("%s %d\\n", found->name, found->code)';

/** Flags, input, and how the caller differs. */
const CASES = [
  ['', plain()],
  ['-l -c -C -I -G -W words', plain(), { also: 'words[hash("if", 2)][1]' }],
  ['-E -G -N find -H mash -k1,$ -m 3 -n -r -L ANSI-C', plain(), { lookup: 'find' }],
  ['--ignore-case --null-strings --compare-strncmp --language=C', plain()],
  ['--pic', plain()],
  ['-L C++ -Z Words', plain(), { lookup: 'Words::in_word_set', compiler: 'c++' }],
  [
    '',
    plain('%define lookup-function-name find\n%ignore-case\n%7bit\n%readonly-tables\n'),
    { lookup: 'find' },
  ],
  ['-tCG -F ,0', records(), { show: RECORD, also: 'wordlist[hash("else", 4)].code' }],
  [
    '--struct-type --slot-name=text',
    records({ member: 'const char *text' }),
    { show: RECORD.replace('name', 'text') },
  ],
  ['-t -e ;', records({ delimiter: ';' }), { show: RECORD }],
  ['-t -D', records({ more: 'if, 99\n' }), { show: RECORD }],
  [
    '-t -T',
    records().replace('%}', 'struct word { const char *name; int code; };\n%}'),
    { show: RECORD },
  ],
  [
    '',
    records({ member: 'int name', declarations: '%struct-type\n%pic\n%global-table\n' }),
    { show: RECORD.replace('found->name', 'stringpool + found->name') },
  ],
];

function caller({ lookup = 'in_word_set', show = TEXT, also = '0' } = {}) {
  const type = show === TEXT ? 'char' : 'struct word';
  const probe = (word) =>
    `found = ${lookup}(${JSON.stringify(word)}, ${word.length}); if (found) ${show}; else puts("none");`;
  return `int main(void) {
    const ${type} *found;
    ${PROBES.map(probe).join('\n')}
    printf("%d %d %d %d\\n", TOTAL_KEYWORDS, MIN_WORD_LENGTH, MAX_WORD_LENGTH, ${also});
    return MIN_HASH_VALUE > MAX_HASH_VALUE;
  }\n`;
}

describe('keyscope gperf', () => {
  const scratch = useScratchFolder();

  for (const [flags, input, differences] of CASES) {
    it(`serves one caller as gperf does, with ${flags || input.match(/^%\w.*/gm) || 'no flags'}`, () => {
      const args = [
        ...flags.split(' ').filter(Boolean),
        scratch('in.gperf', input + caller(differences)),
      ];
      const outputOf = (file, warnings) => {
        runIn(scratch(''), [differences?.compiler ?? 'cc', ...warnings, file]);
        return runIn(scratch(''), ['./a.out']);
      };
      runIn(scratch(''), ['gperf', '--output-file=theirs.c', ...args]);
      const { status, stderr } = keyscope(['gperf', `--output-file=${scratch('ours.c')}`, ...args]);
      assert.equal(status, 0, stderr);
      assert.equal(outputOf('ours.c', ['-Wall', '-Wextra', '-Werror']), outputOf('theirs.c', []));
    });
  }

  it('refuses by name what it does not support, and keeps the old output', () => {
    const output = scratch('kept.c', 'old');
    for (const [flags, input, message] of [
      [['--fancy'], plain(), /--fancy/],
      [[], plain('%fancy\n'), /6.*%fancy/],
      [['-t'], records({ more: 'if, 99\n' }), /"if" repeats the keyword of line 8/],
    ]) {
      const { status, stderr } = keyscope(['gperf', '--output-file', output, ...flags], input);
      assert.notEqual(status, 0);
      assert.match(stderr, message);
    }
    assert.equal(readFileSync(output, 'utf8'), 'old');
  });
});
