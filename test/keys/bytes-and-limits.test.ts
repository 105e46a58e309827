import assert from 'node:assert/strict';
import { decodeSource } from '../../src/keys/decode';
import { keyscope, keyscopeJson } from '../support/cli';
import { read } from '../support/reading';

const TEXT = 'größe\r\n€ 5\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  const forms = {
    'UTF-8': Buffer.from(TEXT),
    'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}`),
    'UTF-16LE with a mark': utf16(`\ufeff${TEXT}`),
    'UTF-16BE with a mark': utf16(`\ufeff${TEXT}`).swap16(),
    'UTF-16LE without one': utf16(TEXT),
    'UTF-16BE without one': utf16(TEXT).swap16(),
    'Windows-1252': Buffer.from('gr\xf6\xdfe\r\n\x80 5\n', 'latin1'),
  };
  for (const [name, bytes] of Object.entries(forms)) {
    it(`reads ${name}, and says so if it guessed`, () => {
      const { text, notes } = decodeSource(bytes, 'k');
      assert.equal(text, TEXT);
      assert.equal(
        notes.some((note) => /guess/.test(note)),
        /without|1252/.test(name),
      );
    });
  }

  it('takes the encoding that it is told', () => {
    const { text, notes } = decodeSource(Buffer.from([0xe4, 0xe0]), 'k', 'windows-1251');
    assert.deepEqual([text, notes], ['да', []]);
    assert.deepEqual(
      keyscopeJson(['keys', '-', '--encoding', 'utf-16'], forms['UTF-16BE with a mark']).keys,
      ['größe', '€ 5'],
    );
    assert.equal(keyscope(['keys', '-', '--encoding', 'klingon']).status, 2);
  });

  it('drops a Markdown fence, and keeps the line numbers', () => {
    assert.equal(decodeSource(Buffer.from('```csv\na\n```\n'), 'k').text, '      \na\n');
  });

  it('refuses damage and binary files by name', () => {
    const damaged = Buffer.concat([Buffer.from('größe\n'), Buffer.from([0xff])]);
    assert.throws(() => decodeSource(damaged, 'k'), /k:2: These bytes are not valid utf-8/);
    assert.throws(
      () => decodeSource(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), 'k'),
      /binary file/,
    );
    assert.throws(
      () => decodeSource(Buffer.from(`${'word\n'.repeat(5000)}\0`), 'k'),
      /line 5001 has a NUL/,
    );
    assert.throws(() => decodeSource(Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'k'), /UTF-32/);
  });
});

describe('limits', () => {
  it('allow a key of 64 KiB, and no byte more', async () => {
    const key = 'é'.repeat(32_768);
    assert.deepEqual((await read(`a\n${key}`)).keys, ['a', key]);
    await assert.rejects(
      read(`a\n${key}x`),
      /keys.txt:2: This key is longer than the limit of 64 KiB/,
    );
  });

  it('allow nesting 100 deep, and no deeper', async () => {
    const nested = (depth) => `${'['.repeat(depth)}"a"${']'.repeat(depth)}`;
    for (const name of ['k.json', 'k.jsonl', 'k.yaml', 'k.js', 'k.py', 'k.rb']) {
      assert.deepEqual((await read(nested(100), name)).keys, ['a'], name);
      for (const depth of [101, 50_000]) {
        await assert.rejects(
          read(nested(depth), name),
          /:1: Nesting passes the limit of 100/,
          name,
        );
      }
    }
  });
});

describe('a file with several lists', () => {
  it('gets a message with their lines', () => {
    const { status, stderr } = keyscope(
      ['keys', '-', '--format', 'python'],
      'A = ["x"]\nB = [\n  "y",\n]\n',
    );
    assert.equal(status, 1);
    assert.match(stderr, /holds 2 lists.*\n +--lines 1:1 +A = \["x"\]\n +--lines 2:4 +B = \[/);
  });

  it('lists only the first of very many', () => {
    const { status, stderr } = keyscope(
      ['keys', '-', '--format', 'quoted'],
      '["a"];\n'.repeat(200_000),
    );
    assert.equal(status, 1);
    assert.match(stderr, /holds 200,000 lists[^]*--lines 50:50 .*\n +and 199,950 more\n$/);
  });
});
