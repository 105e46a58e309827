// The editor's open documents, and each change to them as edits by offset.
import type {
  Connection,
  TextDocumentContentChangeEvent,
  TextDocumentItem,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { TEXT_PIECE_NOTIFICATION, type DocumentText, type TextPiece } from '../protocol/messages';
import { smallestEdit, type Edit } from './edits';

const SYNC_TIMEOUT_MS = 10_000;
const SYNC_POLL_MS = 5;

type Listener = (uri: string, document: DocumentText, edits?: Edit[]) => void;

export class Documents {
  private readonly open = new Map<string, TextDocument>();
  private readonly arriving = new Map<string, string>();

  constructor(connection: Connection, listener: Listener) {
    const open = ({ uri, languageId, version, text }: TextDocumentItem): void => {
      this.open.set(uri, TextDocument.create(uri, languageId, version, text));
      listener(uri, { text, languageId });
    };
    connection.onDidOpenTextDocument(({ textDocument }) => open(textDocument));
    connection.onNotification(TEXT_PIECE_NOTIFICATION, (piece: TextPiece) => {
      const text = (piece.isFirst ? '' : this.arriving.get(piece.uri)) + piece.text;
      this.arriving.set(piece.uri, text);
      if (piece.isLast) {
        this.arriving.delete(piece.uri);
        open({ ...piece, text });
      }
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const document = this.open.get(uri);
      // The pieces of a text can overtake the news of an edit that they hold already.
      if (document && version > document.version && contentChanges.length > 0) {
        const edits = contentChanges.map((change) => applyChange(document, change, version));
        listener(uri, contentOf(document), edits);
      }
    });
    connection.onDidCloseTextDocument(({ textDocument }) => {
      this.open.delete(textDocument.uri);
      this.arriving.delete(textDocument.uri);
    });
  }

  get(uri: string): DocumentText | undefined {
    const document = this.open.get(uri);
    return document && contentOf(document);
  }

  /** The first command can overtake the text that it is about. */
  async atVersion(uri: string, version: number): Promise<DocumentText | undefined> {
    for (let waited = 0; waited < SYNC_TIMEOUT_MS; waited += SYNC_POLL_MS) {
      const document = this.open.get(uri);
      if (document && document.version >= version) {
        return contentOf(document);
      }
      await new Promise((resolve) => setTimeout(resolve, SYNC_POLL_MS));
    }
    return undefined;
  }
}

function contentOf(document: TextDocument): DocumentText {
  return { text: document.getText(), languageId: document.languageId };
}

function applyChange(
  document: TextDocument,
  change: TextDocumentContentChangeEvent,
  version: number,
): Edit {
  const range = 'range' in change ? change.range : undefined;
  const edit = smallestEdit(
    document.getText(range),
    change.text,
    range ? document.offsetAt(range.start) : 0,
  );
  TextDocument.update(document, [change], version);
  return edit;
}
