// Profiles at the ends of their source lines. They stay until they are cleared or the file is edited.
import * as vscode from 'vscode';
import {
  hoverOfLine,
  SAVE_PROFILE_COMMAND,
  SHOW_COSTLY_KEY_COMMAND,
  type HoverSubject,
} from '../../wording/profile-hover';
import { describeLine } from '../../wording/profile-wording';
import { lastLineOf, type LineProfile } from '../../protocol/profiles';
import { fileAt } from '../ranges';

const TINTS = ['editorCodeLens.foreground', 'editorWarning.foreground', 'editorError.foreground'];

function annotationOf(
  document: vscode.TextDocument,
  line: LineProfile,
  subject: HoverSubject,
): vscode.DecorationOptions {
  const { end } = document.lineAt(line.line - 1).range;
  const hoverMessage = new vscode.MarkdownString(hoverOfLine(line, subject));
  hoverMessage.isTrusted = { enabledCommands: [SHOW_COSTLY_KEY_COMMAND, SAVE_PROFILE_COMMAND] };
  const renderOptions = { after: { contentText: describeLine(line) } };
  return { range: new vscode.Range(end, end), renderOptions, hoverMessage };
}

export class Annotations {
  /** By expression. */
  readonly subjects = new Map<string, HoverSubject>();
  /** Files that were edited since each profile began. Its line numbers no longer fit them. */
  private readonly editedPaths = new Map<string, Set<string>>();
  private readonly looks = TINTS.map((tint) =>
    vscode.window.createTextEditorDecorationType({
      after: { color: new vscode.ThemeColor(tint), margin: '0 0 0 2em', fontStyle: 'italic' },
    }),
  );
  private readonly stretchLook = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
    borderColor: new vscode.ThemeColor(TINTS[0]),
    borderStyle: 'dashed',
    borderWidth: '0 0 0 1px',
  });

  private readonly subscriptions = [
    vscode.window.onDidChangeVisibleTextEditors(() => this.render()),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.subjects.size > 0) {
        this.editedPaths.forEach((paths) => paths.add(document.uri.fsPath));
        this.render();
      }
    }),
  ];

  /** A new profile of an expression replaces the one before. */
  begin(expression: string): void {
    this.subjects.delete(expression);
    this.editedPaths.set(expression, new Set());
    this.render();
  }

  show(subject: HoverSubject): void {
    this.subjects.set(subject.expression, subject);
    this.render();
  }

  /** Its inspector has been closed. */
  dropLinks(expression: string): void {
    const subject = this.subjects.get(expression);
    if (subject) {
      this.show({ ...subject, hasPicture: false });
    }
  }

  clear(): void {
    this.subjects.clear();
    this.render();
  }

  dispose(): void {
    [...this.looks, this.stretchLook, ...this.subscriptions].forEach((each) => each.dispose());
  }

  private linesIn(
    document: vscode.TextDocument,
    { expression, profile }: HoverSubject,
  ): LineProfile[] {
    const { fsPath } = document.uri;
    const isHere = ({ path, line }: LineProfile): boolean =>
      fileAt(path).fsPath === fsPath && line >= 1 && line <= document.lineCount;
    return this.editedPaths.get(expression)?.has(fsPath) ? [] : profile.lines.filter(isHere);
  }

  private render(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const byTint = this.looks.map((): vscode.DecorationOptions[] => []);
      const stretches: vscode.Range[] = [];
      for (const subject of this.subjects.values()) {
        for (const line of this.linesIn(document, subject)) {
          byTint[line.tint].push(annotationOf(document, line, subject));
          if (line.stretch?.until) {
            stretches.push(new vscode.Range(line.line - 1, 0, lastLineOf(line) - 1, 0));
          }
        }
      }
      this.looks.forEach((look, tint) => editor.setDecorations(look, byTint[tint]));
      editor.setDecorations(this.stretchLook, stretches);
    }
  }
}
