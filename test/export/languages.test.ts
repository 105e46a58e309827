import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exportCode } from '../../src/export/export-code';
import { PerfectHash } from '../../src/structures';
import { useScratchFolder } from '../support/cli';
import { EDGE_INTEGERS, range } from '../support/keys';
import { read } from '../support/reading';
import { answersOf, toolchains } from './toolchains';

const AWKWARD = [
  ...[
    '',
    '\0',
    '\0\0',
    'a',
    'a\0',
    '\x001',
    'é',
    'éa',
    '🙂',
    '日本語',
    '"',
    "'",
    '\\',
    '\\u000a',
    '\r\n',
  ],
  ...['*/', '??/', '???=', '${x}`', '\u2028', '__proto__', 'x'.repeat(5000), 'ü'.repeat(17_000)],
];

const KEYWORD_TABLES = [
  { name: 'none', keys: [] },
  { name: 'one', keys: ['only'] },
  { name: 'blank', keys: [''] },
  { name: 'awkward', keys: AWKWARD },
  // The hash skips the middle of these, so only the comparison can see a change there.
  { name: 'twelve', keys: range(13, (length) => 'abcdefghijkl'.slice(0, length)) },
  { name: 'longer', keys: range(22, (length) => 'abcdefghijklmnopqrstu'.slice(0, length)) },
  { name: 'loose', keys: ['Ab', 'cD'], functionOnly: true, ignoreCase: true },
  { name: 'sparse', type: 'integer', keys: [5, -7, 2 ** 40], functionOnly: true },
  { name: 'middles', keys: range(300, (index) => `same start ${index} same end`) },
  { name: 'many', keys: range(100_000, (index) => `k${(index * 7919).toString(36)}`) },
  {
    name: 'folded',
    keys: ['SELECT', 'From', 'a', '@[', 'É', 'same Z middle end', 'same Y middle end'],
    ignoreCase: true,
  },
  { name: 'bare', keys: range(500, (index) => `word${index}`), functionOnly: true },
  { name: 'texts', keys: ['a', 'bb', 'c'], values: 'string', items: ['"*/\\', 'é🙂', ''] },
  { name: 'counts', keys: ['a', 'bb', 'c'], values: 'integer', items: [-(2n ** 63n), 0, 7] },
  { name: 'small', type: 'integer', keys: EDGE_INTEGERS.filter((key) => typeof key === 'number') },
  {
    name: 'negative',
    type: 'integer',
    keys: EDGE_INTEGERS.filter((key) => key < 2n ** 63n),
    isWide: true,
  },
  {
    name: 'huge',
    type: 'integer',
    keys: EDGE_INTEGERS.filter((key) => key >= 0),
    isWide: true,
    isUnsigned: true,
  },
  {
    name: 'codes',
    type: 'integer',
    keys: range(2000),
    values: 'string',
    items: range(2000, (index) => `v${index}`),
  },
  // Enough for pooled strings and packed numbers.
  {
    name: 'pooled',
    keys: range(2100, (index) => `${AWKWARD[index % 21]} K${index}`),
    values: 'string',
    items: range(2100, (index) => ` é"${index}`),
    ignoreCase: true,
  },
  {
    name: 'packed',
    type: 'integer',
    keys: range(16_400, (index) => 3 * index - 9000),
    values: 'integer',
    items: range(16_400, (index) => 7 - index),
  },
];

/** The long lists would show nothing new here. `parts` has several, and spare slots in each. */
const PERFECT_HASHES = [
  ...KEYWORD_TABLES.filter(({ keys }) => keys.length <= 2000),
  {
    name: 'parts',
    keys: range(25_000, (index) => `é${index * 7919}`),
    functionOnly: true,
    options: { seed: 9, compact: true },
  },
  {
    name: 'slotted',
    keys: AWKWARD,
    functionOnly: true,
    values: 'integer',
    items: range(AWKWARD.length),
  },
  ...KEYWORD_TABLES.filter(({ isWide }) => isWide).map((list) => ({
    ...list,
    name: `${list.name}bare`,
    functionOnly: true,
  })),
].map((list) => ({ ...list, name: `${list.name}ph`, structure: 'perfect-hash' }));

const LISTS = [...KEYWORD_TABLES, ...PERFECT_HASHES].map((list) => ({ type: 'string', ...list }));

const hexOf = (text) => Buffer.from(text).toString('hex');
const literal = (item) => (typeof item === 'string' ? JSON.stringify(item) : String(item));

function sourceOf({ keys, items }) {
  return items
    ? `{${keys.map((key, at) => `${literal(String(key))}: ${literal(items[at])}`).join(',\n')}}`
    : `[${keys.map(literal).join(',\n')}]`;
}

function nearMisses(key, { isUnsigned }) {
  if (typeof key !== 'string') {
    const near = [BigInt(key) ^ 1n, BigInt(key) ^ (1n << 32n)];
    return near.filter((other) => isUnsigned || other !== -(2n ** 53n));
  }
  const characters = [...key];
  const places = key.length < 25 ? [...characters.keys()] : [characters.length >> 1];
  const flipped = key.replace(/[@-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) ^ 32));
  return [
    `${key}\0`,
    `${key}x`,
    characters.slice(1).join(''),
    ...places.map((place) => characters.with(place, '~').join('')),
    flipped,
    key.toLowerCase(),
  ];
}

/** Every member, and near misses of some, each with the answer of a Map, or the library's slot. */
function questionsFor(list) {
  const { keys, items, ignoreCase, functionOnly } = list;
  const identity = (key) =>
    ignoreCase ? key.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : String(key);
  const positions = new Map(keys.map((key, at) => [identity(key), at]));
  const givesSlots = functionOnly && list.structure === 'perfect-hash';
  const hash =
    givesSlots && PerfectHash.build(ignoreCase ? keys.map(identity) : keys, list.options);
  const strangers = [
    ...keys.slice(0, 300).flatMap((key) => nearMisses(key, list)),
    ...(list.type === 'string' ? ['', 'no'] : []),
  ];
  const written = (item) => (typeof item === 'string' ? hexOf(item) : String(item));
  return [...keys, ...(functionOnly ? [] : strangers)].map((key) => {
    const position = positions.get(identity(key)) ?? -1;
    const number = hash ? hash.index(ignoreCase ? identity(key) : key) : position;
    return {
      line: `${list.name} # ${written(key)};\n`,
      answer: `${number} ${written(items?.[position] ?? '')}`,
    };
  });
}

describe('exported code', () => {
  const scratch = useScratchFolder();
  let keyLists;
  before(async () => {
    keyLists = await Promise.all(
      LISTS.map((list) => read(sourceOf(list), 'list.json', { as: list.type })),
    );
  });

  for (const [title, toolchain] of Object.entries(toolchains)) {
    it(`answers as a Map does in ${title}`, () => {
      const folder = scratch(title);
      mkdirSync(folder);
      LISTS.forEach(({ name, ignoreCase, functionOnly, structure, options }, at) => {
        const settings = {
          lang: toolchain.lang,
          name,
          ignoreCase,
          functionOnly,
          structure,
          options,
        };
        const code = exportCode(keyLists[at], settings, { file: "*/ \\u it's ??/\n.json" });
        writeFileSync(path.join(folder, toolchain.fileOf(name)), code);
      });
      const questions = LISTS.flatMap(questionsFor);
      const answers = answersOf(
        toolchain,
        folder,
        LISTS,
        questions.map(({ line }) => line).join(''),
      );
      assert.equal(answers.length, questions.length);
      questions.forEach(({ line, answer }, at) =>
        assert.equal(answers[at], answer, line.slice(0, 80)),
      );
    }).timeout(180_000);
  }
});
