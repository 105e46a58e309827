// Where an inspection's list is: a selection in a document, followed through every edit.
import { LineIndex, type Range } from '../keys/lines';
import type { Span } from '../keys/span';
import type { Captures } from '../protocol/captures';
import type { BuildOrder, DocumentText, Subject } from '../protocol/messages';
import { smallestEdit, spanAfter, type Edit } from './edits';
import { digestOf } from './text-digest';

export class WatchedList {
  /** Set while the keys come from disk. The first edit makes the editor's text the newer one. */
  path: string | undefined;
  /** As of the latest build. */
  selections: Range[];
  /** Grows with every change of the text. */
  version = 0;
  /** It follows no text: it was saved, or its untitled document was discarded. */
  isOrphaned: boolean;

  /** Set for a variable of a debugged program, which has no document. */
  captures: Captures | undefined;

  private readonly saved: string | undefined;
  private readonly isUntitled: boolean;
  /** The selections as offsets, from the first edit until the next build. */
  private moving: Span[] | undefined;
  /** The user selected nothing, so the reader chooses what to read. */
  private isCursor: boolean;

  constructor(
    subject: Subject,
    private document: DocumentText | undefined,
  ) {
    this.path = subject.path;
    this.saved = subject.saved;
    this.isOrphaned = subject.saved !== undefined;
    this.selections = subject.selections;
    this.isUntitled = subject.uri.startsWith('untitled:');
    this.isCursor = subject.selections.every(isEmptyRange);
  }

  /** Of the editor's text, while the keys come from a file that may hold or decode to another. */
  get digestToMatch(): string | undefined {
    return this.path !== undefined && this.document ? digestOf(this.document) : undefined;
  }

  /** Without `edits`, the document was opened anew. False if nothing needs to be built again. */
  follow(document: DocumentText, edits: Edit[] | undefined): boolean {
    const previous = this.document;
    const isSameText = !edits && previous?.text === document.text;
    this.isOrphaned ||= this.isUntitled && !edits && !isSameText;
    if (this.isOrphaned || (isSameText && previous?.languageId === document.languageId)) {
      return false;
    }
    if (previous && !isSameText) {
      const lines = new LineIndex(previous.text);
      const changes = edits ?? [smallestEdit(previous.text, document.text, 0)];
      const spans = this.moving ?? this.selections.map((range) => lines.spanOf(range));
      this.moving = spans.map((span) => changes.reduce(spanAfter, span));
    }
    this.path = edits ? undefined : this.path;
    this.document = document;
    this.version++;
    return true;
  }

  /** From here on, follows the list that the reader chose, and not the cursor. */
  pin(chosen: Range): void {
    this.selections = [chosen];
    this.isCursor = false;
  }

  /** What to read now. Undefined if all of the selected text was deleted. */
  input(): Pick<BuildOrder, 'content' | 'selections'> | undefined {
    if (this.moving && this.document) {
      const lines = new LineIndex(this.document.text);
      const spans = this.moving.map(({ start, end }) => ({
        start,
        end: this.isCursor ? start : end,
      }));
      this.selections = spans.map((span) => lines.rangeOf(span));
      this.moving = undefined;
    }
    const text = this.path === undefined ? this.document : { path: this.path };
    const content = this.captures ?? (this.saved === undefined ? text : { saved: this.saved });
    const isDeleted = !this.isCursor && this.selections.every(isEmptyRange);
    return content && !isDeleted ? { content, selections: this.selections } : undefined;
  }
}

function isEmptyRange({ start, end }: Range): boolean {
  return start.line === end.line && start.character === end.character;
}
