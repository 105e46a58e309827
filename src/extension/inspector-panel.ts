// One inspector tab. It passes the webview's calls on to the server, and the server's states back.
import * as vscode from 'vscode';
import type { Position, Range } from '../keys/lines';
import type {
  InspectionState,
  ListOption,
  PanelApi,
  PanelMessage,
  Recipe,
  Status,
  Subject,
  WebviewMessage,
} from '../protocol/messages';
import type { Captures } from '../protocol/captures';
import type { DebugAction, DebugState } from '../protocol/debugging';
import { answer, messageOf, type Implementation } from '../protocol/rpc';
import { catalogEntry } from '../structures/catalog';
import { BuildProgress } from './build-progress';
import { versionOf } from './document-version';
import { exportLookup } from './export-command';
import { withoutIcons } from './quick-pick';
import { editorRange } from './ranges';
import type { ServerConnection } from './server-connection';
import { webviewPage } from './webview-page';

const STARTING: Status = { kind: 'working', phase: 'Reading keys' };

/** The other end of a panel that shows a variable of a debugged program. */
export interface PanelOwner {
  readonly debugState: DebugState;
  /** Sends the stop that is shown to the server again. */
  show(): void;
  act(action: DebugAction): Promise<void>;
  onConfigure(changes: Partial<Recipe>): void;
  dispose(): void;
}

export class InspectorPanel {
  owner: PanelOwner | undefined;
  state: InspectionState;

  private readonly panel: vscode.WebviewPanel;
  private readonly progress = new BuildProgress(() => void this.api.cancel());
  private readonly sourceColumn = vscode.window.activeTextEditor?.viewColumn;
  /** The server has an inspection for this panel. It loses them all when it crashes. */
  private isOpenOnServer = false;
  private isDisposed = false;

  constructor(
    readonly id: number,
    subject: Subject,
    private readonly server: ServerConnection,
    assets: vscode.Uri,
    onDispose: () => void,
  ) {
    this.state = { ...subject, id, status: STARTING, revision: 0 };
    this.panel = vscode.window.createWebviewPanel(
      'keyscope.inspector',
      subject.name,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [assets] },
    );
    this.panel.webview.html = webviewPage(this.panel.webview, assets);
    this.panel.webview.onDidReceiveMessage(async (call: WebviewMessage) => {
      this.post(await answer<PanelApi>(this.api, call));
    });
    this.panel.onDidDispose(() => {
      this.isDisposed = true;
      this.owner?.dispose();
      this.progress.dispose();
      this.closeOnServer();
      onDispose();
    });
  }

  /** Builds `subject` in this panel, in place of what it showed. */
  async open(subject: Subject): Promise<void> {
    this.update({ ...subject, id: this.id, status: STARTING, summary: undefined, revision: 0 });
    this.bringToFront();
    await this.startOnServer(async () =>
      this.server.call('open', this.id, subject, await versionOf(subject)),
    );
  }

  showCaptures(captures: Captures): Promise<void> {
    const { uri, name, selections, recipe } = this.state;
    return this.startOnServer(() =>
      this.server.call('show', this.id, { uri, name, selections, recipe }, captures),
    );
  }

  showDebugState(): void {
    if (this.owner) {
      this.post({ type: 'debugging', state: this.owner.debugState });
    }
  }

  bringToFront(): void {
    this.panel.reveal(undefined, true);
  }

  update(state: InspectionState): void {
    if (this.isDisposed) {
      return;
    }
    this.state = state;
    this.panel.title = this.owner
      ? `Variable: ${state.name}`
      : `${catalogEntry(state.recipe.structure).title}: ${state.name}`;
    this.progress.follow(state.status);
    this.post({ type: 'state', state });
    if (state.status.kind === 'undecided') {
      void this.pickList(state.status.lists);
    }
  }

  serverCrashed(message: string): void {
    this.isOpenOnServer = false;
    this.stop('crashed', message);
  }

  async showKeyAt(position: Position): Promise<void> {
    const found = await this.server.call('keyAt', this.id, position);
    this.bringToFront();
    if (found) {
      this.post({ type: 'showKey', key: found.story.operation.key ?? '' });
    }
  }

  private readonly api: Implementation<PanelApi> = {
    ready: () => {
      this.post({ type: 'state', state: this.state });
      this.showDebugState();
    },
    configure: (changes) => this.configure(changes),
    exportCode: (language) => {
      const { uri, name, path, selections, recipe } = this.state;
      return exportLookup(this.server, { uri, name, path, selections, recipe }, language);
    },
    debug: (action) => this.owner?.act(action),
    cancel: () => this.server.call('cancel', this.id).catch(() => undefined),
    view: (request) => this.server.call('view', this.id, request),
    operate: (operation) => this.server.call('operate', this.id, operation),
    revealRange: (range) => this.reveal(range),
    revealKey: async (key) => {
      const range = await this.server.call('rangeOfKey', this.id, key);
      if (range) {
        await this.reveal(range);
      }
    },
  };

  private async configure(changes: Partial<Recipe>): Promise<void> {
    const { uri, name, path, selections } = this.state;
    const recipe = { ...this.state.recipe, ...changes };
    this.state = { ...this.state, recipe };
    this.owner?.onConfigure(changes);
    if (this.isOpenOnServer) {
      await this.server.call('configure', this.id, changes);
    } else if (this.owner) {
      this.owner.show();
    } else {
      await this.open({ uri, name, path, selections, recipe });
    }
  }

  private async startOnServer(start: () => Promise<void>): Promise<void> {
    try {
      await start();
      this.isOpenOnServer = true;
      if (this.isDisposed) {
        this.closeOnServer();
      }
    } catch (error) {
      this.stop('refused', messageOf(error));
    }
  }

  private async pickList(lists: ListOption[]): Promise<void> {
    const items = lists.map((list) => ({
      label: withoutIcons(list.label),
      description: `line ${list.lines}`,
      range: list.range,
    }));
    const { uri, name, path, recipe } = this.state;
    const picked = await vscode.window.showQuickPick(items, {
      title: `Which list of ${name}?`,
      ignoreFocusOut: true,
    });
    if (picked && !this.isDisposed) {
      await this.open({ uri, name, path, recipe, selections: [picked.range] });
    }
  }

  async reveal(range: Range, uri = vscode.Uri.parse(this.state.uri)): Promise<void> {
    const shown = vscode.window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === uri.toString(),
    );
    const home = shown?.viewColumn ?? this.sourceColumn ?? vscode.ViewColumn.One;
    await vscode.window.showTextDocument(uri, {
      // The source must not cover the inspector.
      viewColumn: home === this.panel.viewColumn ? vscode.ViewColumn.Beside : home,
      selection: editorRange(range),
      preserveFocus: true,
    });
  }

  private stop(cause: 'refused' | 'crashed', message: string): void {
    this.update({ ...this.state, status: { kind: 'stopped', cause, message } });
  }

  private closeOnServer(): void {
    if (this.isOpenOnServer && this.server.isRunning) {
      this.isOpenOnServer = false;
      this.server.call('close', this.id).catch(() => undefined);
    }
  }

  private post(message: PanelMessage): void {
    if (!this.isDisposed) {
      void this.panel.webview.postMessage(message);
    }
  }
}
