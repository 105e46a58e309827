// The extension's entry point. The extension host only routes; it never reads keys or builds.
import * as vscode from 'vscode';
import { SHOW_KEY_COMMAND } from '../protocol/messages';
import { PAGES, type Remembered } from '../protocol/panels';
import { SAVE_PROFILE_COMMAND, SHOW_COSTLY_KEY_COMMAND } from '../wording/profile-hover';
import { catalogEntry, DEFAULT_STRUCTURE } from '../structures/catalog';
import { build, compareSelection, exportSelection } from './commands/build-commands';
import { Debugging } from './debugging/debugging';
import type { VariableTarget } from './debugging/variable-picker';
import { debugExample, openExampleList } from './commands/examples';
import { GeneratedFiles } from './generated-files';
import { Inspectors } from './panels/inspectors';
import { SAVED_VIEW_TYPE } from './commands/save-file';
import { selectKeysLikeThese } from './commands/select-like';
import { SavedEditor } from './panels/saved-editor';
import { viewTypeOf } from './panels/webview-link';

let inspectors: Inspectors | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const all = new Inspectors(context.extensionUri);
  inspectors = all;
  const debugging = new Debugging(all, context);
  const commands = {
    'keyscope.buildPerfectHash': () => build(all, DEFAULT_STRUCTURE),
    // A key binding can name the structure. A menu passes the file instead.
    'keyscope.buildStructure': (id?: unknown) =>
      build(all, typeof id === 'string' ? catalogEntry(id).id : undefined),
    'keyscope.buildPerfectHashFromFile': (file: vscode.Uri) => build(all, DEFAULT_STRUCTURE, file),
    'keyscope.buildStructureFromFile': (file: vscode.Uri) => build(all, undefined, file),
    'keyscope.compare': () => compareSelection(all),
    'keyscope.selectKeysLikeThese': () => selectKeysLikeThese(all),
    'keyscope.showExperiments': () => all.showExperiments(),
    'keyscope.openExample': () => openExampleList(context),
    'keyscope.debugExample': () => debugExample(context),
    'keyscope.exportCode': () => exportSelection(all),
    'keyscope.inspectVariable': (target?: VariableTarget) => debugging.inspect(target),
    'keyscope.profileVariable': (target?: VariableTarget) => debugging.profile(target),
    'keyscope.stopProfiling': () => debugging.stopProfiling(),
    'keyscope.clearProfile': () => debugging.clearProfiles(),
    [SAVE_PROFILE_COMMAND]: (expression?: string) => debugging.saveProfile(expression),
    [SHOW_COSTLY_KEY_COMMAND]: (expression: string, key: string) =>
      debugging.showCostlyKey(expression, key),
    [SHOW_KEY_COMMAND]: (id: number, line: number, character: number) =>
      all.showKey(id, line, character),
  };
  for (const [id, run] of Object.entries(commands)) {
    context.subscriptions.push(vscode.commands.registerCommand(id, run));
  }
  context.subscriptions.push(
    all.tint,
    vscode.window.onDidChangeTextEditorSelection((change) => all.followCursor(change)),
    new GeneratedFiles(all.server),
    vscode.window.registerCustomEditorProvider(SAVED_VIEW_TYPE, new SavedEditor(all), {
      webviewOptions: { retainContextWhenHidden: true },
    }),
    ...PAGES.map((page) =>
      vscode.window.registerWebviewPanelSerializer(viewTypeOf(page), {
        deserializeWebviewPanel: (panel, remembered: Remembered | undefined) =>
          all.restore(page, panel, remembered ?? {}),
      }),
    ),
  );
}

export async function deactivate(): Promise<void> {
  await inspectors?.stop();
}
