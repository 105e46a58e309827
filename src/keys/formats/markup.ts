// XML and HTML. Elements of one name under one parent are a list, and each is a record.
import { Findings, type Literal } from '../findings';
import { isSelected, type ReadJob, type Reading } from '../format';
import { looksLikeInteger } from '../key-text';
import { distinctShare, HALF, NEARLY_ALL } from '../sample';
import { spanOfAll, trimSpan } from '../span';
import { listOf, recordOf, type Group, type Item } from '../syntax/items';
import { readAmong } from '../syntax/read-lists';
import { unlessRefused } from '../unless-refused';
import { parseMarkup, type MarkupElement } from './markup-tree';

type Field = [name: string, value: Item];

const TEXT = 'text';
const KEY_NAMES = ['name', 'key', 'id', 'code', 'type'];
const CELLS = ['td', 'th'];
/** They only style a text, and make neither fields nor lists. */
const INLINE =
  'a abbr b br code em i kbd mark q s samp small span strong sub sup tt u var wbr'.split(' ');
const RECORDS_TO_SAMPLE = 200;
/** Levels below a record, as in `<model><item><name>`. */
const DEEPEST_FIELD = 2;

class MarkupLists {
  readonly lists: Group[] = [];

  constructor(
    private readonly text: string,
    private readonly isHtml: boolean,
  ) {}

  visit(parent: MarkupElement, headings: string[] = []): void {
    const header = [parent, ...parent.children]
      .flatMap(({ children }) => children)
      .find(isHeaderRow);
    const names =
      parent.tag === 'table'
        ? (header?.children.map((cell) => this.textOf(cell)?.text ?? '') ?? [])
        : headings;
    const families = new Map<string, MarkupElement[]>();
    for (const child of parent.children.filter((element) => !isHeaderRow(element))) {
      const family = families.get(child.tag) ?? [];
      family.push(child);
      families.set(child.tag, family);
      this.visit(child, names);
    }
    for (const [tag, elements] of families) {
      // In a dictionary, the other elements are the values of its keys.
      const isValue = ['key', 'dt'].some(
        (term) => tag !== term && (families.get(term)?.length ?? 0) > 1,
      );
      if (!isValue && !(this.isHtml && CELLS.includes(tag))) {
        this.addList(tag, elements, names);
      }
    }
  }

  textsOf({ children }: MarkupElement, tag: string): Literal[] {
    return children.flatMap((child) =>
      child.tag === tag ? (this.textOf(child) ?? []) : this.textsOf(child, tag),
    );
  }

  private piecesOf(element: MarkupElement): Literal[] {
    const isCell = CELLS.includes(element.tag);
    const inner = element.children.filter(
      ({ tag }) => this.isHtml && (isCell || INLINE.includes(tag)),
    );
    return [...element.texts, ...inner.flatMap((child) => this.piecesOf(child))];
  }

  private textOf(element: MarkupElement): Literal | undefined {
    const pieces = this.piecesOf(element).sort((first, second) => first.start - second.start);
    const visible = pieces.filter(({ text }) => text.trim() !== '');
    const whole = pieces
      .map(({ text }) => text)
      .join('')
      .trim();
    const text = this.isHtml ? whole.replace(/[ \t\r\n]+/g, ' ') : whole;
    return visible.length > 0
      ? { kind: 'bare', ...trimSpan(this.text, spanOfAll(visible)), text }
      : undefined;
  }

  private fieldsOf(element: MarkupElement, headings: string[]): Field[] {
    if (this.isHtml && element.tag === 'tr') {
      return element.children.map((cell, column) => [
        headings[column] || `${column + 1}`,
        this.textOf(cell) ?? {
          kind: 'bad',
          start: cell.start,
          end: cell.end,
          reason: 'This cell is empty.',
        },
      ]);
    }
    const fields = this.fieldsWithin(element, TEXT, DEEPEST_FIELD);
    const firstOfEach = new Map(fields.toReversed());
    return fields
      .filter(([name, value]) => firstOfEach.get(name) === value)
      .sort(([, first], [, second]) => first.start - second.start);
  }

  /** Its attributes and its text, and those of the elements within. */
  private fieldsWithin(element: MarkupElement, nameOfText: string, depth: number): Field[] {
    const text = this.textOf(element);
    const inner = (depth > 0 ? element.children : []).flatMap((child) =>
      this.isHtml && INLINE.includes(child.tag)
        ? child.attributes
        : this.fieldsWithin(child, child.tag, depth - 1),
    );
    return [...element.attributes, ...(text ? [[nameOfText, text] satisfies Field] : []), ...inner];
  }

  private addList(tag: string, elements: MarkupElement[], headings: string[]): void {
    const records = elements.map((element) => this.fieldsOf(element, headings));
    if (records.every((fields) => fields.length === 0)) {
      return;
    }
    const entries = elements.map((element, index) => recordOf(element, records[index]));
    const preferredColumn =
      tag === 'tr' && this.isHtml ? undefined : this.keyField(records.slice(0, RECORDS_TO_SAMPLE));
    this.lists.push({
      ...listOf(`<${tag}> elements`, entries),
      preferredColumn,
      aliases: new Map([[tag, TEXT]]),
      doubt: doubtAbout(elements, preferredColumn),
    });
  }

  /** A field that names the entry, or else its text, or else the first that tells the entries apart. */
  private keyField(records: Field[][]): string | undefined {
    const valuesOf = (name: string): string[] =>
      records.flatMap((fields) =>
        fields.flatMap(([field, value]) => (field === name && 'text' in value ? [value.text] : [])),
      );
    const tellsApart = (name: string): boolean => {
      const values = valuesOf(name);
      return values.length >= NEARLY_ALL * records.length && distinctShare(values) > HALF;
    };
    const names = records[0].map(([name]) => name);
    const naming = KEY_NAMES.flatMap((wanted) =>
      names.filter(
        (name) =>
          name.toLowerCase() === wanted &&
          !(names.includes(TEXT) && valuesOf(name).every(looksLikeInteger)),
      ),
    );
    return [...(this.isHtml ? [TEXT] : []), ...naming, TEXT, ...names].find(tellsApart);
  }
}

function isHeaderRow({ tag, children }: MarkupElement): boolean {
  return tag === 'tr' && children.length > 0 && children.every((cell) => cell.tag === 'th');
}

const ENTRIES_OF_A_GROUP = 3;

/** An option has a label and a value. Elements that mostly hold lists may be mere groups of keys. */
function doubtAbout(elements: MarkupElement[], keyField: string | undefined): string | undefined {
  const hasOtherValue = ({ attributes, texts }: MarkupElement): boolean =>
    attributes.some(([name, value]) => name === 'value' && value.text !== texts[0]?.text.trim());
  if (keyField === TEXT && elements.every(hasOtherValue)) {
    return 'The texts of these elements are taken as the keys, and their values could be meant.';
  }
  const isGroup = ({ children }: MarkupElement): boolean =>
    children.length >= ENTRIES_OF_A_GROUP &&
    children.every(({ tag }) => tag === children[0].tag && !CELLS.includes(tag));
  return elements.filter(isGroup).length > HALF * elements.length
    ? 'These elements hold lists of their own, which are not read.'
    : undefined;
}

const CONVENTIONS = { hasDecodedValues: true };

/** Whether the chosen list has a key for each of these elements. Its records show only their first. */
async function takesAll(lists: Group[], job: ReadJob, count: number): Promise<boolean> {
  const findings = new Findings(job.source);
  const reading = await unlessRefused(() => readAmong(lists, { ...job, findings }, CONVENTIONS));
  return reading !== undefined && findings.count >= count;
}

export async function readMarkup(job: ReadJob, format: 'xml' | 'html'): Promise<Reading> {
  const root = await parseMarkup(job.source, format === 'xml');
  const found = new MarkupLists(job.source.text, format === 'html');
  found.visit(root);
  // A column that names an element means every such element, wherever it stands.
  const isPointedAt = job.selection.length === 0 && job.cursor !== undefined;
  const named = job.column && !isPointedAt ? found.textsOf(root, job.column) : [];
  const entries = named.filter((text) => isSelected(job, text)).map((text) => [text]);
  return entries.length === 0 || (await takesAll(found.lists, job, entries.length))
    ? readAmong(found.lists, job, CONVENTIONS)
    : readAll(listOf(`<${job.column}> elements`, entries), job);
}

function readAll(list: Group, job: ReadJob): Reading {
  const reading = readAmong([list], { ...job, column: undefined }, CONVENTIONS);
  return { ...reading, columns: { names: [job.column ?? TEXT], current: 0 } };
}
