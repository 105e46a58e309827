// Stepping, scripts, sharing and large lists, in the packaged extension.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { catalogEntry } from '../../../src/structures/catalog';
import { eventually } from '../../support/eventually';
import { range } from '../../support/keys';
import { useWorkbench } from './workbench';

describe('the inspector, explaining', () => {
  const editor = useWorkbench({ 'workbench.reduceMotion': 'off' });
  const outcome = (text) => editor.inspector.locator('.outcome', { hasText: text }).waitFor();
  const hasCells = (cells) => eventually(async () => assert.equal(await editor.cells(), cells));

  it('works an exercise: steps both ways, a script, undo and redo', async () => {
    await editor.open('sheet.txt', '10, 22, 31, 4, 15');
    await editor.buildStructure('linear-probing');
    await editor.chooseOption('hash', 'division');
    await editor.setOption('cells', '11');
    await hasCells('22 _ _ _ 4 15 _ _ _ 31 10');

    await editor.operate('Insert', '59');
    await hasCells('22 _ _ _ 4 15 59 _ _ 31 10');
    await editor.button('First step').click();
    await outcome('Insert 59.');
    await hasCells('22 _ _ _ 4 15 _ _ _ 31 10');
    await editor.inspector.getByLabel('Speed').selectOption('8');
    await editor.button('Play').click();
    await outcome('59 was inserted');
    await editor.button('Play').waitFor();
    await editor.button('Step back').click();
    await outcome('Put 59 in cell 6');
    assert.match(
      await editor.inspector.locator('.listing [aria-current]').innerText(),
      /^use the first tombstone or empty cell$/,
    );
    await editor.button('Step back').click();
    await hasCells('22 _ _ _ 4 15 _ _ _ 31 10');

    await editor.inspector.getByLabel('Step through').selectOption('build');
    await editor.button('First step').click();
    await hasCells('_ _ _ _ _ _ _ _ _ _ _');
    await editor.inspector.getByLabel('Speed').selectOption('0.5');
    await editor.button('Play').click();
    await hasCells('_ _ _ _ _ _ _ _ _ _ 10');
    await editor.button('Pause').click();
    await editor.button('Play').waitFor();

    await editor.button('Script').click();
    const script = editor.inspector.getByLabel('Operations, one a line');
    await script.fill('insert 88\ninsert x');
    await editor.button('Run script').click();
    await editor.inspector
      .getByRole('alert')
      .getByText(/line 2.*not an integer/)
      .waitFor();
    await script.fill('insert 88\ndelete 4');
    await script.press('Control+Enter');
    await hasCells('22 88 _ _ _ 15 59 _ _ 31 10');
    await editor.button('Undo').click();
    await hasCells('22 _ _ _ 4 15 59 _ _ 31 10');
    await editor.button('Undo').press('Control+Shift+Z');
    await hasCells('22 88 _ _ _ 15 59 _ _ 31 10');
    await editor.setOption('cells', '0');
    await editor.inspector.getByText('The option cells must be').waitFor();
    await editor.button('Undo').click();
    await hasCells('22 88 _ _ _ 15 59 _ _ 31 10');
    await editor.inspector.getByLabel('Structure').selectOption('double-hashing');
    await hasCells('22 _ _ _ 4 15 _ _ _ 31 10');
  });

  it('moves keys visibly, unless motion is reduced', async () => {
    await editor.open('rising.txt', '1, 2');
    await editor.buildStructure('avl-tree');
    const body = editor.inspector.locator('body');
    await body.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (frames, timing) {
        (window.glided ??= []).push(
          frames.transform ? this.querySelector('.key').textContent : 'new',
        );
        return animate.call(this, frames, timing);
      };
    });
    const glidedOnInsert = async (key) => {
      await body.evaluate(() => (window.glided = []));
      await editor.operate('Insert', key);
      await editor.inspector.locator('.canvas .focus', { hasText: key }).waitFor();
      return body.evaluate(() => [...new Set(window.glided)].sort());
    };
    assert.deepEqual(await glidedOnInsert('3'), ['1', '2', 'new']);
    await editor.page.emulateMedia({ reducedMotion: 'reduce' });
    assert.deepEqual(await glidedOnInsert('4'), []);
    await editor.page.emulateMedia({ reducedMotion: null });
  });

  it('exports the picture and its data', async () => {
    await editor.open('odd.txt', '<b>\n=1+1\nplain');
    await editor.buildStructure('treap');
    const exported = async (format) => readFileSync(await editor.exportAs(format, `out.${format}`));
    const [, width] = /^<svg[^>]* width="(\d+)"[^]*&lt;b&gt;/.exec(`${await exported('svg')}`);
    const png = await exported('png');
    assert.deepEqual([png.toString('latin1', 1, 4), png.readUInt32BE(16)], ['PNG', 3 * width]);
    assert.ok(png.length > 5000, 'the picture is not blank');
    assert.match(`${await exported('dot')}`, /^digraph[^]*label="plain/);
    assert.match(`${await exported('csv')}`, /^"'=1\+1",/m);
  });

  it('zooms from the overview to one bucket, searches, and jumps to the worst key', async () => {
    await editor.open('many.txt', range(100_000, (index) => `key${index}`).join('\n'));
    await editor.buildStructure('chaining');
    const overview = editor.inspector.getByText(/^131,072 buckets in rows.*A patch is/);
    const keys = editor.inspector.locator('.canvas [data-action="showKey"]');
    await editor.inspector.locator('.marker.is-worst').first().click();
    await keys.first().waitFor();
    await editor.inspector.locator('.map').press('0');
    await overview.waitFor();
    await editor.inspector.locator('.map').hover();
    await editor.page.mouse.wheel(0, -3500);
    await keys.first().waitFor();
    await editor.button('Fit').click();
    await overview.waitFor();

    await editor.unfold('More');
    await editor.inspector.getByLabel('Key', { exact: true }).fill('Y9999');
    await editor.button('key99997').click();
    await editor.inspector.locator('.canvas .focus', { hasText: 'key99997' }).waitFor();
    const [, longest] = /longest chain (\d+)/.exec(
      await editor.inspector.locator('.figures').innerText(),
    );
    await editor.button('Worst key').click();
    await editor.inspector.getByText('No key takes more probes').waitFor();
    await outcome(`(${longest} probes)`);

    await editor.inspector.getByLabel('Structure').selectOption('perfect-hash');
    await editor.inspector.getByText(/^28,\d+ buckets in rows.*A patch is/).waitFor();
  });

  it('compares structures, and opens one from its row', async () => {
    await editor.open('keywords.txt');
    await editor.command('Keyscope: Compare Structures for Selection');
    const names = editor.inspector.locator('tbody th');
    await names.first().waitFor();
    const early = await names.count();
    await editor.inspector.getByText('For an ordered set').waitFor();
    assert.ok(early < (await names.count()), 'rows arrive one by one');
    await editor.button('bytes a key').click();
    assert.equal(await names.first().innerText(), catalogEntry('sorted-array').title);
    await editor.button('bytes a key').click();
    assert.equal(await names.first().innerText(), 'Quadratic perfect hash');
    await editor.inspector.locator('tbody tr', { hasText: 'treap' }).click();
    await editor.page.getByRole('tab', { name: 'Treap: keywords.txt' }).waitFor();
    await editor.ready();
  });

  it('opens the manual with its pictures, and follows a link', async () => {
    const assertShown = (picture) =>
      eventually(async () => assert.ok(await picture.evaluate((image) => image.naturalWidth)));
    await editor.command('Keyscope: Show Manual');
    await assertShown(editor.inspector.getByAltText('A paused Java program'));
    await editor.inspector.getByRole('link', { name: 'Gallery' }).click();
    await assertShown(editor.inspector.locator('img[src*="gallery/"]').first());
  });

  it('leads through the walkthrough, from the example list to a debugged table', async () => {
    await editor.command('Welcome: Open Walkthrough');
    await editor.page.getByPlaceholder('Select a walkthrough').waitFor();
    await editor.pick('Get Started with Keyscope');
    const press = (name) =>
      editor.page.locator('.getting-started-step.expanded a', { hasText: name }).click();
    const turnTo = async (step) => {
      await editor.page.locator('.getting-started-step', { hasText: step }).first().click();
      const picture = editor.page.locator('.getting-started-media img');
      await eventually(async () =>
        assert.ok(await picture.evaluate((image) => image.naturalWidth)),
      );
    };
    await press('Open Example List');
    await editor.page.getByText('SQL_KEYWORDS').first().waitFor();
    await press('Build Perfect Hash');
    await editor.ready();
    await editor.screenshot('walkthrough');
    await editor.hover("'alter'");
    await editor.page
      .getByRole('tab', { name: 'Minimal perfect hash' })
      .click({ button: 'middle' });
    await turnTo('Inspect a running program');
    await press('Debug Example Program');
    await editor.page.locator('.debug-top-stack-frame-line').waitFor();
    await press('Inspect Variable');
    await editor.pick('table');
    await editor.keyInPicture('user7').waitFor();
    await editor.command('Debug: Stop');
  });
});
