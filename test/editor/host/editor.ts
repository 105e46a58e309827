// Helpers for tests that run inside the extension host.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** Each gets a name of its own: the editor can hand out a closed "Untitled-1" again, text and all. */
export async function openUntitled(content, language = 'plaintext') {
  const empty = await vscode.workspace.openTextDocument(
    vscode.Uri.parse(`untitled:${randomUUID()}`),
  );
  const document = await vscode.languages.setTextDocumentLanguage(empty, language);
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), content));
  return editor;
}

export function positionOf(document, text) {
  assert.ok(document.getText().includes(text), `${document.uri} holds "${document.getText()}"`);
  return document.positionAt(document.getText().indexOf(text) + 1);
}

export function select(editor, first, last) {
  const text = editor.document.getText();
  const ends = [text.indexOf(first), text.indexOf(last) + last.length];
  editor.selection = new vscode.Selection(
    ...ends.map((offset) => editor.document.positionAt(offset)),
  );
}

/** Keyscope's hover over `text`, or ''. */
export async function hoverOver(document, text) {
  const hovers = await vscode.commands.executeCommand(
    'vscode.executeHoverProvider',
    document.uri,
    positionOf(document, text),
  );
  const texts = hovers.flatMap(({ contents }) => contents.map(({ value }) => value));
  return texts.filter((value) => value.includes('Show in inspector')).join('\n');
}

export const factIn = (hover, name) => new RegExp(`${name} \`([^\`]*)\``).exec(hover)?.[1];

export function inspectorTabs() {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter(({ input }) => input?.viewType?.includes('keyscope'));
}

export const diagnosticsOf = (uri) =>
  vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Keyscope');

export async function closeEverything() {
  await vscode.window.tabGroups.close(inspectorTabs());
  while (vscode.window.tabGroups.all.some((group) => group.tabs.length > 0)) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await vscode.commands.executeCommand('workbench.action.focusNextGroup');
  }
}
