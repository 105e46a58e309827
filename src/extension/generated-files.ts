// Warns in an open file that Keyscope wrote when its list has changed, and offers to write it again.
import path from 'node:path';
import * as vscode from 'vscode';
import { GENERATED_MARK, type FileFreshness, type GeneratedFile } from '../protocol/exporting';

/** The line of the header that has the command. */
const COMMAND_LINE = 2;
const QUIET_MS = 300;

interface Followed {
  timer?: NodeJS.Timeout;
  /** Counts the reasons to check again, so that a late answer is dropped. */
  generation: number;
  freshness?: FileFreshness;
  listWatcher?: { path: string; watcher: vscode.Disposable };
}

function isGenerated(document: vscode.TextDocument): boolean {
  const isOnDisk = document.uri.scheme === 'file' && !document.isClosed;
  return (
    isOnDisk &&
    document.lineCount > COMMAND_LINE &&
    document.lineAt(0).text.includes(GENERATED_MARK)
  );
}

export class GeneratedFiles implements vscode.CodeActionProvider, vscode.Disposable {
  private readonly followed = new Map<vscode.TextDocument, Followed>();
  private readonly diagnostics = vscode.languages.createDiagnosticCollection('keyscope-generated');
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly freshnessOf: (file: GeneratedFile) => Promise<FileFreshness>) {
    const { workspace, languages, window } = vscode;
    const followAll = (): void =>
      workspace.textDocuments.forEach((document) => this.follow(document));
    this.subscriptions = vscode.Disposable.from(
      this.diagnostics,
      workspace.onDidOpenTextDocument((document) => this.follow(document)),
      workspace.onDidChangeTextDocument(
        ({ document, contentChanges }) => contentChanges.length > 0 && this.follow(document),
      ),
      workspace.onDidCloseTextDocument((document) => this.forget(document)),
      workspace.onDidGrantWorkspaceTrust(followAll),
      // Not every file system tells of changes, and a list that was not found has no watcher.
      workspace.onDidSaveTextDocument(({ uri }) => this.listChanged(uri)),
      window.onDidChangeActiveTextEditor((editor) => editor && this.follow(editor.document)),
      languages.registerCodeActionsProvider({ scheme: 'file' }, this, {
        providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
      }),
    );
    followAll();
  }

  /** The fix is an edit of this document, whatever file the header names, and so can be undone. */
  provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    const code = this.followed.get(document)?.freshness?.code;
    if (code === undefined || range.start.line > COMMAND_LINE) {
      return [];
    }
    const fix = new vscode.CodeAction(
      'Write it again from its list',
      vscode.CodeActionKind.QuickFix,
    );
    fix.diagnostics = [...(this.diagnostics.get(document.uri) ?? [])];
    fix.isPreferred = true;
    fix.edit = new vscode.WorkspaceEdit();
    fix.edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), code);
    return [fix];
  }

  dispose(): void {
    [...this.followed.keys()].forEach((document) => this.forget(document));
    this.subscriptions.dispose();
  }

  private follow(document: vscode.TextDocument): void {
    if (!isGenerated(document) || !vscode.workspace.isTrusted) {
      this.forget(document);
      return;
    }
    const followed = this.followed.get(document) ?? { generation: 0 };
    this.followed.set(document, followed);
    followed.generation++;
    followed.freshness = undefined;
    clearTimeout(followed.timer);
    followed.timer = setTimeout(() => void this.check(document, followed), QUIET_MS);
  }

  private listChanged({ fsPath }: vscode.Uri): void {
    this.followed.forEach(
      ({ listWatcher }, document) => listWatcher?.path === fsPath && this.follow(document),
    );
  }

  private forget(document: vscode.TextDocument): void {
    const followed = this.followed.get(document);
    if (followed) {
      followed.generation++;
      clearTimeout(followed.timer);
      followed.listWatcher?.watcher.dispose();
      this.followed.delete(document);
      this.diagnostics.delete(document.uri);
    }
  }

  private async check(document: vscode.TextDocument, followed: Followed): Promise<void> {
    const { generation } = followed;
    const file = document.uri.fsPath;
    const root =
      vscode.workspace.getWorkspaceFolder(document.uri)?.uri.fsPath ?? path.dirname(file);
    const freshness = await this.freshnessOf({ path: file, root, text: document.getText() }).catch(
      (): FileFreshness => ({}),
    );
    if (followed.generation === generation) {
      followed.freshness = freshness;
      this.watchList(followed, freshness.listPath);
      this.show(document, freshness);
    }
  }

  private watchList(followed: Followed, list: string | undefined): void {
    if (followed.listWatcher?.path === list) {
      return;
    }
    followed.listWatcher?.watcher.dispose();
    followed.listWatcher = undefined;
    if (list !== undefined) {
      // A name may have the characters of a pattern, so the whole folder is watched.
      const watcher = vscode.workspace.createFileSystemWatcher(
        new vscode.RelativePattern(path.dirname(list), '*'),
      );
      for (const listen of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) {
        listen((uri) => this.listChanged(uri));
      }
      followed.listWatcher = { path: list, watcher };
    }
  }

  private show(document: vscode.TextDocument, { message, code }: FileFreshness): void {
    if (message === undefined) {
      this.diagnostics.delete(document.uri);
      return;
    }
    const { Warning, Information } = vscode.DiagnosticSeverity;
    const { range } = document.lineAt(COMMAND_LINE);
    const diagnostic = new vscode.Diagnostic(
      range,
      message,
      code === undefined ? Information : Warning,
    );
    diagnostic.source = 'Keyscope';
    this.diagnostics.set(document.uri, [diagnostic]);
  }
}
