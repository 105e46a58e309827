// One inspector tab. It passes the webview's calls on to the server, and the server's states back.
import * as vscode from 'vscode';
import type { Position, Range } from '../../keys/lines';
import type { Captures } from '../../protocol/captures';
import type { DebugAction, DebugState } from '../../protocol/debugging';
import type {
  InspectionApi,
  InspectionState,
  ListOption,
  Recipe,
  Status,
  Subject,
} from '../../protocol/messages';
import {
  subjectOf,
  type InspectorApi,
  type InspectorEvent,
  type PanelRole,
} from '../../protocol/panels';
import { askerThrough, messageOf, type Implementation } from '../../protocol/rpc';
import { UndoStack } from './undo-stack';
import { catalogEntry } from '../../structures/catalog';
import { BuildProgress } from './build-progress';
import { versionOf } from '../document-version';
import { exportLookup } from '../commands/export-command';
import { pickList } from '../commands/list-picker';
import type { KeyTint } from '../key-tint';
import { editorRange } from '../ranges';
import { saveFile } from '../commands/save-file';
import type { ServerConnection } from '../server-connection';
import { WebviewLink } from './webview-link';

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

export interface PanelSurroundings {
  readonly server: ServerConnection;
  readonly tint: KeyTint;
  compare(subject: Subject, column: vscode.ViewColumn | undefined): void;
}

export class InspectorPanel {
  owner: PanelOwner | undefined;
  /** Set for a .keyscope file, whose changes the editor must know of. */
  onEdit: (() => void) | undefined;
  state: InspectionState;
  undoStack = new UndoStack();

  private readonly server: ServerConnection;
  private readonly link: WebviewLink<InspectorApi, InspectorEvent>;
  private readonly progress = new BuildProgress(() => void this.api.cancel());
  private readonly aboutText = askerThrough<InspectionApi>((question) =>
    this.server.call('askIfCurrent', this.id, question),
  );
  private pointing = 0;
  private readonly sourceColumn = vscode.window.activeTextEditor?.viewColumn;
  private saved: string | undefined;
  /** The server has an inspection for this panel. It loses them all when it crashes. */
  private isOpenOnServer = false;

  constructor(
    readonly id: number,
    subject: Subject,
    private readonly panel: vscode.WebviewPanel,
    private readonly surroundings: PanelSurroundings,
  ) {
    this.server = surroundings.server;
    this.state = { ...subjectOf(subject), id, status: STARTING, revision: 0 };
    this.link = new WebviewLink(panel, 'inspector', this.api, (question) =>
      this.server.call('ask', id, question),
    );
    panel.onDidDispose(() => {
      this.owner?.dispose();
      this.progress.dispose();
      surroundings.tint.forget(id);
      this.closeOnServer();
    });
  }

  get role(): PanelRole {
    if (this.owner) {
      return 'variable';
    }
    return this.onEdit ? 'document' : 'list';
  }

  get subject(): Subject {
    return { ...subjectOf(this.state), saved: this.saved };
  }

  /** Builds `subject` in this panel, in place of what it showed. */
  async open(subject: Subject): Promise<void> {
    this.saved = subject.saved;
    this.update({ ...subjectOf(subject), id: this.id, status: STARTING, revision: 0 });
    await this.startOnServer(async () =>
      this.server.call('open', this.id, subject, await versionOf(subject)),
    );
  }

  showCaptures(captures: Captures): Promise<void> {
    return this.startOnServer(() => this.server.call('show', this.id, this.subject, captures));
  }

  showDebugState(): void {
    if (this.owner) {
      this.link.post({ type: 'debugging', state: this.owner.debugState });
    }
  }

  bringToFront(): void {
    this.panel.reveal(undefined, true);
  }

  update(state: InspectionState): void {
    if (this.link.isClosed) {
      return;
    }
    this.state = state;
    if (this.role !== 'document') {
      const what = this.owner ? 'Variable' : catalogEntry(state.recipe.structure).title;
      this.panel.title = `${what}: ${state.name}`;
    }
    // Only what could be built is a step to go back to, or to save.
    if (state.status.kind === 'ready' && this.undoStack.record(state.recipe)) {
      this.onEdit?.();
    }
    if (this.role === 'list') {
      this.surroundings.tint.follow(state);
    }
    this.progress.follow(state.status);
    this.postState();
    if (state.status.kind === 'undecided') {
      void this.chooseAmong(state.status.lists);
    }
  }

  /** False if there is nothing more to undo or redo. */
  async travel(direction: 'undo' | 'redo'): Promise<boolean> {
    const recipe = this.undoStack.move(direction);
    if (recipe) {
      await this.configure(recipe);
    }
    return recipe !== undefined;
  }

  serverCrashed(message: string): void {
    this.isOpenOnServer = false;
    this.stop('crashed', message);
  }

  async showKeyAt(position: Position): Promise<void> {
    const found = await this.aboutText('keyAt', position);
    this.showKey(found && (found.story.operation.key ?? ''));
  }

  /** Marks the keys under the cursors of its source. Of several moves in a row, the last counts. */
  async pointAt(selections: Range[]): Promise<void> {
    const pointing = ++this.pointing;
    const keys = await this.aboutText('keysIn', selections).catch(() => undefined);
    if (pointing === this.pointing) {
      this.link.post({ type: 'pointAt', keys: keys ?? [] });
    }
  }

  showKey(key: string | undefined): void {
    this.bringToFront();
    if (key !== undefined) {
      this.link.post({ type: 'showKey', key });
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

  private readonly api: Implementation<InspectorApi> = {
    ready: () => {
      this.postState();
      this.showDebugState();
    },
    configure: (changes) => this.configure(changes),
    cancel: () => this.server.call('cancel', this.id).catch(() => undefined),
    undo: () => this.askToTravel('undo'),
    redo: () => this.askToTravel('redo'),
    compare: () => this.surroundings.compare(this.subject, this.panel.viewColumn),
    exportCode: (language) =>
      exportLookup(this.server, this.subject, {
        language,
        show: async (recipe) => {
          if (!this.link.isClosed) {
            this.bringToFront();
            await this.configure({ ...recipe, history: [] });
          }
        },
      }),
    saveFile: (order) => saveFile(this.server, this.id, this.subject, order),
    debug: (action) => this.owner?.act(action),
    openAsText: async () =>
      void (await vscode.window.showTextDocument(vscode.Uri.parse(this.state.uri))),
    revealRange: (range) => this.reveal(range),
    select: (range) => this.open({ ...this.subject, selections: [range] }),
    revealKey: async (key) => {
      const range = await this.aboutText('rangeOfKey', key);
      if (range) {
        await this.reveal(range);
      }
    },
  };

  /** Set while the recipe that followed it could not be built. */
  private get lastGoodRecipe(): Recipe | undefined {
    const { status, recipe } = this.state;
    const isAstray = status.kind === 'stopped' && !this.undoStack.isAt(recipe);
    return isAstray ? this.undoStack.current : undefined;
  }

  /** For a document the editor leads, so that it can tell when the file is as saved again. */
  private async askToTravel(direction: 'undo' | 'redo'): Promise<void> {
    if (direction === 'undo' && this.lastGoodRecipe) {
      return this.configure(this.lastGoodRecipe);
    }
    await (this.onEdit ? vscode.commands.executeCommand(direction) : this.travel(direction));
  }

  private async configure(changes: Partial<Recipe>): Promise<void> {
    this.state = { ...this.state, recipe: { ...this.state.recipe, ...changes } };
    this.owner?.onConfigure(changes);
    if (this.isOpenOnServer) {
      await this.server.call('configure', this.id, changes);
    } else if (this.owner) {
      this.owner.show();
    } else {
      await this.open(this.subject);
    }
  }

  private async startOnServer(start: () => Promise<void>): Promise<void> {
    try {
      await start();
      this.isOpenOnServer = true;
      if (this.link.isClosed) {
        this.closeOnServer();
      }
    } catch (error) {
      this.stop('refused', messageOf(error));
    }
  }

  private async chooseAmong(lists: ListOption[]): Promise<void> {
    const range = await pickList(this.state.name, lists);
    if (range && !this.link.isClosed) {
      await this.open({ ...this.subject, selections: [range] });
    }
  }

  private postState(): void {
    const { canRedo } = this.undoStack;
    const canUndo = this.undoStack.canUndo || this.lastGoodRecipe !== undefined;
    this.link.post({ type: 'state', state: { ...this.state, role: this.role, canUndo, canRedo } });
  }

  private stop(cause: 'refused' | 'crashed', message: string): void {
    this.update({ ...this.state, status: { kind: 'stopped', cause, message } });
  }

  private closeOnServer(): void {
    if (this.isOpenOnServer) {
      this.isOpenOnServer = false;
      this.server.close(this.id);
    }
  }
}
