// Tints the text that open inspectors took as keys. While that is not known, nothing is tinted.
import * as vscode from 'vscode';
import type { Range } from '../keys/lines';
import type { InspectionState } from '../protocol/messages';
import { editorRange, plainRange } from './ranges';
import type { ServerConnection } from './server-connection';

/** One inspection's keys in one editor. It is thrown away when the text or the list changes. */
interface Layer {
  ranges: Range[];
  isAsking: boolean;
  hasScrolled: boolean;
}

/** By the id of the inspection. */
type Layers = Map<number, Layer>;

/** Two inspectors of one list must not make its tint twice as strong. */
function distinctRanges(layers: Layers): vscode.Range[] {
  const ranges = [...layers.values()].flatMap((layer) => layer.ranges);
  const byPlace = new Map(ranges.map((range) => [JSON.stringify(range), range]));
  return [...byPlace.values()].map(editorRange);
}

export class KeyTint implements vscode.Disposable {
  /** The document of each inspection that is built. */
  private readonly uris = new Map<number, string>();
  private readonly layersOfEditor = new WeakMap<vscode.TextEditor, Layers>();
  private readonly look = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('keyscope.keyBackground'),
    borderColor: new vscode.ThemeColor('keyscope.keyBorder'),
    borderStyle: 'dashed',
    borderWidth: '1px',
    borderRadius: '2px',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly subscriptions = vscode.Disposable.from(
    this.look,
    vscode.window.onDidChangeVisibleTextEditors(() => this.updateAll()),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.scroll(textEditor)),
    vscode.workspace.onDidChangeTextDocument((change) => this.startOver(change)),
  );

  constructor(private readonly server: ServerConnection) {}

  follow({ id, uri, status }: InspectionState): void {
    if (status.kind === 'ready') {
      this.uris.set(id, uri);
      this.updateAll();
    } else {
      this.forget(id);
    }
  }

  forget(id: number): void {
    if (this.uris.delete(id)) {
      this.updateAll();
    }
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private updateAll(): void {
    vscode.window.visibleTextEditors.forEach((editor) => this.update(editor));
  }

  /** Gives the editor a layer for each inspection of its document, and no other. */
  private update(editor: vscode.TextEditor): void {
    const layers = this.layersOf(editor);
    const uri = editor.document.uri.toString();
    this.drop(
      editor,
      [...layers.keys()].filter((id) => this.uris.get(id) !== uri),
    );
    for (const [id, inspectedUri] of this.uris) {
      if (inspectedUri === uri && !layers.has(id)) {
        const layer: Layer = { ranges: [], isAsking: false, hasScrolled: false };
        layers.set(id, layer);
        void this.fill(editor, id, layer);
      }
    }
  }

  private startOver({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document === document && contentChanges.length > 0) {
        this.drop(editor, [...this.layersOf(editor).keys()]);
        this.update(editor);
      }
    }
  }

  private scroll(editor: vscode.TextEditor): void {
    for (const [id, layer] of this.layersOf(editor)) {
      layer.hasScrolled = true;
      if (!layer.isAsking) {
        void this.fill(editor, id, layer);
      }
    }
  }

  /** One question at a time, so that fast scrolling piles up no work. */
  private async fill(editor: vscode.TextEditor, id: number, layer: Layer): Promise<void> {
    layer.isAsking = true;
    do {
      layer.hasScrolled = false;
      const visible = editor.visibleRanges.map(plainRange);
      const ranges = await this.server
        .call('keyRangesAround', id, visible, editor.document.version)
        .catch(() => undefined);
      if (this.layersOf(editor).get(id) !== layer) {
        return;
      }
      layer.ranges = ranges ?? [];
      this.paint(editor);
    } while (layer.hasScrolled);
    layer.isAsking = false;
  }

  private drop(editor: vscode.TextEditor, ids: number[]): void {
    if (ids.length > 0) {
      ids.forEach((id) => this.layersOf(editor).delete(id));
      this.paint(editor);
    }
  }

  private paint(editor: vscode.TextEditor): void {
    if (vscode.window.visibleTextEditors.includes(editor)) {
      editor.setDecorations(this.look, distinctRanges(this.layersOf(editor)));
    }
  }

  private layersOf(editor: vscode.TextEditor): Layers {
    const layers = this.layersOfEditor.get(editor) ?? new Map<number, Layer>();
    this.layersOfEditor.set(editor, layers);
    return layers;
  }
}
