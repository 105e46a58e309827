// Stands in for a custom editor, which is loaded when its first document opens.
import {
  type CustomDocument,
  type CustomDocumentBackup,
  type CustomDocumentEditEvent,
  type CustomEditorProvider,
  EventEmitter,
} from 'vscode';

type Editor = CustomEditorProvider;
type Arguments<Method extends Exclude<keyof Editor, 'onDidChangeCustomDocument'>> = Parameters<
  Editor[Method]
>;

export class DeferredEditor implements Editor {
  private readonly edits = new EventEmitter<CustomDocumentEditEvent>();
  readonly onDidChangeCustomDocument = this.edits.event;
  private loaded: Promise<Editor> | undefined;

  constructor(private readonly load: () => Promise<Editor>) {}

  async openCustomDocument(...args: Arguments<'openCustomDocument'>): Promise<CustomDocument> {
    return (await this.editor()).openCustomDocument(...args);
  }

  async resolveCustomEditor(...args: Arguments<'resolveCustomEditor'>): Promise<void> {
    return (await this.editor()).resolveCustomEditor(...args);
  }

  async saveCustomDocument(...args: Arguments<'saveCustomDocument'>): Promise<void> {
    return (await this.editor()).saveCustomDocument(...args);
  }

  async saveCustomDocumentAs(...args: Arguments<'saveCustomDocumentAs'>): Promise<void> {
    return (await this.editor()).saveCustomDocumentAs(...args);
  }

  async revertCustomDocument(...args: Arguments<'revertCustomDocument'>): Promise<void> {
    return (await this.editor()).revertCustomDocument(...args);
  }

  async backupCustomDocument(
    ...args: Arguments<'backupCustomDocument'>
  ): Promise<CustomDocumentBackup> {
    return (await this.editor()).backupCustomDocument(...args);
  }

  private editor(): Promise<Editor> {
    return (this.loaded ??= this.load().then((editor) => {
      editor.onDidChangeCustomDocument((edit) => this.edits.fire(edit as CustomDocumentEditEvent));
      return editor;
    }));
  }
}
