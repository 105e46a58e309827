// A tree of places from XML or HTML: elements, the values of their attributes, and their text.
import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { isEmpty, textOf, trimSpan } from '../../span';
import { QUOTES } from '../quotes';
import { addChild, rootFor, type Place } from './place';

const VOID_IN_HTML = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const HTML_SIGN = /<(?:!doctype html|html|body|div|ul|table|form|select)\b/i;

interface OpenElement {
  name: string;
  place: Place;
  /** How many children of each name it has so far. */
  counts: Map<string, number>;
}

function ignore(): void {}

class MarkupTree implements TokenizerCallbacks {
  readonly root: Place;
  private readonly open: OpenElement[];
  /** Spares a stray closing tag the search through all that is open. */
  private readonly openCounts = new Map<string, number>();
  private attribute = '';

  oncomment = ignore;
  ondeclaration = ignore;
  onprocessinginstruction = ignore;
  onattribentity = ignore;
  onattribend = ignore;
  ontextentity = ignore;
  onend = ignore;

  constructor(
    private readonly text: string,
    private readonly isHtml: boolean,
  ) {
    this.root = rootFor(text);
    this.open = [{ name: '', place: this.root, counts: new Map() }];
  }

  private get current(): OpenElement {
    return this.open[this.open.length - 1];
  }

  onopentagname(start: number, end: number): void {
    const name = textOf(this.text, { start, end });
    const { place: parent, counts } = this.current;
    const position = counts.get(name) ?? 0;
    counts.set(name, position + 1);
    const role = `<${name}>`;
    const element = { type: 'element', start: start - 1, end: this.text.length, role, position };
    this.open.push({ name, place: addChild(parent, element), counts: new Map() });
    this.openCounts.set(name, (this.openCounts.get(name) ?? 0) + 1);
  }

  onattribname(start: number, end: number): void {
    this.attribute = textOf(this.text, { start, end });
  }

  onattribdata(start: number, end: number): void {
    const quote = Number(QUOTES.includes(this.text[start - 1]));
    const value = { start: start - quote, end: Math.min(end + quote, this.text.length) };
    addChild(this.current.place, { type: 'attribute', ...value, role: this.attribute });
  }

  onopentagend(end: number): void {
    if (this.isHtml && VOID_IN_HTML.test(this.current.name)) {
      this.close(end + 1);
    }
  }

  onselfclosingtag(end: number): void {
    this.close(end + 1);
  }

  onclosetag(start: number, end: number): void {
    const name = textOf(this.text, { start, end });
    let isOpen = (this.openCounts.get(name) ?? 0) > 0;
    while (isOpen) {
      isOpen = this.current.name !== name;
      this.close(end);
    }
  }

  ontext(start: number, end: number): void {
    const span = trimSpan(this.text, { start, end });
    // The tokenizer gives -1 for a tag that the end of the text cuts off.
    if (start >= 0 && !isEmpty(span)) {
      addChild(this.current.place, { type: 'text', ...span });
    }
  }

  oncdata(start: number, end: number, closingLength: number): void {
    this.ontext(start, end - closingLength);
  }

  private close(end: number): void {
    const { name, place } = this.current;
    if (place !== this.root) {
      place.end = end;
      this.open.pop();
      this.openCounts.set(name, (this.openCounts.get(name) ?? 0) - 1);
    }
  }
}

export function markupTree(text: string): Place {
  const isHtml = HTML_SIGN.test(text);
  const tree = new MarkupTree(text, isHtml);
  const tokenizer = new Tokenizer({ xmlMode: !isHtml, decodeEntities: false }, tree);
  tokenizer.write(text);
  tokenizer.end();
  return tree.root;
}
