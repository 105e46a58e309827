// All that waits for the first use. The extension host only routes; it never reads keys or builds.
import * as vscode from 'vscode';
import type { FileFreshness, GeneratedFile } from '../protocol/exporting';
import { SHOW_KEY_COMMAND } from '../protocol/messages';
import type { Page, Remembered } from '../protocol/panels';
import { catalogEntry, DEFAULT_STRUCTURE } from '../structures/catalog';
import { SAVE_PROFILE_COMMAND, SHOW_COSTLY_KEY_COMMAND } from '../wording/profile-hover';
import type { FeatureCommand } from './command-ids';
import { build, compareSelection, exportSelection } from './commands/build-commands';
import { debugExample, openExampleList } from './commands/examples';
import { selectKeysLikeThese } from './commands/select-like';
import { Debugging } from './debugging/debugging';
import type { SessionTracker } from './debugging/tracker';
import type { VariableTarget } from './debugging/variable-picker';
import { Inspectors } from './panels/inspectors';
import { SavedEditor } from './panels/saved-editor';

export interface Features {
  commands: Record<FeatureCommand, (...args: never[]) => unknown>;
  savedEditor: vscode.CustomEditorProvider;
  freshnessOf(file: GeneratedFile): Promise<FileFreshness>;
  restore(page: Page, panel: vscode.WebviewPanel, remembered: Remembered): Promise<void>;
  stop(): Promise<void>;
}

export function startFeatures(context: vscode.ExtensionContext, tracker: SessionTracker): Features {
  const all = new Inspectors(context.extensionUri);
  const debugging = new Debugging(all, tracker, context);
  context.subscriptions.push(
    all.tint,
    vscode.window.onDidChangeTextEditorSelection((change) => all.followCursor(change)),
  );
  return {
    commands: {
      'keyscope.buildPerfectHash': () => build(all, DEFAULT_STRUCTURE),
      // A key binding can name the structure. A menu passes the file instead.
      'keyscope.buildStructure': (id?: unknown) =>
        build(all, typeof id === 'string' ? catalogEntry(id).id : undefined),
      'keyscope.buildPerfectHashFromFile': (file: vscode.Uri) =>
        build(all, DEFAULT_STRUCTURE, file),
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
    },
    savedEditor: new SavedEditor(all),
    freshnessOf: (file) => all.server.call('freshnessOf', file),
    restore: (page, panel, remembered) => all.restore(page, panel, remembered),
    stop: () => all.stop(),
  };
}
