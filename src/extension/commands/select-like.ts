// Select Keys Like These: sends the examples to a worker, and selects what it finds.
import * as vscode from 'vscode';
import type { LikeKeys } from '../../protocol/messages';
import { messageOf } from '../../protocol/rpc';
import { countOf, formatNumber } from '../../wording/wording';
import { DEFAULT_STRUCTURE } from '../../structures/catalog';
import { withoutLinks } from '../notifications';
import type { Inspectors } from '../panels/inspectors';
import { editorRange } from '../ranges';
import { buildFrom, targetIn, withRecipe } from './build-commands';

const DEFAULT_CURSOR_LIMIT = 10_000;
const BUILD_HASH = 'Build Perfect Hash';
const BUILD_OTHER = 'Build Structure…';

function find({ server }: Inspectors, editor: vscode.TextEditor): Thenable<LikeKeys> {
  const { document } = editor;
  const subject = withRecipe(targetIn(editor), DEFAULT_STRUCTURE);
  const limit = vscode.workspace
    .getConfiguration('editor', document)
    .get('multiCursorLimit', DEFAULT_CURSOR_LIMIT);
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Keyscope: looking for keys' },
    () => server.call('keysLike', subject, document.version, limit),
  );
}

/** The key at the primary cursor stays primary, so that the editor does not scroll away. */
function select(editor: vscode.TextEditor, { ranges }: LikeKeys): void {
  const selections = ranges
    .map(editorRange)
    .map(({ start, end }) => new vscode.Selection(start, end));
  const primary = selections.findIndex((selection) => selection.intersection(editor.selection));
  editor.selections = [...selections.splice(Math.max(0, primary), 1), ...selections];
}

function announce({ ranges, total, rule }: LikeKeys): Thenable<string | undefined> {
  const buttons = [BUILD_HASH, BUILD_OTHER];
  if (ranges.length === total) {
    const message = `Keyscope selected ${countOf(total, 'key')}: ${withoutLinks(rule)}.`;
    return vscode.window.showInformationMessage(message, ...buttons);
  }
  const message =
    `Keyscope selected only ${formatNumber(ranges.length)} of ${countOf(total, 'key')}, ` +
    `as editor.multiCursorLimit allows no more: ${withoutLinks(rule)}.`;
  return vscode.window.showWarningMessage(message, ...buttons);
}

/** A click may have cleared the selections by the time of the answer, so they are kept. */
async function offerToBuild(
  inspectors: Inspectors,
  editor: vscode.TextEditor,
  found: LikeKeys,
): Promise<void> {
  const { document } = editor;
  const { version } = document;
  const target = { ...targetIn(editor), selections: found.ranges };
  const button = await announce(found);
  if (button && (document.isClosed || document.version !== version)) {
    void vscode.window.showWarningMessage('Keyscope: The text has changed. Select the keys again.');
  } else if (button) {
    await buildFrom(inspectors, target, button === BUILD_HASH ? DEFAULT_STRUCTURE : undefined);
  }
}

export async function selectKeysLikeThese(inspectors: Inspectors): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) {
    void vscode.window.showInformationMessage(
      'Keyscope: Select two or three keys in a file first.',
    );
    return;
  }
  const snapshot = (): string => JSON.stringify([editor.document.version, targetIn(editor)]);
  const before = snapshot();
  try {
    const found = await find(inspectors, editor);
    // A user who has moved on must not find ten thousand cursors under the next keystroke.
    if (snapshot() === before) {
      select(editor, found);
      void offerToBuild(inspectors, editor, found);
    }
  } catch (error) {
    void vscode.window.showWarningMessage(`Keyscope: ${withoutLinks(messageOf(error))}`);
  }
}
