// The commands that work on a selection or a file.
import path from 'node:path';
import * as vscode from 'vscode';
import type { Subject } from '../../protocol/messages';
import { DEFAULT_STRUCTURE } from '../../structures/catalog';
import { exportLookup } from './export-command';
import type { Inspectors } from '../panels/inspectors';
import { plainRange } from '../ranges';
import { pickStructure } from './structure-picker';

type Target = Omit<Subject, 'recipe'>;

function targetAt(uri: vscode.Uri): Target {
  return { uri: uri.toString(), name: path.posix.basename(uri.path), selections: [] };
}

/** A file is read from disk, in its own encoding, unless the editor has unsaved changes to it. */
function fileTarget(uri: vscode.Uri): Target {
  const open = vscode.workspace.textDocuments.find(
    (document) => document.uri.toString() === uri.toString(),
  );
  return {
    ...targetAt(uri),
    path: uri.scheme === 'file' && !open?.isDirty ? uri.fsPath : undefined,
  };
}

export function targetIn(editor: vscode.TextEditor): Target {
  return { ...targetAt(editor.document.uri), selections: editor.selections.map(plainRange) };
}

function selectedTarget(): Target | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const isFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  if (!vscode.window.activeTextEditor && isFile) {
    // It is a saved inspection, or so large that the editor keeps it from extensions.
    return fileTarget(input.uri);
  }
  // With an inspector in front, the list is in the editor beside it.
  const editor = vscode.window.activeTextEditor ?? vscode.window.visibleTextEditors[0];
  if (!editor) {
    void vscode.window.showInformationMessage(
      'Keyscope: open a file and select a list of keys first.',
    );
    return undefined;
  }
  return targetIn(editor);
}

export function withRecipe(target: Target, structure: string): Subject {
  return { ...target, recipe: { structure, options: {}, choices: {}, history: [] } };
}

/** Beside the list, which need not be in the group that has the focus. */
function columnBeside({ uri }: Target): vscode.ViewColumn {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const column = editors.find((editor) => editor?.document.uri.toString() === uri)?.viewColumn;
  return column === undefined ? vscode.ViewColumn.Beside : column + 1;
}

/** Without a `file`, the selection is read. */
export async function build(
  inspectors: Inspectors,
  structure?: string,
  file?: vscode.Uri,
): Promise<void> {
  const target = file ? fileTarget(file) : selectedTarget();
  if (target) {
    await buildFrom(inspectors, target, structure);
  }
}

/** Without a `structure`, the user picks one. */
export async function buildFrom(
  inspectors: Inspectors,
  target: Target,
  structure?: string,
): Promise<void> {
  const id =
    structure ?? (await pickStructure(inspectors.survey(withRecipe(target, DEFAULT_STRUCTURE))));
  if (id) {
    await inspectors.open(withRecipe(target, id), columnBeside(target));
  }
}

export async function exportSelection({ server }: Inspectors): Promise<void> {
  const target = selectedTarget();
  if (target) {
    await exportLookup(server, withRecipe(target, DEFAULT_STRUCTURE));
  }
}

export function compareSelection(inspectors: Inspectors): void {
  const target = selectedTarget();
  if (target) {
    inspectors.compare(withRecipe(target, DEFAULT_STRUCTURE), columnBeside(target));
  }
}
