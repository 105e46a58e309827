import assert from 'node:assert/strict';
import { eventually } from '../../support/eventually';
import { range } from '../../support/keys';
import { useWorkbench } from './workbench';

describe('trees and words in the inspector', () => {
  const editor = useWorkbench();

  it('marks in the picker what cannot take the list', async () => {
    await editor.open('keywords.txt');
    await editor.command('Keyscope: Build Structure from Selection');
    await editor.page.getByPlaceholder('Pick a structure to build').fill('van-emde-boas');
    await editor.page.getByText('Not for this list: takes only integers.').waitFor();
    await editor.page.keyboard.press('Escape');
  });

  it('outlines, zooms, opens and queries a tree of 100,000 keys', async () => {
    await editor.open('many.txt', range(100_000, (index) => 3 * index).join('\n'));
    await editor.buildStructure('avl-tree');
    await editor.inspector.getByText('100,000 nodes in order').waitFor();
    await editor.button('Close-up').click();
    await editor.inspector.locator('[data-action="openSubtree"]').first().click();
    await editor.inspector.getByText(/^from depth \d/).waitFor();
    const width = async () => (await editor.inspector.locator('.canvas svg').boundingBox()).width;
    const fitted = await width();
    assert.ok(fitted <= (await editor.inspector.locator('.canvas').boundingBox()).width + 0.5);
    await editor.button('Zoom in').click();
    await eventually(async () => assert.ok((await width()) > 1.2 * fitted));
    await editor.button('Map').click();

    await editor.operate('Run', '1000');
    await editor.inspector.getByText('The predecessor of 1000 is 999').waitFor();
    await editor.inspector.locator('.canvas .focus', { hasText: '999' }).waitFor();
    assert.match(
      await (await editor.hoverAt(3, 1)).innerText(),
      /path .* → 6 · depth \d+[^]*Next to it: 3, 9/,
    );
  });

  it('offers a structure its own operations', async () => {
    await editor.open('pairs.txt', 'a b\nc d\n');
    await editor.buildStructure('union-find');
    await editor.inspector.getByLabel('Second key').fill('c');
    await editor.operate('Union', 'a');
    await editor.inspector.getByText('"a" and "c" are now in one block').waitFor();
    await editor.inspector.getByRole('tab', { name: 'Cost' }).click();
    await editor.inspector.getByText('3 operations').waitFor();
  });
});
