// The packaged extension, installed in a clean editor and used as a person would.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { PerfectHash } from '../../../src/structures';
import { keyscope, keyscopeJson } from '../../support/cli';
import { eventually } from '../../support/eventually';
import { range } from '../../support/keys';
import { useWorkbench } from './workbench';

const keywords = readFileSync('examples/keywords.txt', 'utf8').trim().split('\n');

describe('the inspector', () => {
  const editor = useWorkbench({
    'keyscope.export.functionName': 'find_keyword',
    'keyscope.export.ignoreCase': true,
  });

  /** Every key in the picture with the slot beside it. */
  function drawnSlots() {
    return editor.inspector
      .locator('.canvas [data-action="showKey"]')
      .evaluateAll((chips) =>
        chips.map((chip) => ['.key', '.note'].map((part) => chip.querySelector(part).textContent)),
      );
  }

  async function assertHoverAgreesWithCli(hover, file, key) {
    const [{ facts, probes }] = keyscopeJson([
      'explain',
      path.join(editor.workspace, file),
      key,
    ]).lookups;
    const expected = `hash ${facts.hash} · bucket ${facts.bucket} · slot ${facts.slot} · probes ${probes}`;
    assert.ok((await hover.innerText()).includes(expected), await hover.innerText());
  }

  it('draws a correct perfect hash of an array, hovers, and leads back to the source', async () => {
    await editor.open('keywords.ts');
    await editor.goTo(5, 3);
    await editor.buildPerfectHash();
    const hash = PerfectHash.build(keywords);
    assert.deepEqual(
      (await drawnSlots()).sort(),
      keywords.map((key) => [key, `→${hash.index(key)}`]).sort(),
    );
    await editor.unfold('More');
    assert.match(
      await editor.inspector.locator('.figures').innerText(),
      /bits\/key.*limit 1.443[^]*build time/,
    );
    await editor.inspector.getByText('Buckets by number of keys').waitFor();

    const hover = await editor.hover("'commit'");
    await assertHoverAgreesWithCli(hover, 'keywords.ts', 'commit');
    await hover.getByText('Show in inspector').click();
    await editor.inspector.locator('.canvas .focus', { hasText: 'commit' }).waitFor();

    await editor.keyInPicture('when').click();
    await editor.command('View: Focus First Editor Group');
    await editor.page.getByText('Ln 23, Col 9 (6 selected)').waitFor();
  });

  it('rebuilds when the seed or the structure changes', async () => {
    await editor.open('keywords.txt');
    await editor.page.locator('.view-line').first().click({ button: 'right' });
    await editor.menuItem('Build Perfect Hash from Selection');
    await editor.ready();
    await editor.setOption('seed', '42');
    const slot = PerfectHash.build(keywords, { seed: 42 }).index('add');
    await editor.inspector
      .locator('.canvas g', { hasText: new RegExp(`^add→${slot}add$`) })
      .waitFor();

    await editor.setOption('load', '3');
    await editor.inspector.getByText('The option load must be a number from 0.5').waitFor();
    await editor.inspector.getByLabel('Structure').selectOption('chaining');
    await editor.unfold('More');
    await editor.inspector.getByText('longest chain').waitFor();
    await editor.operate('Insert', 'banana');
    await editor.inspector.locator('.canvas .focus', { hasText: 'banana' }).waitFor();

    await editor.inspector.getByLabel('Export').selectOption('python');
    await editor.page
      .locator('.notification-toast', { hasText: 'The code leaves out your 1 operation.' })
      .waitFor();
    await editor.screenshot('export-warning');
    await editor.page.getByRole('button', { name: 'Show It' }).click();
    await editor.inspector.getByText('bytes of tables').waitFor();
    await editor.screenshot('keyword-table');
    await editor.command('Notifications: Clear All Notifications');
  });

  it('warns in a generated file whose list has changed, and writes it again', async () => {
    const [list, output] = ['colours.txt', 'colours.h'].map((name) =>
      path.join(editor.workspace, name),
    );
    writeFileSync(list, 'red\ngreen\n');
    keyscope(['export', list, '--lang', 'c', '-o', output]);
    writeFileSync(list, 'red\ngreen\nblue\n');
    await editor.open('colours.h');
    const squiggle = editor.page.locator('.squiggly-warning').first();
    await squiggle.waitFor();
    await editor.goTo(3, 9);
    await editor.command('Show or Focus Hover');
    await editor.page.getByText('colours.txt now gives other code, of 3 keys').first().waitFor();
    await editor.screenshot('stale');
    await editor.command('Auto Fix');
    await editor.page
      .locator('.view-lines')
      .getByText(/of\s3\skeys/)
      .waitFor();
    await squiggle.waitFor({ state: 'detached' });
  });

  it('exports code in the language of the source, and from the Export menu', async () => {
    await editor.open('keywords.ts');
    await editor.goTo(5, 3);
    await editor.command('Keyscope: Export Lookup Code');
    const first = editor.page.locator('.quick-input-list .monaco-list-row.focused');
    await first.getByText('TypeScript').waitFor();
    await editor.page.keyboard.press('Enter');
    const code = editor.page.locator('.monaco-editor[data-uri^="untitled"] .view-lines');
    await code.getByText(/keyscope\sexport\skeywords.ts.*--lang\sts/).waitFor();

    await editor.open('keywords.ts');
    await editor.buildPerfectHash();
    await editor.screenshot('export-menu');
    await editor.inspector.getByLabel('Export').selectOption('rust');
    await code.getByText(/keyscope\sexport\skeywords.ts.*--lang\srust/).waitFor();
    await code.getByText('FIND_KEYWORD_KEYS').first().waitFor();
    await editor.screenshot('export');
    assert.equal(await editor.tabs('Code generated by Keyscope').count(), 2);
  });

  it('exports with the name and options in the settings', async () => {
    await editor.open('keywords.txt');
    await editor.command('Keyscope: Export Lookup Code');
    await editor.page.getByPlaceholder('Pick the language of the lookup code').waitFor();
    await editor.pick('Python');
    await editor.page
      .locator('.monaco-editor[data-uri^="untitled"] .view-lines')
      .getByText(/--name\sfind_keyword\s--ignore-case/)
      .waitFor();
  });

  it('offers the declared type for values that are code', async () => {
    await editor.open('ops.c', 'struct op ops[] = {\n{"add", ADD, 2},\n{"neg", NEG, 1}};\n');
    await editor.command('Keyscope: Export Lookup Code');
    await editor.page.getByPlaceholder('Pick the language of the lookup code').waitFor();
    await editor.page.keyboard.press('Enter');
    await editor.page.getByText('Values such as "ADD, 2"').waitFor();
    await editor.screenshot('value-type');
    await editor.page.keyboard.press('Enter');
    await editor.page
      .locator('.monaco-editor[data-uri^="untitled"] .view-lines')
      .getByText(/--value-type\s'struct\sop'/)
      .waitFor();
  });

  it('offers the catalog by family', async () => {
    await editor.open('exercise.txt');
    await editor.command('Keyscope: Build Structure from Selection');
    await editor.page.locator('.quick-input-list').getByText('Static hashing').waitFor();
    await editor.pick('fks');
    await editor.unfold('More');
    await editor.inspector.getByText('first-level tries').waitFor();
  });

  it('shows markup in keys as typed', async () => {
    const keys = ['<img src=x>', '[a](command:x)', '__proto__', '`$(zap)` **b**'];
    await editor.open('markup.txt', keys.join('\n'));
    await editor.buildPerfectHash();
    assert.deepEqual((await drawnSlots()).map(([key]) => key).sort(), keys.toSorted());
    await editor.keyInPicture(keys[0]).click();
    await editor.inspector.locator('.outcome', { hasText: keys[0] }).waitFor();
    assert.equal(await editor.inspector.locator('img').count(), 0);
    for (const [line, key] of keys.entries()) {
      const hover = await editor.hoverAt(line + 1, 2);
      assert.ok((await hover.innerText()).includes(`${key} is in the set`));
      assert.ok((await hover.innerText()).includes(`holds "${key}"`));
      assert.deepEqual(await hover.locator('a, img, .codicon').allInnerTexts(), [
        'Show in inspector',
      ]);
    }
    const policy = await editor.inspector.locator('meta[http-equiv]').getAttribute('content');
    assert.match(policy, /^default-src 'none'; script-src 'nonce-[^ ]+';/);
  });

  it('draws the whole word list', async () => {
    const content = readFileSync('/usr/share/dict/american-english-insane', 'utf8');
    await editor.open('words.txt', content);
    await editor.buildPerfectHash();
    await editor.inspector.getByText('663,473 strings').waitFor();
    const hash = PerfectHash.build(content.trimEnd().split('\n'));
    await editor.command('Notifications: Clear All Notifications');
    async function assertSlots(fewest) {
      const drawn = (await drawnSlots()).filter(([key]) => !key.endsWith('…'));
      assert.ok(drawn.length > fewest, `${drawn.length} keys`);
      drawn.forEach(([key, note]) => assert.equal(note, `→${hash.index(key)}`));
    }
    await editor.button('Close-up').click();
    await eventually(() => assertSlots(100));
    await editor.button('Map').click();
    await editor.operate('Find', 'zebra');
    await editor.inspector.locator('.map .focus', { hasText: 'zebra' }).waitFor();
    await assertSlots(10);
    await assertHoverAgreesWithCli(await editor.hoverAt(3, 2), 'words.txt', content.split('\n')[2]);
  });

  it('shows the progress of a long build, and cancels it', async () => {
    await editor.open('many.txt', range(1_000_000).join('\n'));
    await editor.buildStructure('fks');
    await editor.chooseOption('hash', 'dot-product');
    await editor.page.locator('.notification-toast', { hasText: 'Keyscope' }).waitFor();
    await editor.inspector.getByRole('button', { name: 'Cancel' }).click();
    await editor.inspector.getByText('The build was cancelled.').waitFor();
    await editor.inspector.getByLabel('Structure').selectOption('perfect-hash');
    await editor.ready();
  });
});
