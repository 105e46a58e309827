// Warns in an open file that Keyscope wrote when its list has changed, and offers to write it again.
import path from 'node:path';
import {
  CodeAction,
  CodeActionKind,
  type CodeActionProvider,
  Diagnostic,
  DiagnosticSeverity,
  Disposable,
  languages,
  Range,
  RelativePattern,
  type TextDocument,
  Uri,
  window,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import { GENERATED_MARK, type FileFreshness, type GeneratedFile } from '../protocol/exporting';

/** The line of the header that has the command. */
const COMMAND_LINE = 2;
const QUIET_MS = 300;

interface Followed {
  timer?: NodeJS.Timeout;
  /** Counts the reasons to check again, so that a late answer is dropped. */
  generation: number;
  freshness?: FileFreshness;
  listWatcher?: { path: string; watcher: Disposable };
}

function isGenerated(document: TextDocument): boolean {
  const isOnDisk = document.uri.scheme === 'file' && !document.isClosed;
  return (
    isOnDisk &&
    document.lineCount > COMMAND_LINE &&
    document.lineAt(0).text.includes(GENERATED_MARK)
  );
}

export class GeneratedFiles implements CodeActionProvider, Disposable {
  private readonly followed = new Map<TextDocument, Followed>();
  private readonly diagnostics = languages.createDiagnosticCollection('keyscope-generated');
  private readonly subscriptions: Disposable;

  constructor(private readonly freshnessOf: (file: GeneratedFile) => Promise<FileFreshness>) {
    const followAll = (): void =>
      workspace.textDocuments.forEach((document) => this.follow(document));
    this.subscriptions = Disposable.from(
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
        providedCodeActionKinds: [CodeActionKind.QuickFix],
      }),
    );
    followAll();
  }

  /** The fix is an edit of this document, whatever file the header names, and so can be undone. */
  provideCodeActions(document: TextDocument, range: Range): CodeAction[] {
    const code = this.followed.get(document)?.freshness?.code;
    if (code === undefined || range.start.line > COMMAND_LINE) {
      return [];
    }
    const fix = new CodeAction('Write it again from its list', CodeActionKind.QuickFix);
    fix.diagnostics = [...(this.diagnostics.get(document.uri) ?? [])];
    fix.isPreferred = true;
    fix.edit = new WorkspaceEdit();
    fix.edit.replace(document.uri, new Range(0, 0, document.lineCount, 0), code);
    return [fix];
  }

  dispose(): void {
    [...this.followed.keys()].forEach((document) => this.forget(document));
    this.subscriptions.dispose();
  }

  private follow(document: TextDocument): void {
    if (!isGenerated(document) || !workspace.isTrusted) {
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

  private listChanged({ fsPath }: Uri): void {
    this.followed.forEach(
      ({ listWatcher }, document) => listWatcher?.path === fsPath && this.follow(document),
    );
  }

  private forget(document: TextDocument): void {
    const followed = this.followed.get(document);
    if (followed) {
      followed.generation++;
      clearTimeout(followed.timer);
      followed.listWatcher?.watcher.dispose();
      this.followed.delete(document);
      this.diagnostics.delete(document.uri);
    }
  }

  private async check(document: TextDocument, followed: Followed): Promise<void> {
    const { generation } = followed;
    const file = document.uri.fsPath;
    const root = workspace.getWorkspaceFolder(document.uri)?.uri.fsPath ?? path.dirname(file);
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
      const watcher = workspace.createFileSystemWatcher(
        new RelativePattern(path.dirname(list), '*'),
      );
      for (const listen of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) {
        listen((uri) => this.listChanged(uri));
      }
      followed.listWatcher = { path: list, watcher };
    }
  }

  private show(document: TextDocument, { message, code }: FileFreshness): void {
    if (message === undefined) {
      this.diagnostics.delete(document.uri);
      return;
    }
    const { Warning, Information } = DiagnosticSeverity;
    const { range } = document.lineAt(COMMAND_LINE);
    const diagnostic = new Diagnostic(range, message, code === undefined ? Information : Warning);
    diagnostic.source = 'Keyscope';
    this.diagnostics.set(document.uri, [diagnostic]);
  }
}
