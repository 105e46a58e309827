import assert from 'node:assert/strict';
import { useWorkbench } from './workbench';

describe('hash tables in the inspector', () => {
  const editor = useWorkbench();

  it('inserts and deletes, marks the path, and tells it in the hover', async () => {
    await editor.open('sheet.txt', '10\n21\n32\n');
    await editor.buildStructure('linear-probing');
    await editor.chooseOption('hash', 'division');
    await editor.setOption('cells', '11');
    await editor.inspector.locator('.canvas svg > g').nth(11).waitFor({ state: 'detached' });
    await editor.operate('Insert', '43');
    await editor.inspector.getByText('Put 43 in cell 2.').waitFor();
    await editor.inspector.locator('.canvas .on-path').nth(3).waitFor();
    await editor.operate('Delete', '21');
    await editor.inspector.locator('.canvas').getByText('†').waitFor();
    assert.match(
      await (await editor.hoverAt(3, 2)).innerText(),
      /cell 10 → 0 → 1[^]*Cell 0 holds a tombstone/,
    );
  });

  it('shows the overfull component when a cuckoo table runs out of room', async () => {
    await editor.open('keywords.txt');
    await editor.buildStructure('cuckoo');
    await editor.inspector.getByRole('tab', { name: 'Cuckoo graph' }).click();
    await editor.setOption('cells', '40');
    await editor.inspector.getByText(/^Overfull: \d+ keys can reach only/).waitFor();
    assert.equal(await editor.inspector.locator('.edge.homeless').count(), 2);
  });

  it('gives the picture three quarters of the panel, explains itself, and follows the cursor', async () => {
    await editor.open('keywords.txt');
    await editor.buildPerfectHash();
    const heightOf = async (selector) =>
      (await editor.inspector.locator(selector).boundingBox()).height;
    assert.ok((await heightOf('.canvas')) >= 0.75 * (await heightOf('body')));
    await editor.goTo(3, 2);
    await editor.inspector.locator('[data-pointed]', { hasText: 'alter' }).waitFor();
    await editor.button('Compare').press('Tab');
    await editor.page.keyboard.press('Tab');
    await editor.inspector
      .getByRole('tooltip')
      .getByText('The size of the stored function')
      .waitFor();
    await editor.button('How it works').click();
    await editor.button('See Pilots').first().click();
    await editor.inspector.getByRole('tabpanel', { name: 'Pilots' }).waitFor();
  });

  it('hovers the labels that add up to the index', async () => {
    await editor.open('keywords.txt');
    await editor.buildStructure('chm');
    const [, first, second] = /\((\d+) \+ (\d+)\) mod 100 = 4\b/.exec(
      await (await editor.hoverAt(5, 2)).innerText(),
    );
    assert.equal((Number(first) + Number(second)) % 100, 4);
  });
});
