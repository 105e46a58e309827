// Lists as people have them, in the packaged extension.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { eventually } from '../../support/eventually';
import { useWorkbench } from './workbench';

describe('reading lists', () => {
  const editor = useWorkbench();
  const drawnKeys = async () =>
    (await editor.inspector.locator('.canvas text.key').allTextContents()).sort();

  it('builds a file from the Explorer, says how it was read, and takes another column', async () => {
    const content = 'Stock;;\r\nCode;Name;Price\r\nA1;Cr\xe8me;1,50\r\nB2;M\xfcsli;2,00\r\n';
    writeFileSync(path.join(editor.workspace, 'stock.csv'), Buffer.from(content, 'latin1'));
    await editor.refreshExplorer();
    await editor.explorerRow('stock.csv').click({ button: 'right' });
    await editor.menuItem('Build Perfect Hash from File');
    await editor.ready();
    assert.deepEqual(await drawnKeys(), ['A1', 'B2']);
    assert.equal(await editor.tabs().count(), 1);
    await editor.inspector.getByText('It is read as windows-1252').waitFor();

    await editor.chooseOption('column', 'Name');
    await editor.keyInPicture('Müsli').click();
    await editor.page.locator('.selected-text').first().waitFor();
    await editor.page.locator('.tab[data-resource-name="stock.csv"]').click();
    await editor.page.getByText('Ln 4, Col 9 (5 selected)').waitFor();
    assert.match(await (await editor.hoverAt(3, 6)).innerText(), /Crème is in the set/);
    assert.ok(await editor.keyInPicture('Müsli').isVisible());
  });

  it('selects keys like two examples, and tints them while their inspector is open', async () => {
    const { page } = editor;
    const assertTinted = (expected) =>
      eventually(async () => assert.deepEqual(await editor.tintedTexts(), expected));
    await editor.open('ops.py', 'A = [\n"add",\n"sub",\n# "old",\n"mul"]\nB = ["other"]\n');
    await editor.goTo(2, 3);
    await editor.command('Add Cursor Below');
    await editor.command('Keyscope: Select Keys Like These');
    const message = page.locator('.notification-toast', { hasText: 'Keyscope selected 3 keys' });
    assert.match(await message.innerText(), /each string .* in lines 2-5/);
    await page.getByText('3 selections (15 characters selected)').waitFor();
    await message.getByRole('button', { name: 'Build Perfect Hash' }).click();
    await editor.ready();
    await assertTinted(['"add"', '"sub"', '"mul"']);

    await page.locator('.tab[data-resource-name="ops.py"]').click();
    await editor.goTo(3, 5);
    await page.keyboard.type('tract');
    await assertTinted(['"add"', '"subtract"', '"mul"']);
    await editor.tabs('perfect hash').click({ button: 'middle' });
    await assertTinted([]);
  });

  it('shows a doubt with other readings, takes one, and reads by a pattern', async () => {
    await editor.open('hosts', '# blocked\n0.0.0.0 ads.example\n0.0.0.0 spam.example\n');
    await editor.buildPerfectHash();
    const doubt = editor.inspector.getByRole('region', { name: 'Doubt' });
    assert.match(await doubt.innerText(), /line 2 This column mostly repeats itself/);
    await editor.screenshot('doubt');
    await doubt.getByRole('button', { name: /column 2: "ads.example", "spam.example"/ }).click();
    await doubt.waitFor({ state: 'detached' });
    await editor.ready();
    assert.deepEqual(await drawnKeys(), ['ads.example', 'spam.example']);

    const enterPattern = async (pattern) => {
      await editor.setOption('pattern', pattern);
    };
    await enterPattern('nothing');
    await editor.inspector.getByText('The pattern matches nothing').waitFor();
    await eventually(async () => assert.deepEqual(await editor.tintedTexts(), []));
    await enterPattern('(\\w+)\\.example');
    await eventually(async () => assert.deepEqual(await drawnKeys(), ['ads', 'spam']));
    await eventually(async () => assert.deepEqual(await editor.tintedTexts(), ['ads', 'spam']));
  });

  it('offers the catalog for a file in the Explorer', async () => {
    await editor.explorerRow('exercise.txt').click({ button: 'right' });
    await editor.menuItem('Build Structure from File');
    await editor.page.getByPlaceholder('Pick a structure to build').waitFor();
    await editor.pick('sorted-array');
    await editor.ready();
    assert.deepEqual(await drawnKeys(), ['10', '22', '37', '49', '52', '60', '72', '75']);
  });

  it('offers a picker for a file with several lists', async () => {
    await editor.open(
      'colours.py',
      '# Colours\nWARM = ["red", "orange"]\nCOLD = ["blue", r"gr\\een"]\n',
    );
    await editor.command('Keyscope: Build Perfect Hash from Selection');
    await editor.page.getByText('Which list of colours.py?').waitFor();
    await editor.pick('COLD');
    await editor.ready();
    assert.deepEqual(await drawnKeys(), ['blue', 'gr\\een']);
  });

  it('reports what cannot be a key, and changes the type on request', async () => {
    await editor.open(
      'ports.go',
      'package p\nvar ports = []int{\n\t80,\n\tother,\n\t0x1bb,\n\t80,\n}\n',
    );
    await editor.buildPerfectHash();
    assert.deepEqual(await drawnKeys(), ['443', '80']);
    assert.match(
      await editor.inspector.locator('.remarks').innerText(),
      /line 4 other is not[^]*line 6 80 repeats the key of line 3/,
    );
    await editor.page.locator('.squiggly-warning').nth(1).waitFor();
    await editor.chooseOption(/^as/, 'string');
    await editor.inspector.getByText('2 strings from ports.go').waitFor();
  });
});
