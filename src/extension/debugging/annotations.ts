// Profiles at the ends of their source lines. They stay until they are cleared or the file is edited.
import * as vscode from 'vscode';
import {
  describeLine,
  histogramLabel,
  tintOf,
  type LineProfile,
  type Profile,
} from '../../protocol/profiles';
import { formatNumber } from '../../protocol/wording';
import { fileAt } from '../ranges';

const TINTS = ['editorCodeLens.foreground', 'editorWarning.foreground', 'editorError.foreground'];
const LONGEST_BAR = 24;

function hoverFor(
  { costs }: LineProfile,
  expression: string,
  method: string,
): vscode.MarkdownString {
  const hover = new vscode.MarkdownString().appendText(`${expression}: ${method}`);
  const histogram = costs?.histogram ?? [];
  const largest = Math.max(...histogram);
  const rows = histogram.map(
    (count, bar) =>
      `${histogramLabel(bar).padStart(9)}  ${'█'.repeat(Math.ceil((LONGEST_BAR * count) / largest))} ${formatNumber(count)}`,
  );
  const first = histogram.findIndex((count) => count > 0);
  return first < 0
    ? hover
    : hover.appendCodeblock(['   probes  operations', ...rows.slice(first)].join('\n'), 'text');
}

export class Annotations {
  private readonly profiles = new Map<string, Profile>();
  /** Files that were edited since each profile began. Its line numbers no longer fit them. */
  private readonly editedPaths = new Map<string, Set<string>>();
  private readonly looks = TINTS.map((tint) =>
    vscode.window.createTextEditorDecorationType({
      after: { color: new vscode.ThemeColor(tint), margin: '0 0 0 2em', fontStyle: 'italic' },
    }),
  );

  private readonly subscriptions = [
    vscode.window.onDidChangeVisibleTextEditors(() => this.render()),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0 && this.profiles.size > 0) {
        this.editedPaths.forEach((paths) => paths.add(document.uri.fsPath));
        this.render();
      }
    }),
  ];

  /** A new profile of an expression replaces the one before. */
  begin(expression: string): void {
    this.profiles.delete(expression);
    this.editedPaths.set(expression, new Set());
    this.render();
  }

  show(expression: string, profile: Profile): void {
    this.profiles.set(expression, profile);
    this.render();
  }

  clear(): void {
    this.profiles.clear();
    this.render();
  }

  dispose(): void {
    [...this.looks, ...this.subscriptions].forEach((disposable) => disposable.dispose());
  }

  private render(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      const byTint = this.looks.map((): vscode.DecorationOptions[] => []);
      for (const [expression, { lines, method }] of this.profiles) {
        const isHere = ({ path, line }: LineProfile): boolean =>
          fileAt(path).fsPath === document.uri.fsPath && line >= 1 && line <= document.lineCount;
        for (const line of this.editedPaths.get(expression)?.has(document.uri.fsPath)
          ? []
          : lines.filter(isHere)) {
          const { end } = document.lineAt(line.line - 1).range;
          const renderOptions = { after: { contentText: describeLine(line) } };
          byTint[tintOf(line)].push({
            range: new vscode.Range(end, end),
            renderOptions,
            hoverMessage: hoverFor(line, expression, method),
          });
        }
      }
      this.looks.forEach((look, tint) => editor.setDecorations(look, byTint[tint]));
    }
  }
}
