import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as vscode from 'vscode';
import { eventually } from '../../support/eventually';
import { PerfectHash } from '../../../src/structures';
import {
  closeEverything,
  diagnosticsOf,
  factIn,
  hoverOver,
  inspectorTabs,
  openUntitled,
  select,
} from './editor';

const buildPerfectHash = () => vscode.commands.executeCommand('keyscope.buildPerfectHash');

async function assertSlot(document, key, keys) {
  assert.equal(
    factIn(await hoverOver(document, key), 'slot'),
    String(PerfectHash.build(keys).index(key)),
  );
}

function serverProcessId() {
  const filter = `ParentProcessId = ${process.pid} AND CommandLine LIKE '%dist_server.js%'`;
  const [program, ...args] =
    process.platform === 'win32'
      ? [
          'powershell',
          '-Command',
          `(Get-CimInstance Win32_Process -Filter "${filter} AND Name <> 'powershell.exe'").ProcessId`,
        ]
      : ['pgrep', '-P', String(process.pid), '-f', 'dist/server.js'];
  const id = Number(execFileSync(program, args, { encoding: 'utf8' }));
  assert.ok(id > 0, 'There is not exactly one server.');
  return id;
}

describe('building from a selection', () => {
  afterEach(closeEverything);

  it('opens the inspector beside an untitled file, and hovers hits and misses', async () => {
    const editor = await openUntitled('words = ["red", "green", "blue"]\nother = "pink"', 'python');
    select(editor, '[', ']');
    await buildPerfectHash();
    await eventually(() => assertSlot(editor.document, 'green', ['red', 'green', 'blue']));
    assert.deepEqual(
      inspectorTabs().map(({ group }) => group.viewColumn),
      [2],
    );
    assert.match(await hoverOver(editor.document, 'pink'), /misses[^]*bucket `0`/);
    assert.equal(await hoverOver(editor.document, 'other'), '');
  });

  it('is silent where nothing was built, and after the inspector is closed', async () => {
    const built = (await openUntitled('red\ngreen')).document;
    await buildPerfectHash();
    await eventually(() => assertSlot(built, 'red', ['red', 'green']));
    assert.equal(await hoverOver((await openUntitled('red\ngreen')).document, 'red'), '');
    await vscode.window.tabGroups.close(inspectorTabs());
    await eventually(async () => assert.equal(await hoverOver(built, 'red'), ''));
  });

  it('rebuilds on an edit, and never hovers a stale place', async () => {
    const keys = ['key0.', 'key1.'];
    const editor = await openUntitled(keys.join('\n'));
    await buildPerfectHash();
    await eventually(() => assertSlot(editor.document, 'key0.', keys));
    for (let round = 2; round < 8; round++) {
      keys.push(`key${round}.`);
      await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), `${keys.at(-1)}\n`));
      const slot = factIn(await hoverOver(editor.document, 'key0.'), 'slot');
      assert.ok([undefined, String(PerfectHash.build(keys).index('key0.'))].includes(slot));
    }
    await eventually(() => assertSlot(editor.document, 'key7.', keys));
  });

  it('marks a repeat, and points to the first', async () => {
    const { document } = await openUntitled('red\ngreen\nred');
    await buildPerfectHash();
    await eventually(() => {
      const [{ range, relatedInformation }] = diagnosticsOf(document.uri);
      assert.deepEqual([range.start.line, relatedInformation[0].location.range.start.line], [2, 0]);
    });
  });

  it('shows slots as inlay hints when the setting is on', async () => {
    const { document } = await openUntitled('red, green');
    const everything = new vscode.Range(0, 0, 1, 0);
    const hints = async () =>
      (
        await vscode.commands.executeCommand(
          'vscode.executeInlayHintProvider',
          document.uri,
          everything,
        )
      ).map(({ label }) => label);
    const setHints = (value) =>
      vscode.workspace.getConfiguration('keyscope').update('inlayHints.enabled', value, true);
    await buildPerfectHash();
    await eventually(() => assertSlot(document, 'red', ['red', 'green']));
    assert.deepEqual(await hints(), []);
    await setHints(true);
    const hash = PerfectHash.build(['red', 'green']);
    await eventually(async () =>
      assert.deepEqual(await hints(), [`slot ${hash.index('red')}`, `slot ${hash.index('green')}`]),
    );
    await setHints(undefined);
  });

  it('follows edits in a document so large that it is sent in pieces', async () => {
    const keys = Array.from({ length: 50_000 }, (_, index) => `key${index}x`);
    const document = await vscode.workspace.openTextDocument({ content: keys.join('\n') });
    const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'early\n'));
    await buildPerfectHash();
    await eventually(() => assertSlot(document, 'key49999x', ['early', ...keys]));
    await editor.edit((edit) => edit.insert(new vscode.Position(30_000, 0), 'late\n'));
    await eventually(() => assertSlot(document, 'late', ['early', 'late', ...keys]));
  });

  it('builds the structure that a key binding names', async () => {
    const { document } = await openUntitled('10 22 37');
    await vscode.commands.executeCommand('keyscope.buildStructure', 'chaining');
    await eventually(async () =>
      assert.match(await hoverOver(document, '22'), /Chaining.*`22` is in the set/),
    );
  });

  it('works again after the server is killed', async () => {
    const { document } = await openUntitled('red\ngreen');
    await buildPerfectHash();
    await eventually(() => assertSlot(document, 'red', ['red', 'green']));
    process.kill(serverProcessId(), 'SIGKILL');
    await eventually(async () => assert.equal(await hoverOver(document, 'red'), ''));
    await buildPerfectHash();
    await eventually(() => assertSlot(document, 'red', ['red', 'green']));
    assert.equal(inspectorTabs().length, 1);
  });
});
