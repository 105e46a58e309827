// A function's name is likeliest to clash with a word of the code around it, so each is tried.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { exportCode } from '../../src/export/export-code';
import { EXPORT_STRUCTURES } from '../../src/protocol/exporting';
import { useScratchFolder } from '../support/cli';
import { read } from '../support/reading';
import { runIn, TSC } from './toolchains';

// The long keys differ only in their middles, which brings out all of the code.
const SOURCE = '{"a": 7, "long___1___enough": 8, "long___2___enough": 9}';
const COMMENTS = /\/\*[^]*?\*\/|"""[^]*?"""|^ *(?:\/\/|# ).*/gm;

/** `caller` is a file with a line for each name. One of the `commands` fails on a clash. */
const CHECKS = {
  c: {
    fileOf: (number) => `m${number}.h`,
    commands: (files) => [
      ['cc', '-std=c99', '-Werror', '-fsyntax-only', '-xc', ...files],
      ['c++', '-std=c++17', '-fsyntax-only', '-xc++', ...files],
    ],
  },
  cpp: {
    fileOf: (number) => `m${number}.h`,
    // In one unit, for speed, and so each in a namespace.
    caller: ['all.cpp', (_, number) => `namespace m${number} {\n#include "m${number}.h"\n}`],
    commands: () => {
      const standard = ['cstddef', 'cstdint', 'optional', 'string_view'].flatMap((name) => [
        '-include',
        name,
      ]);
      return [['c++', '-std=c++17', '-fsyntax-only', ...standard, 'all.cpp']];
    },
  },
  rust: {
    fileOf: (number) => `m${number}.rs`,
    caller: ['lib.rs', (_, number) => `pub mod m${number};`],
    commands: () => [['rustc', '--edition=2021', '--crate-type=lib', '--emit=metadata', 'lib.rs']],
  },
  go: {
    fileOf: (number) => `m${number}/lookup.go`,
    commands: () => [
      ['go', 'mod', 'init', 'names'],
      ['go', 'build', './...'],
    ],
  },
  java: {
    fileOf: (number) => `m${number}/Table.java`,
    commands: (files) => [['javac', ...files]],
  },
  csharp: {
    fileOf: (number) => `m${number}/Table.cs`,
    commands: (files) => [['mcs', '-target:library', '-out:names.dll', ...files]],
  },
  ts: {
    fileOf: (number) => `m${number}.mts`,
    commands: (files) => [[...TSC, '--strict', '--noEmit', '--lib', 'es2020', ...files]],
  },
  js: {
    fileOf: (number) => `m${number}.mjs`,
    caller: [
      'caller.mjs',
      (name, number) =>
        `if ((await import('./m${number}.mjs')).${name}Value('a') !== 7) throw '${name}';`,
    ],
    commands: () => [[process.execPath, 'caller.mjs']],
  },
  python: {
    fileOf: (number) => `m${number}.py`,
    caller: [
      'caller.py',
      (name, number) =>
        `import m${number}; assert m${number}.${name}_value("long___2___enough") == 9`,
    ],
    commands: () => [['python3', 'caller.py']],
  },
};

describe('the name of an exported function', () => {
  const scratch = useScratchFolder();

  for (const [lang, { fileOf, caller, commands }] of Object.entries(CHECKS)) {
    it(`works or is refused in ${lang}`, async () => {
      const list = await read(SOURCE, 'list.json');
      const codeFor = (name, number, structure) =>
        exportCode(
          list,
          {
            lang,
            name,
            structure,
            ignoreCase: true,
            package: `m${number}`,
            output: fileOf(number),
          },
          { file: 'list.json' },
        );
      const isAccepted = (name) => {
        try {
          return Boolean(codeFor(name, 0));
        } catch (error) {
          assert.match(error.message, /cannot be the name of a function/);
          return false;
        }
      };
      const cases = EXPORT_STRUCTURES.flatMap((structure) => {
        const words = codeFor('lookup', 0, structure)
          .replace(COMMENTS, '')
          .match(/\b[a-z]\w*/gi);
        return [...new Set(words)].filter(isAccepted).map((name) => ({ name, structure }));
      });
      const names = cases.map(({ name }) => name);
      assert.ok(['lookup', 'bucket', 'pilot'].every((name) => names.includes(name)));

      const folder = scratch(lang);
      names.forEach((name, number) => {
        const file = path.join(folder, fileOf(number));
        mkdirSync(path.dirname(file), { recursive: true });
        writeFileSync(file, codeFor(name, number, cases[number].structure));
      });
      if (caller) {
        writeFileSync(path.join(folder, caller[0]), names.map(caller[1]).join('\n'));
      }
      commands(names.map((_, number) => fileOf(number))).forEach((step) => runIn(folder, step));
    }).timeout(120_000);
  }
});
