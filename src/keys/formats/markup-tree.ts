// XML and HTML as a tree in which every text and attribute keeps its place.
import type { Parser } from 'htmlparser2';
import type { Literal } from '../findings';
import { MAX_NESTING } from '../limits';
import { tooDeep, type Source } from '../source';
import { trimSpan, type Span } from '../span';

export interface MarkupElement extends Span {
  tag: string;
  attributes: [name: string, value: Literal][];
  children: MarkupElement[];
  /** Its own text, in pieces. */
  texts: Literal[];
}

const NOT_TEXT = ['script', 'style'];

function elementAt(tag: string, start: number): MarkupElement {
  return { tag, start, end: start, attributes: [], children: [], texts: [] };
}

/** The parser gives the place of the whole attribute. */
function valueOf(source: Source, whole: Span, text: string, quote?: string | null): Literal {
  const written = source.text.slice(whole.start, whole.end);
  const from = quote ? written.indexOf(quote) + 1 : written.indexOf('=') + 1;
  const end = quote ? whole.start + written.lastIndexOf(quote) : whole.end;
  return { kind: 'bare', ...trimSpan(source.text, { start: whole.start + from, end }), text };
}

export async function parseMarkup(source: Source, isXml: boolean): Promise<MarkupElement> {
  const htmlparser2 = await import('htmlparser2');
  const root = elementAt('', 0);
  const open = [root];
  let isInData = false;
  const top = (): MarkupElement => open[open.length - 1];
  const parser: Parser = new htmlparser2.Parser(
    {
      onopentagname(tag: string): void {
        if (open.length > MAX_NESTING) {
          throw tooDeep(source, parser.startIndex);
        }
        const element = elementAt(tag, parser.startIndex);
        top().children.push(element);
        open.push(element);
      },
      onattribute(name: string, value: string, quote?: string | null): void {
        const whole = { start: parser.startIndex, end: parser.endIndex };
        if (quote !== undefined) {
          top().attributes.push([name, valueOf(source, whole, value, quote)]);
        }
      },
      onopentag: () => void (top().end = parser.endIndex + 1),
      oncdatastart: () => void (isInData = true),
      oncdataend: () => void (isInData = false),
      ontext(text: string): void {
        const start = parser.startIndex + (isInData ? '<![CDATA['.length : 0);
        const end = isInData ? start + text.length : parser.endIndex + 1;
        if (isXml || !NOT_TEXT.includes(top().tag)) {
          top().texts.push({ kind: 'bare', start, end, text });
        }
      },
      onclosetag(_: string, isImplied: boolean): void {
        const element = top();
        const inner = [element, element.children.at(-1), element.texts.at(-1)];
        const end = isImplied
          ? Math.max(...inner.map((part) => part?.end ?? 0))
          : parser.endIndex + 1;
        element.end = trimSpan(source.text, { start: element.start, end }).end;
        open.pop();
      },
    },
    { xmlMode: isXml },
  );
  parser.end(source.text);
  return root;
}
