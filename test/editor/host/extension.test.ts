import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../../support/eventually';
import { closeEverything } from './editor';

describe('the extension', () => {
  afterEach(closeEverything);

  it('registers every command that it lists', async () => {
    const extension = vscode.extensions.getExtension('keyscope.keyscope');
    await extension.activate();
    const registered = await vscode.commands.getCommands();
    const listed = extension.packageJSON.contributes.commands.map(({ command }) => command);
    assert.deepEqual(
      listed.filter((command) => !registered.includes(command)),
      [],
    );
  });

  it('opens its manual', async () => {
    await vscode.commands.executeCommand('keyscope.showManual');
    await eventually(() =>
      assert.equal(vscode.window.tabGroups.activeTabGroup.activeTab?.label, 'Preview README.md'),
    );
  });
});
