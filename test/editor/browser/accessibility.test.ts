import assert from 'node:assert/strict';
import axe from 'axe-core';
import { catalogEntry } from '../../../src/structures/catalog';
import { eventually } from '../../support/eventually';
import { useWorkbench } from './workbench';

const THEMES = ['Light Modern', 'Dark High Contrast', 'Light High Contrast', 'Dark Modern'];

describe('for everyone', () => {
  const editor = useWorkbench();

  async function assertAccessible(name) {
    const body = editor.inspector.locator('body');
    await body.evaluate(`window.axe ?? (() => { ${axe.source} })()`);
    const { violations } = await body.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'] }),
    );
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    assert.deepEqual(serious, [], name);
    const overflow = await body.evaluate(
      ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth,
    );
    assert.equal(overflow, 0, `${name} fits its width`);
    await editor.screenshot(`access ${name}`);
  }

  it('has no serious finding in any theme at 450 px, or in any kind of view', async () => {
    await editor.open('exercise.txt');
    await editor.buildStructure('cuckoo');
    await editor.setInspectorWidth(450);
    await editor.operate('Insert', '5');
    await editor.button('Script').click();
    await editor.button('Step back').click();
    await editor.inspector.getByLabel('Speed').waitFor();
    for (const theme of THEMES) {
      const colour = () => editor.inspector.locator('body').getAttribute('data-vscode-theme-name');
      await editor.setTheme(theme);
      await eventually(async () => assert.ok((await colour()).includes(theme)));
      await assertAccessible(theme);
    }
    await editor.button('Script').click();
    for (const structure of ['chm', 'packed-b-tree', 'array-stack']) {
      await editor.inspector.getByLabel('Structure').selectOption(structure);
      await editor.page.getByRole('tab', { name: catalogEntry(structure).title }).waitFor();
      await editor.ready();
      for (const tab of await editor.inspector.getByRole('tab').all()) {
        await tab.click();
        await editor.inspector.getByRole('tabpanel', { name: await tab.innerText() }).waitFor();
        await assertAccessible(`${structure} ${await tab.innerText()}`);
      }
    }
    await editor.button('Compare').click();
    await editor.page.getByRole('tab', { name: 'Compare' }).waitFor();
    await eventually(() => editor.inspector.getByText('For a fixed set').waitFor());
    await assertAccessible('comparison');
  });

  it('opens the experiments’ plots', async () => {
    await editor.command('Keyscope: Show Experiments');
    await editor.inspector.getByLabel('Experiment').selectOption('stack');
    await editor.inspector.locator('h1', { hasText: /stack|array/i }).waitFor();
    await editor.inspector.locator('.picture .measured').first().waitFor({ state: 'attached' });
    await assertAccessible('experiments');
  });

  it('is worked by the keyboard alone, and has each view as text', async () => {
    await editor.open('three.txt', '2, 1, 3');
    await editor.buildStructure('avl-tree');
    await editor.command('View: Focus Next Editor Group');
    const { keyboard } = editor.page;
    async function tabTo(selector) {
      const isThere = () => editor.inspector.locator(`${selector}:focus`).count();
      for (let presses = 0; !(await isThere()); presses++) {
        assert.ok(presses < 40, `Tab reaches ${selector}`);
        await keyboard.press('Tab');
      }
    }
    await tabTo('[aria-label="Key"]');
    await keyboard.type('1');
    await keyboard.press('Enter');
    await editor.inspector.locator('.canvas .focus').waitFor();
    await tabTo('.canvas svg');
    for (const key of ['ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'Enter']) {
      await keyboard.press(key);
    }
    await editor.inspector.locator('.outcome', { hasText: '3 is in the set' }).waitFor();
    await editor.button('As text').press('Enter');
    assert.match(
      await editor.inspector.locator('.canvas pre').innerText(),
      /2 \(0\)\n +│ 1 \(0\)\n +│ 3/,
    );
  });
});
