// All open inspectors, and the one server behind them.
import * as vscode from 'vscode';
import type { InspectionState, Subject } from '../protocol/messages';
import { versionOf } from './document-version';
import { InspectorPanel } from './inspector-panel';
import { editorRange } from './ranges';
import { SERVER_CRASHED, ServerConnection } from './server-connection';

export class Inspectors {
  private readonly panels = new Map<number, InspectorPanel>();
  readonly server: ServerConnection;
  private readonly dist: vscode.Uri;
  private nextId = 1;

  constructor(extensionUri: vscode.Uri) {
    this.dist = vscode.Uri.joinPath(extensionUri, 'dist');
    this.server = new ServerConnection(vscode.Uri.joinPath(this.dist, 'server.js').fsPath, {
      onState: (state) => this.route(state),
      onCrash: () => {
        this.panels.forEach((panel) => panel.serverCrashed(SERVER_CRASHED));
        void vscode.window.showErrorMessage(SERVER_CRASHED);
      },
    });
  }

  /** Building the same structure from the same list again reuses its panel. */
  async open(subject: Subject): Promise<void> {
    const existing = [...this.panels.values()].find(({ state }) =>
      isSameInspection(state, subject),
    );
    await (existing ?? this.createPanel(subject)).open(subject);
  }

  /** By id, why a structure cannot take the subject's list. */
  async survey(subject: Subject): Promise<Record<string, string>> {
    return this.server.call('survey', subject, await versionOf(subject));
  }

  async showKey(id: number, line: number, character: number): Promise<void> {
    await this.panels.get(id)?.showKeyAt({ line, character });
  }

  stop(): Promise<void> {
    return this.server.stop();
  }

  createPanel(subject: Subject): InspectorPanel {
    const id = this.nextId++;
    const assets = vscode.Uri.joinPath(this.dist, 'media');
    const panel = new InspectorPanel(id, subject, this.server, assets, () =>
      this.panels.delete(id),
    );
    this.panels.set(id, panel);
    return panel;
  }

  private route(state: InspectionState): void {
    this.panels.get(state.id)?.update(state);
    if (state.status.kind === 'stopped' && state.status.cause === 'crashed') {
      void vscode.window.showErrorMessage(`Keyscope: ${state.status.message}`);
    }
  }
}

function isSameInspection(open: Subject, wanted: Subject): boolean {
  const openRanges = open.selections.map(editorRange).filter((range) => !range.isEmpty);
  const touchesOpen = (range: vscode.Range): boolean =>
    openRanges.some((other) => other.intersection(range));
  const isSameList =
    openRanges.length === 0 || wanted.selections.map(editorRange).some(touchesOpen);
  return open.uri === wanted.uri && open.recipe.structure === wanted.recipe.structure && isSameList;
}
