import assert from 'node:assert/strict';
import fc from 'fast-check';
import { useScratchFolder } from '../support/cli';
import { FUZZ_SEED, fuzzing } from '../support/fuzzing';
import { runOnBothSides } from './gperf-oracle';

const BATCH = 100;

// Few letters make near misses. The others are special to gperf, to C, or to a decoder.
const BYTES = [...'aaabbABZz@[`{01 \t,;#%"\\?\n\0\x80\x85\xa0\xc3\xe3\xff'];
const text = (maxLength) =>
  fc.array(fc.constantFrom(...BYTES), { maxLength, size: 'max' }).map((units) => units.join(''));
const keyword = fc.oneof(
  text(3),
  text(20),
  text(6).map((middle) => `same${middle}ends`),
);

/** The flag, the declaration if there is one, and the value. */
const OPTIONS = {
  struct: ['-t', '%struct-type'],
  ignoreCase: ['--ignore-case', '%ignore-case'],
  lengths: ['-l', '%compare-lengths'],
  strncmp: ['-c', '%compare-strncmp'],
  readonly: ['--readonly', '%readonly-tables'],
  enum: ['-E', '%enum'],
  includes: ['-I', '%includes'],
  global: ['-G', '%global-table'],
  pic: ['-P', '%pic'],
  nullStrings: ['--null-strings', '%null-strings'],
  duplicates: ['-D'],
  iterations: ['-m2'],
  switch: ['-S', '%switch=', '2'],
  slot: ['-K', '%define slot-name ', 'text'],
  hash: ['--hash-fn-name=', '%define hash-function-name ', 'mash'],
  words: ['-W', '%define word-array-name ', 'words'],
  pool: ['-Q', '%define string-pool-name ', 'pool'],
  prefix: ['--constants-prefix=', '%define constants-prefix ', 'MY_'],
  lengthTable: ['--length-table-name=', '%define length-table-name ', 'sizes'],
};

const choices = fc.record({
  options: fc.record(
    Object.fromEntries(
      Object.keys(OPTIONS).map((name) => [name, fc.constantFrom('', '', 'flag', 'declared')]),
    ),
  ),
  language: fc.constantFrom('ANSI-C', 'C', 'KR-C', 'C++'),
  delimiters: fc.constantFrom(',', ';', ' ', '\t;'),
  rows: fc.array(
    fc.record({
      key: keyword,
      spelling: fc.constantFrom('bare', 'octal', 'hex'),
      repeats: fc.constantFrom(0, 0, 0, 1, 3),
      hasComment: fc.boolean(),
    }),
    { minLength: 1, maxLength: 25, size: 'max' },
  ),
  strangers: fc.array(keyword, { maxLength: 5 }),
});

const octal = (unit) => `\\${unit.charCodeAt(0).toString(8).padStart(3, '0')}`;
const hex = (unit) => `\\x${unit.charCodeAt(0).toString(16)}`;
const literal = (key) => `"${key.replace(/\W/g, octal)}"`;
const lower = (key) => key.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper = (key) => key.replace(/[a-z]/g, (letter) => letter.toUpperCase());

function spelled(key, spelling, delimiters) {
  const isPlain = /^[^"#%\n\0][^\n\0]*$/.test(key) && ![...delimiters].some((d) => key.includes(d));
  if (spelling === 'bare' && isPlain) {
    return key;
  }
  return spelling === 'hex' ? `"${[...key].map(hex).join('')}"` : literal(key);
}

/** Keeps to what gperf's manual allows, and to the combinations for which gperf writes valid code. */
function allowed({ options: chosen, rows, strangers, ...rest }) {
  const options = { ...chosen };
  if (options.pic) {
    // gperf's word array then names members that its pool lacks.
    options.duplicates = '';
  }
  // Only -l allows NUL, and gperf refuses an empty keyword.
  const usable = (key) => (options.lengths ? key : key.replaceAll('\0', '0'));
  const byKey = new Map(
    rows.map((row) => {
      const key = usable(row.key) || 'a';
      return [options.ignoreCase ? lower(key) : key, { ...row, key }];
    }),
  );
  const entries = [...byKey.values()];
  const repeats = entries.flatMap((row) => Array(options.duplicates ? row.repeats : 0).fill(row));
  const nearMisses = entries.flatMap(({ key }) => [key, upper(key), key.slice(1), `${key}a`]);
  const probes = [...nearMisses, ...strangers].map(usable);
  return { ...rest, options, rows: [...entries, ...repeats], probes };
}

function caller({ options, language, probes }) {
  const named = (option, usual) => (options[option] ? OPTIONS[option][2] : usual);
  const slot = `found->${named('slot', 'name')}`;
  const stored = options.pic ? `${named('pool', 'stringpool')} + ${slot}` : slot;
  const constants = ['TOTAL_KEYWORDS', 'MIN_WORD_LENGTH', 'MAX_WORD_LENGTH'];
  const isIndexed = options.global && !options.duplicates && !options.switch && language !== 'C++';
  const index = `${named('hash', 'hash')}(query, size)`;
  const lines = [
    'static void probe(char *query, size_t size) {',
    `const ${options.struct ? 'struct word' : 'char'} *found =`,
    `${language === 'C++' ? 'Perfect_Hash::' : ''}in_word_set(query, size);`,
    'if (!found) { puts("none"); return; }',
    `fwrite(${options.struct ? stored : 'found'}, 1, size + 1, stdout);`,
    options.struct && 'printf(" %d", found->code);',
    options.struct &&
      '{ int at; for (at = 1; at <= found->repeats; at++) printf(" %d", found[at].code); }',
    isIndexed && options.struct && `printf(" %d", ${named('words', 'wordlist')}[${index}].code);`,
    isIndexed &&
      options.lengths &&
      `printf(" %d", ${named('lengthTable', 'lengthtable')}[${index}]);`,
    'puts("");',
    '}',
    'void RUN(void) {',
    ...probes.map((probe) => `probe((char *)${literal(probe)}, ${probe.length});`),
    ...(options.enum && !options.global ? [] : constants).map(
      (name) => `printf("%d\\n", ${named('prefix', '')}${name});`,
    ),
    '}',
  ];
  return lines.filter(Boolean);
}

function printed(choice) {
  const { options, language, delimiters, rows } = choice;
  const flags = ['-L', language, '-e', delimiters];
  const declarations = [];
  for (const [name, [flag, declaration, value = '']] of Object.entries(OPTIONS)) {
    if (options[name] === 'declared' && declaration) {
      declarations.push(declaration + value);
    } else if (options[name]) {
      flags.push(flag + value);
    }
  }
  const keywordLines = rows.flatMap(({ key, spelling, repeats, hasComment }, at) => [
    ...(hasComment ? ['# caf\xe9, "'] : []),
    `${spelled(key, spelling, delimiters)}${delimiters.at(-1)}${at}, ${options.duplicates ? repeats : 0}`,
  ]);
  const slot = `${options.pic ? 'int ' : 'const char *'}${options.slot ? 'text' : 'name'}`;
  const lines = [
    ...['%{ /* \xff */', '#include <stdio.h>', options.includes ? '' : '#include <string.h>', '%}'],
    ...declarations,
    options.struct ? `struct word { ${slot}; int code, repeats; };` : '',
    ...['%%', ...keywordLines, '%%', ...caller(choice)],
  ];
  return { flags, input: `${lines.join('\n')}\n`, isCpp: language === 'C++' };
}

describe('keyscope gperf on random inputs and flags', () => {
  const scratch = useScratchFolder();
  // They are sampled and not shrunk, so that many share a run of the compiler.
  const cases = fc.sample(choices.map(allowed).map(printed), fuzzing(30, 1000));

  for (let start = 0; start < cases.length; start += BATCH) {
    const batch = cases.slice(start, start + BATCH);
    it(`behaves as gperf does in cases ${start + 1} to ${start + batch.length}`, () => {
      runOnBothSides(scratch(''), batch).forEach(({ ours, theirs }, at) => {
        const { flags, input } = batch[at];
        assert.match(theirs, /\0/, 'Some keyword is found.');
        assert.equal(ours, theirs, `seed ${FUZZ_SEED}, ${JSON.stringify(flags)}\n${input}`);
      });
    });
  }
});
