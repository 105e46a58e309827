// Markdown: the items of its lists, and the rows of its tables.
import type { SyntaxNode } from '@lezer/common';
import type { Literal } from '../findings';
import { NO_LIST, type ReadJob, type Reading } from '../format';
import { contains, spanOfAll, trimSpan, type Span } from '../span';
import {
  isLiteral,
  listOf,
  pairOf,
  recordOf,
  type Element,
  type Group,
  type Item,
} from '../syntax/items';
import { readAmong } from '../syntax/read-lists';
import { withinTime } from '../time-limit';

const MARKUP = /Mark(?:er)?$|^(?:Image|HTMLTag|Comment|LinkTitle|LinkLabel)$/;
/** An item that starts with one of these and then a dash or colon is a term and its meaning. */
const TERMS = ['InlineCode', 'Link', 'StrongEmphasis', 'Emphasis'];
const BEFORE_A_MEANING = /^\s*(?:[-–—:=]\s|\(|$)/;
const ALL_ITEMS = { pattern: String.raw`^\s*(?:[-*+]|\d+[.)])\s+(.*\S)` };
const LISTS = ['BulletList', 'OrderedList'];
const CODE_BLOCKS = ['FencedCode', 'CodeBlock', 'HTMLBlock'];

function spanOf({ from, to }: SyntaxNode): Span {
  return { start: from, end: to };
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    children.push(child);
  }
  return children;
}

const PLAIN_TERM = /^(\S+?)(?::| [-–—]) (.+)$/;

/** `red: warm` and `red - warm`, which are pairs if all items are written so. */
function plainTermOf(text: string, [item, next]: Element): Element | undefined {
  const match = isLiteral(item) && !next ? PLAIN_TERM.exec(item.text) : null;
  if (!match || !text.startsWith(match[1], item.start)) {
    return undefined;
  }
  const [, term, meaning] = match;
  const end = item.start + term.length;
  const value: Literal = { kind: 'bare', start: end, end: item.end, text: meaning };
  return pairOf({ kind: 'bare', start: item.start, end, text: term }, [value]);
}

class MarkdownLists {
  readonly lists: Group[] = [];
  readonly codeBlocks: Span[] = [];

  constructor(
    private readonly text: string,
    private readonly decodeEntity: (entity: string) => string,
  ) {}

  visit(node: SyntaxNode): void {
    if (CODE_BLOCKS.includes(node.name)) {
      this.codeBlocks.push(spanOf(node));
    } else if (node.name === 'Table') {
      this.addTable(node);
    } else if (LISTS.includes(node.name)) {
      this.addList(node);
    } else if (['Document', 'Blockquote', 'ListItem'].includes(node.name)) {
      childrenOf(node).forEach((child) => this.visit(child));
    }
  }

  /** The text as it is shown, and where that stands. */
  private *piecesOf(node: SyntaxNode, from = node.from): Generator<Literal> {
    const piece = (start: number, end: number, text = this.text.slice(start, end)): Literal => ({
      kind: 'bare',
      start,
      end,
      text,
    });
    const children = childrenOf(node).filter((child) => child.from >= from);
    // Brackets that lead nowhere are text.
    const isLink = node.name === 'Link' && children.length > 2;
    let done = from;
    for (const child of node.name === 'Link' && !isLink ? [] : children) {
      yield piece(done, child.from);
      done = child.to;
      const written = this.text.slice(child.from, child.to);
      if (child.name === 'Escape' || child.name === 'Entity') {
        yield piece(
          child.from,
          child.to,
          child.name === 'Escape' ? written[1] : this.decodeEntity(written),
        );
      } else if (isLink && written === ']') {
        return;
      } else if (!MARKUP.test(child.name)) {
        yield* this.piecesOf(child);
      }
    }
    yield piece(done, node.to);
  }

  private literalOf(node: SyntaxNode, from?: number): Literal | undefined {
    const pieces = [...this.piecesOf(node, from)];
    const visible = pieces.filter(({ text }) => text.trim() !== '');
    const text = pieces
      .map((piece) => piece.text)
      .join('')
      .trim()
      .replace(/\s+/g, ' ');
    return visible.length > 0
      ? { kind: 'bare', ...trimSpan(this.text, spanOfAll(visible)), text }
      : undefined;
  }

  private entryOf(paragraph: SyntaxNode): Element | undefined {
    const whole = this.literalOf(paragraph);
    const term = childrenOf(paragraph).find(
      ({ name, to }) => TERMS.includes(name) && to > (whole?.start ?? 0),
    );
    const key = term && this.literalOf(term);
    const rest = term && this.literalOf(paragraph, term.to);
    if (
      !key ||
      !rest ||
      key.start !== whole?.start ||
      !(BEFORE_A_MEANING.test(rest.text) || key.text.endsWith(':'))
    ) {
      return whole && [whole];
    }
    const name = key.text.endsWith(':')
      ? { ...key, end: key.end - 1, text: key.text.slice(0, -1) }
      : key;
    return pairOf(name, [{ ...rest, text: rest.text.replace(/^[-–—:=]\s+/, '') }]);
  }

  private addList(node: SyntaxNode): void {
    const items = node.getChildren('ListItem');
    const entries = items.flatMap((item) => {
      const paragraph = item.getChild('Paragraph') ?? item.getChild('Task');
      const entry = paragraph && this.entryOf(paragraph);
      return entry ? [entry] : [];
    });
    const arePairs = entries.every((entry) => entry.length > 1 || plainTermOf(this.text, entry));
    const isNested = (item: SyntaxNode): boolean => LISTS.some((name) => item.getChild(name));
    const doubt = items.some(isNested)
      ? 'Items have lists of their own, which are not read.'
      : undefined;
    this.lists.push({
      ...listOf(
        'Markdown list',
        arePairs ? entries.map((entry) => plainTermOf(this.text, entry) ?? entry) : entries,
        spanOf(node),
      ),
      doubt,
      remedy: ALL_ITEMS,
    });
    items.forEach((item) => this.visit(item));
  }

  /** An empty cell has no node, so the bars are counted. */
  private cellsOf(row: SyntaxNode): Item[] {
    const cells: Item[] = [];
    let isFilled = true;
    for (const child of childrenOf(row)) {
      const isCell = child.name === 'TableCell';
      const literal = isCell ? this.literalOf(child) : undefined;
      if (literal) {
        cells.push({ ...literal, text: literal.text.replaceAll('\\|', '|') });
      } else if (isCell || !isFilled) {
        cells.push({ kind: 'bad', ...spanOf(child), reason: 'This cell is empty.' });
      }
      isFilled = isCell;
    }
    return cells;
  }

  private addTable(node: SyntaxNode): void {
    const [header, ...rows] = childrenOf(node).filter(({ name }) =>
      /^Table(?:Header|Row)$/.test(name),
    );
    const names = this.cellsOf(header).map((cell, column) =>
      'text' in cell ? cell.text : `${column + 1}`,
    );
    const entries = rows.map((row) =>
      recordOf(
        spanOf(row),
        this.cellsOf(row).map((cell, column) => [names[column] ?? `${column + 1}`, cell]),
      ),
    );
    this.lists.push(listOf('Markdown table', entries, spanOf(node)));
  }
}

/** The parser knows only line feeds, and no blanks after a table's rule. Every offset stays. */
function forParser(text: string): string {
  return text
    .replaceAll('\r\n', ' \n')
    .replaceAll('\r', '\n')
    .replace(/(?<=[-: ])\|([ \t]+)$/gm, '$1|');
}

export async function readMarkdown(job: ReadJob): Promise<Reading> {
  const [{ parser, GFM }, { decodeHTMLStrict }] = await Promise.all([
    import('@lezer/markdown'),
    import('entities/decode'),
  ]);
  const { source, selection } = job;
  const text = forParser(source.text);
  const found = new MarkdownLists(text, decodeHTMLStrict);
  const excuse = `${source.name} is nested too deeply, or takes too long to read as Markdown.`;
  withinTime(text, excuse, () => found.visit(parser.configure(GFM).parse(text).topNode));
  const selected = selection.length > 0 ? trimSpan(text, spanOfAll(selection)) : undefined;
  if (selected && found.codeBlocks.some((block) => contains(block, selected))) {
    return { ...NO_LIST, isEmbedded: true };
  }
  return readAmong(found.lists, job, { hasDecodedValues: true });
}
