// All open inspectors, and the one server behind them.
import * as vscode from 'vscode';
import type { InspectionState, Subject } from '../../protocol/messages';
import type { Page, Remembered } from '../../protocol/panels';
import { versionOf } from '../document-version';
import { KeyTint } from '../key-tint';
import { InspectorPanel, type PanelSurroundings } from './inspector-panel';
import { editorRange, plainRange } from '../ranges';
import { showReport } from './report-panel';
import { SERVER_CRASHED, ServerConnection } from '../server-connection';
import { createWebviewPanel } from './webview-link';

export class Inspectors implements PanelSurroundings {
  private readonly panels = new Map<number, InspectorPanel>();
  readonly server: ServerConnection;
  readonly tint: KeyTint;
  private nextId = 1;

  constructor(extensionUri: vscode.Uri) {
    const serverModule = vscode.Uri.joinPath(extensionUri, 'dist', 'server.js').fsPath;
    this.server = new ServerConnection(serverModule, {
      onState: (state) => this.route(state),
      onCrash: () => {
        this.panels.forEach((panel) => panel.serverCrashed(SERVER_CRASHED));
        void vscode.window.showErrorMessage(SERVER_CRASHED);
      },
    });
    this.tint = new KeyTint(this.server);
  }

  /** Building the same structure from the same list again reuses its panel. */
  async open(subject: Subject, column = vscode.ViewColumn.Beside): Promise<void> {
    const existing = [...this.panels.values()].find(
      ({ role, state }) => role === 'list' && isSameInspection(state, subject),
    );
    existing?.bringToFront();
    await (existing ?? this.createPanel(subject, column)).open(subject);
  }

  compare(subject: Subject, column = vscode.ViewColumn.Beside): void {
    const panel = createWebviewPanel('comparison', `Compare: ${subject.name}`, column);
    showReport(this.nextId++, panel, this, subject);
  }

  showExperiments(): void {
    const panel = createWebviewPanel('experiments', 'Experiments', vscode.ViewColumn.Active);
    showReport(this.nextId++, panel, this);
  }

  /** After a reload of the window. The panel of a variable has lost its program, and closes. */
  async restore(page: Page, panel: vscode.WebviewPanel, { subject }: Remembered): Promise<void> {
    if (page !== 'experiments' && !subject) {
      panel.dispose();
    } else if (page === 'inspector' && subject) {
      await this.adopt(subject, panel).open(subject);
    } else {
      showReport(this.nextId++, panel, this, subject);
    }
  }

  followCursor({ textEditor, selections }: vscode.TextEditorSelectionChangeEvent): void {
    const uri = textEditor.document.uri.toString();
    for (const panel of this.panels.values()) {
      if (panel.role === 'list' && panel.state.uri === uri && panel.state.status.kind === 'ready') {
        void panel.pointAt(selections.map(plainRange));
      }
    }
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

  createPanel(subject: Subject, column = vscode.ViewColumn.Beside): InspectorPanel {
    return this.adopt(subject, createWebviewPanel('inspector', subject.name, column));
  }

  adopt(subject: Subject, webviewPanel: vscode.WebviewPanel): InspectorPanel {
    const id = this.nextId++;
    const panel = new InspectorPanel(id, subject, webviewPanel, this);
    this.panels.set(id, panel);
    webviewPanel.onDidDispose(() => this.panels.delete(id));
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
