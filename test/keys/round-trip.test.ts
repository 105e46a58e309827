// Random keys are printed in each language and format, and read back.
import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import { stringify as toYaml } from 'yaml';
import { rowsOf } from '../../src/keys/formats/csv-rows';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';
import { fc, TRICKY } from '../support/keys';

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...TRICKY), maxLength: 6 }),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const listOf = (key) =>
  fc.uniqueArray(key, { minLength: 2, maxLength: 8, selector: (item) => String(item).normalize() });

const hex = (character, digits) => character.codePointAt(0).toString(16).padStart(digits, '0');
const eachByte = (print) => (character) => [...Buffer.from(character)].map(print).join('');
const octalBytes = eachByte((byte) => `\\${byte.toString(8).padStart(3, '0')}`);
const braced = (character) => `\\u{${hex(character, 1)}}`;
const codeUnits = (character) =>
  character
    .split('')
    .map((unit) => `\\u${hex(unit, 4)}`)
    .join('');
const eightDigits = (character) => `\\U${hex(character, 8)}`;

/** A literal in double quotes. What may stand bare does so in some keys and not in others. */
const quoted = (escape) => (key, position) => {
  const needsEscape = position % 2 === 0 ? /[\p{Cc}\p{Zl}\p{Zp}]/gu : /[^ -~]/gu;
  return `"${key.replace(/["\\]/g, '\\$&').replace(needsEscape, escape)}"`;
};
const javaEscape = (character) => (character < ' ' ? octalBytes(character) : codeUnits(character));

const SYNTAXES = {
  'k.ts': ['export const k: string[] = [', '];', quoted(braced), 'n'],
  'k.js': ['const k = new Set([', ']);', quoted(codeUnits), 'n'],
  'k.py': ['K = {', '}', quoted(eightDigits), ''],
  'k.c': ['static const char *k[] = {', '};', quoted(octalBytes), 'LL'],
  'k.cpp': ['const std::vector<T> k{', '};', quoted(octalBytes), 'll'],
  'k.rs': ['const K: &[T] = &[', '];', quoted(braced), 'i64'],
  'm.rs': ['static K: Set = phf_set! {', '};', quoted(braced), '_i64'],
  'k.go': [
    'package p\nvar k = []T{',
    '}',
    quoted(eachByte((byte) => `\\x${byte.toString(16).padStart(2, '0')}`)),
    '',
  ],
  'K.java': ['class K { Object k = List.of(', '); }', quoted(javaEscape), 'L'],
  'K.cs': ['class K { T[] k = {', '}; }', quoted(eightDigits), 'L'],
  'k.json': ['[', ']', (key) => JSON.stringify(key), ''],
  'k.swift': [
    'let k = [',
    ']',
    (key) =>
      quoted(braced)(key, 0).replace(/[{(]/g, (sign, at, all) =>
        all[at - 1] === 'u' ? sign : braced(sign),
      ),
    '',
  ],
};

const csvCell = (key) => `"${key.replaceAll('"', '""')}"`;
const hasText = (key) => key !== '';
const DATA_FORMATS = {
  'k.jsonl': [(keys) => keys.map((key, n) => JSON.stringify({ key, n })).join('\n')],
  'o.json': [(keys) => `{${keys.map((key) => `${JSON.stringify(key)}: {}`).join(',')}}`],
  'k.yaml': [(keys) => toYaml(keys)],
  'k.csv': [
    (keys) => `name,n\r\n${keys.map((key, n) => `${csvCell(key)},${n}\r\n`).join('')}`,
    hasText,
  ],
  's.csv': [
    (keys) => `name;n\n${keys.map((key, n) => `${csvCell(key)};${n},5\n`).join('')}`,
    hasText,
  ],
  'k.tsv': [
    (keys) => `name\tn\n${keys.map((key, n) => `${csvCell(key)}\t${n}\n`).join('')}`,
    hasText,
  ],
  'k.gperf': [
    (keys) => `%%\n${keys.map((key, n) => `${quoted(octalBytes)(key, n)}, ${n}\n`).join('')}%%\n`,
  ],
  'k.txt': [(keys) => keys.join('\n'), (key) => /^\S(.*\S)?$/.test(key), { format: 'lines' }],
};

async function assertReadBack(name, content, keys, choices) {
  const list = await readKeys(new Source(content, name), [], choices);
  assert.deepEqual(list.problems, []);
  assert.deepEqual(list.keys.map(String), keys.map(String));
  return list;
}

describe('printed keys are read back', () => {
  for (const [name, [opening, closing, literalOf, suffix]] of Object.entries(SYNTAXES)) {
    it(`from ${name}, with their places`, async () => {
      const comment = name === 'k.py' ? '# "no", it\'s\n' : '// "no", it\'s\n';
      const gap = fc.constantFrom(',', ', ', ',\r\n', `, ${comment}`);
      const check = (print) => async (keys, separator) => {
        const literals = keys.map(print);
        const content = `${opening}${literals.join(separator)}${closing}\n`;
        const list = await assertReadBack(name, content, keys);
        const places = list.keys.map((key) => list.spanOf(key));
        assert.deepEqual(
          places.map(({ start, end }) => content.slice(start, end)),
          literals,
        );
      };
      const integer = fc.bigInt({ min: 1n - 2n ** 63n, max: 2n ** 63n - 1n });
      await fc.assert(fc.asyncProperty(listOf(text), gap, check(literalOf)));
      await fc.assert(
        fc.asyncProperty(
          listOf(integer),
          gap,
          check((key) => `${key}${suffix}`),
        ),
        { numRuns: 30 },
      );
    });
  }

  for (const [name, [print, fits = () => true, choices = {}]] of Object.entries(DATA_FORMATS)) {
    it(`from ${name}`, async () => {
      const property = fc.asyncProperty(listOf(text.filter(fits)), async (keys) => {
        await assertReadBack(name, print(keys), keys, { as: 'string', ...choices });
      });
      await fc.assert(property);
    });
  }

  it('from CSV as csv-parse reads it', () => {
    const cell = fc.oneof(text.filter(hasText).map(csvCell), fc.stringMatching(/^[a-z0-9]{1,4}$/));
    const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 5 });
    const property = fc.property(table, fc.constantFrom('\n', '\r\n', '\r'), (rows, ending) => {
      const content = rows.map((row) => row.join(',') + ending).join('');
      const cells = [...rowsOf(content, ',')].map((row) => row.cells.map((each) => each.text));
      assert.deepEqual(
        cells,
        parseCsv(content, { relax_column_count: true, record_delimiter: ending }),
      );
    });
    fc.assert(property, { numRuns: 500 });
  });
});
