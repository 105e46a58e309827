import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { InspectionService } from '../../src/server/worker/inspection-service';
import { KeywordTable, PerfectHashTable } from '../../src/structures';
import { keyscope } from '../support/cli';

const from = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

describe('code exported from the editor', () => {
  for (const [title, name, selection] of [
    ['the list at the cursor', 'examples/keywords.ts', from(5, 3)],
    ['selected lines of an array', 'examples/keywords.ts', from(4, 0, 7, 0)],
    ['a whole file', 'examples/keywords.txt', from(0, 0)],
  ]) {
    it(`is what the command in its header writes, for ${title}`, async () => {
      const content = { text: readFileSync(name, 'utf8'), languageId: '' };
      const order = { name, content, selections: [selection], recipe: { choices: {} } };
      const { code } = await new InspectionService(() => {}).exportCode(order, { lang: 'go' });
      assert.equal(keyscope(/keyscope (export.*)/.exec(code)[1].split(' ')).stdout, code);
    });
  }

  const exported = (name, text, selections) =>
    new InspectionService(() => {}).exportCode(
      { name, content: { text }, selections, recipe: { choices: {} } },
      { lang: 'go' },
    );

  it('names no command if none would read the same keys', async () => {
    const { code } = await exported('k.js', 'x = [1, 2, 3]', [from(0, 5, 0, 9)]);
    assert.match(code, /2 keys\. To write it again, select them in:\n\/\/ k\.js\n/);
  });

  it('comes with the doubts about its list', async () => {
    const { doubts } = await exported('k.txt', '-- words\na', []);
    assert.deepEqual(doubts, ['"-- words" looks like a comment.']);
  });
});

describe('Export in an inspector', () => {
  const KEYS = ['If', 'else', 'while', 'für', 'return', 'goto'];
  const exported = (structure, options, settings) =>
    new InspectionService(() => {}).exportCode(
      {
        name: 'k.txt',
        content: { text: KEYS.join('\n') },
        selections: [],
        recipe: { structure, options, choices: {} },
      },
      { isShown: true, ...settings },
    );
  const tableIn = (code, name) =>
    JSON.parse(`[${new RegExp(`${name}[^=]*=[^\\n]*([^;]*),\\s*[\\]}]`, 'i').exec(code)[1]}]`);

  it('writes the perfect hash that is shown, with its options', async () => {
    const options = { seed: 5, bucketSize: 2, compact: false };
    const { code, other } = await exported('perfect-hash', options, {
      lang: 'js',
      functionOnly: true,
    });
    const { lookup } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const shown = new PerfectHashTable(KEYS, options);
    assert.deepEqual(
      KEYS.map(lookup),
      KEYS.map((key) => shown.index(key)),
    );
    assert.match(code, /--structure perfect-hash --set bucketSize=2 --seed 5 /);
    assert.equal(other, undefined);
  });

  it('refuses the smallest perfect hash, for which there is no code', async () => {
    await assert.rejects(exported('perfect-hash', { smallest: true }, { lang: 'js' }), {
      name: 'RefusalError',
      message: /no code for a perfect hash with the option smallest/,
    });
  });

  for (const [title, structure, lang, sentence] of [
    ['the keyword table that is shown', 'keyword-table', 'c', undefined],
    [
      'another keyword table for UTF-16, and offers it',
      'keyword-table',
      'js',
      /JavaScript reads strings as utf-16/,
    ],
    ['a keyword table for any other structure, and offers it', 'treap', 'js', /none for Treap/],
  ]) {
    it(`writes ${title}`, async () => {
      const { code, other } = await exported(structure, { seed: 5 }, { lang });
      const { hash } = new KeywordTable(KEYS, other?.recipe.options ?? { seed: 5 });
      assert.deepEqual(tableIn(code, 'positions'), [...hash.positions]);
      assert.deepEqual(tableIn(code, 'displacements'), [...hash.displacements]);
      assert.match(other?.sentence ?? '', sentence ?? /^$/);
    });
  }

  it('says that ignoring case moves the keys', async () => {
    const { other } = await exported('perfect-hash', {}, { lang: 'c', ignoreCase: true });
    assert.match(other.sentence, /its slots are not those of the picture/);
  });
});
