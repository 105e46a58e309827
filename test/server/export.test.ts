import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { InspectionService } from '../../src/server/worker/inspection-service';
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
