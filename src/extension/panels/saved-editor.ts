// The editor of .keyscope files. The keys stay as they were opened; an edit is a new recipe.
import path from 'node:path';
import * as vscode from 'vscode';
import type { Subject } from '../../protocol/messages';
import { MOST_UNDO_STEPS, UndoStack } from './undo-stack';
import { DEFAULT_STRUCTURE } from '../../structures/catalog';
import type { InspectorPanel } from './inspector-panel';
import type { Inspectors } from './inspectors';
import { writeFile } from '../commands/save-file';

class SavedDocument implements vscode.CustomDocument {
  panel: InspectorPanel | undefined;
  watcher: vscode.Disposable | undefined;
  /** The file as it was last read or written, in base 64. */
  onDisk: string | undefined;

  constructor(
    readonly uri: vscode.Uri,
    public opened: Subject,
  ) {}

  get subject(): Subject {
    return { ...this.opened, recipe: this.panel?.undoStack.current ?? this.opened.recipe };
  }

  get isDirty(): boolean {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    return tabs.some(
      ({ input, isDirty }) =>
        isDirty &&
        input instanceof vscode.TabInputCustom &&
        input.uri.toString() === this.opened.uri,
    );
  }

  /** A file that is gone has nothing to lose. */
  async hasChangedOnDisk(): Promise<boolean> {
    const content = await readBase64(this.uri).catch(() => undefined);
    return content !== undefined && content !== this.onDisk;
  }

  dispose(): void {
    this.watcher?.dispose();
  }
}

async function readBase64(uri: vscode.Uri): Promise<string> {
  return Buffer.from(await vscode.workspace.fs.readFile(uri)).toString('base64');
}

async function confirmOverwriting(name: string): Promise<void> {
  const question = `${name} has changed on disk since it was opened. Overwrite those changes?`;
  if (!(await vscode.window.showWarningMessage(question, { modal: true }, 'Overwrite'))) {
    throw new Error('The file on disk is newer. Save under another name, or revert.');
  }
}

export class SavedEditor implements vscode.CustomEditorProvider<SavedDocument> {
  private readonly edits = new vscode.EventEmitter<vscode.CustomDocumentEditEvent<SavedDocument>>();
  readonly onDidChangeCustomDocument = this.edits.event;

  constructor(private readonly inspectors: Inspectors) {}

  async openCustomDocument(
    uri: vscode.Uri,
    { backupId }: vscode.CustomDocumentOpenContext,
  ): Promise<SavedDocument> {
    const saved = await readBase64(backupId ? vscode.Uri.parse(backupId) : uri);
    const document = new SavedDocument(uri, await this.subjectOf(uri, saved));
    document.onDisk = backupId ? await readBase64(uri).catch(() => undefined) : saved;
    // A name may hold the characters of a pattern, so all such files of the folder are watched.
    const siblings = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*.keyscope');
    const watcher = vscode.workspace.createFileSystemWatcher(siblings);
    watcher.onDidChange(() => this.followDisk(document));
    watcher.onDidCreate(() => this.followDisk(document));
    document.watcher = watcher;
    return document;
  }

  async resolveCustomEditor(document: SavedDocument, webview: vscode.WebviewPanel): Promise<void> {
    const { subject } = document;
    const panel = this.inspectors.adopt(subject, webview);
    panel.undoStack = document.panel?.undoStack ?? panel.undoStack;
    panel.undoStack.record(subject.recipe);
    document.panel = panel;
    const travel = async (direction: 'undo' | 'redo'): Promise<void> => {
      if (!(await document.panel?.travel(direction))) {
        throw new Error(`Keyscope keeps the last ${MOST_UNDO_STEPS} changes.`);
      }
    };
    panel.onEdit = (): void =>
      this.edits.fire({ document, undo: () => travel('undo'), redo: () => travel('redo') });
    await panel.open(subject);
  }

  async saveCustomDocument(document: SavedDocument): Promise<void> {
    const content = await this.contentOf(document);
    if (await document.hasChangedOnDisk()) {
      await confirmOverwriting(document.opened.name);
    }
    await writeFile(document.uri, content);
    document.onDisk = content.toString('base64');
  }

  async saveCustomDocumentAs(document: SavedDocument, destination: vscode.Uri): Promise<void> {
    await writeFile(destination, await this.contentOf(document));
  }

  async revertCustomDocument(document: SavedDocument): Promise<void> {
    document.onDisk = await readBase64(document.uri);
    document.opened = await this.subjectOf(document.uri, document.onDisk);
    if (document.panel) {
      document.panel.undoStack = new UndoStack();
      document.panel.undoStack.record(document.opened.recipe);
      await document.panel.open(document.opened);
    }
  }

  async backupCustomDocument(
    document: SavedDocument,
    { destination }: vscode.CustomDocumentBackupContext,
  ): Promise<vscode.CustomDocumentBackup> {
    await writeFile(destination, await this.contentOf(document));
    return {
      id: destination.toString(),
      delete: () => void vscode.workspace.fs.delete(destination).then(undefined, () => undefined),
    };
  }

  /** A damaged file has no text to give, so nothing can overwrite it. */
  private async contentOf({ subject }: SavedDocument): Promise<Buffer> {
    return Buffer.from(await this.inspectors.server.call('savedText', subject, undefined));
  }

  private async followDisk(document: SavedDocument): Promise<void> {
    if ((await document.hasChangedOnDisk()) && !document.isDirty) {
      await this.revertCustomDocument(document);
    }
  }

  /** A file that cannot be read gets any recipe, and its build tells why. */
  private async subjectOf(uri: vscode.Uri, saved: string): Promise<Subject> {
    const subject: Subject = {
      uri: uri.toString(),
      name: path.posix.basename(uri.path),
      path: uri.scheme === 'file' ? uri.fsPath : undefined,
      saved,
      selections: [],
      recipe: { structure: DEFAULT_STRUCTURE, options: {}, choices: {}, history: [] },
    };
    const recipe = await this.inspectors.server
      .call('storedRecipe', subject)
      .catch(() => undefined);
    return { ...subject, recipe: recipe ?? subject.recipe };
  }
}
