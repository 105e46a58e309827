// The extension's entry point. It runs whenever debugging starts or source code opens, so it only
// registers and listens. All else is in `deferred-features.ts`, a bundle that the first use loads.
// This bundle imports from `vscode` by name: each `import *` copies the whole API, in a millisecond.
import { commands, type ExtensionContext, window } from 'vscode';
import { PAGES, type Remembered } from '../protocol/panels';
import { FEATURE_COMMANDS } from './command-ids';
import { showManual } from './commands/manual';
import { SessionTracker } from './debugging/tracker';
import type { Features } from './deferred-features';
import { GeneratedFiles } from './generated-files';
import { DeferredEditor } from './panels/deferred-editor';
import { SAVED_VIEW_TYPE, viewTypeOf } from './panels/view-types';

let loaded: Promise<Features> | undefined;

export function activate(context: ExtensionContext): void {
  const tracker = new SessionTracker();
  const features = (): Promise<Features> =>
    (loaded ??= import('./deferred-features').then(({ startFeatures }) =>
      startFeatures(context, tracker),
    ));

  context.subscriptions.push(
    tracker,
    new GeneratedFiles(async (file) => (await features()).freshnessOf(file)),
    commands.registerCommand('keyscope.showManual', () => showManual(context)),
    ...FEATURE_COMMANDS.map((id) =>
      commands.registerCommand(id, async (...args: never[]) =>
        (await features()).commands[id](...args),
      ),
    ),
    window.registerCustomEditorProvider(
      SAVED_VIEW_TYPE,
      new DeferredEditor(async () => (await features()).savedEditor),
      { webviewOptions: { retainContextWhenHidden: true } },
    ),
    ...PAGES.map((page) =>
      window.registerWebviewPanelSerializer(viewTypeOf(page), {
        deserializeWebviewPanel: async (panel, remembered: Remembered | undefined) =>
          (await features()).restore(page, panel, remembered ?? {}),
      }),
    ),
  );
}

export async function deactivate(): Promise<void> {
  await (await loaded)?.stop();
}
