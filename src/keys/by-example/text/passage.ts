// The stretch of text that the rules about lines search, and which of it is comment.
import { linesOf } from '../../lines';
import { contains, firstWhere, isEmpty, overlapsAny, trimSpan, type Span } from '../../span';
import type { Notation } from '../notation';
import { tokensOf } from '../tokens';

export interface Row extends Span {
  /** A blank line stands before it. */
  opensParagraph: boolean;
}

export class Passage {
  /** The lines that hold something, without indent and comments. */
  readonly rows: Row[] = [];
  private readonly comments: Span[] = [];
  /** Then the keys are looked for in comments, and nowhere else. */
  private readonly isAboutComments: boolean;

  constructor(
    readonly text: string,
    readonly notation: Notation,
    readonly examples: Span[],
    scope: Span,
  ) {
    for (const token of tokensOf(text, notation)) {
      if (token.kind === 'comment') {
        this.comments.push(token);
      }
    }
    this.isAboutComments = examples.some((example) => overlapsAny(this.comments, example));
    let opensParagraph = false;
    for (const line of linesOf(text, scope)) {
      const content = trimSpan(text, line);
      const row = this.isAboutComments ? content : this.withoutComments(content);
      if (!isEmpty(row)) {
        this.rows.push({ start: row.start, end: row.end, opensParagraph });
      }
      opensParagraph = isEmpty(content) || (opensParagraph && isEmpty(row));
    }
  }

  /** The index of the row that holds `span`, or -1. */
  rowOf(span: Span): number {
    const index = firstWhere(this.rows.length, (row) => this.rows[row].end >= span.end);
    return index < this.rows.length && contains(this.rows[index], span) ? index : -1;
  }

  mayBeKey(span: Span): boolean {
    const isComment = overlapsAny(this.comments, span);
    return !isEmpty(span) && isComment === this.isAboutComments;
  }

  /**
   * The rows of the examples' own list. It goes on past a blank line only if `continues` holds for
   * the rows on both sides, so a heading or a sentence ends it.
   */
  blockOfExamples(continues: (row: Row) => boolean): Row[] {
    const { rows, examples } = this;
    const isJoined = (index: number): boolean =>
      !rows[index].opensParagraph || (continues(rows[index - 1]) && continues(rows[index]));
    let first = this.rowOf(examples[0]);
    let last = this.rowOf(examples[examples.length - 1]);
    while (first > 0 && isJoined(first)) {
      first--;
    }
    while (last + 1 < rows.length && isJoined(last + 1)) {
      last++;
    }
    return rows.slice(first, last + 1);
  }

  private withoutComments({ start, end }: Span): Span {
    const { comments } = this;
    const commentAt = (offset: number): Span | undefined => {
      const next = comments.at(firstWhere(comments.length, (at) => comments[at].end > offset));
      return next && next.start <= offset ? next : undefined;
    };
    const from = Math.min(end, commentAt(start)?.end ?? start);
    const to = Math.max(from, commentAt(end - 1)?.start ?? end);
    return trimSpan(this.text, { start: from, end: to });
  }
}
