// From groups to keys: choose the lists, then take a key from each selected element.
import { columnIndex } from '../columns';
import type { Literal } from '../findings';
import type { ReadJob, Reading } from '../format';
import { contains, firstWhere, overlapsAny, spanOfAll, textOf, type Span } from '../span';
import {
  fieldsOf,
  isTerminator,
  keyOfField,
  recordGroupOf,
  type Conventions,
  type Field,
} from './element';
import { isLiteral, isWord, type Element, type Group, type Item } from './items';
import { ListChooser } from './list-choice';

export function readLists(root: Group, job: ReadJob, conventions: Conventions): Reading {
  const chooser = new ListChooser(root, job, conventions);
  const chosen = job.selection.length > 0 ? undefined : chooser.listWithoutSelection();
  const lists = chosen ? [chosen] : job.selection.flatMap((span) => chooser.listsSelectedBy(span));
  return { ...readGroups(root, lists, job, conventions), chosen };
}

export function readGroups(
  root: Group,
  lists: Group[],
  job: ReadJob,
  conventions: Conventions,
): Reading {
  const literalAt = (offset: number): Literal | undefined => literalIn(root, offset);
  if (lists.length === 0) {
    readLooseLiterals(root, job);
    return { description: 'literals', literalAt };
  }
  const columns = [...new Set(lists)].map((list) => new ListReader(list, job, conventions).read());
  return { description: lists[0].description, columns: columns[0], literalAt };
}

function isSelected(job: ReadJob, span: Span): boolean {
  return job.selection.length === 0 || overlapsAny(job.selection, span);
}

class ListReader {
  private readonly elements: Element[];

  constructor(
    private readonly list: Group,
    private readonly job: ReadJob,
    private readonly conventions: Conventions,
  ) {
    this.elements = elementsOf(list).filter((element) => isSelected(job, spanOfAll(element)));
  }

  read(): Reading['columns'] {
    if (this.list.isUnclosed) {
      const bracket = { start: this.list.start, end: this.list.start + 1 };
      this.job.findings.report(
        bracket,
        'This bracket is never closed, so the list may be misread.',
      );
    }
    if (this.elements.length === 0) {
      return undefined;
    }
    const firstFields = this.fieldsOf(this.elements[0]);
    const names = firstFields.map((field, index) => field.name ?? String(index + 1));
    const current = this.job.column
      ? columnIndex(this.job.column, names)
      : this.defaultColumn(firstFields);
    for (const element of this.elements) {
      this.readElement(element, current, firstFields[current]?.name);
    }
    return names.length > 1 ? { names, current } : undefined;
  }

  private fieldsOf(element: Element): Field[] {
    return fieldsOf(element, this.list.role, this.conventions);
  }

  /** The first field, unless it is a literal in no record, as in `{ OP_ADD, "add" }`. */
  private defaultColumn(firstFields: Field[]): number {
    const isKey = (field: Field): boolean => isLiteral(keyOfField(field, ''));
    if (
      !recordGroupOf(this.elements[0]) ||
      this.elements.some((element) => isKey(this.fieldsOf(element)[0]))
    ) {
      return 0;
    }
    const column = Math.max(0, firstFields.findIndex(isKey));
    if (column > 0) {
      this.job.findings.notes.push(
        `The records start with no literal, so field ${column + 1} is the key.`,
      );
    }
    return column;
  }

  private readElement(element: Element, column: number, name: string | undefined): void {
    const { findings, source } = this.job;
    const fields = this.fieldsOf(element);
    if (this.endsList(element, fields, column)) {
      return;
    }
    // Named fields may stand in any order.
    const isByName = name !== undefined && fields[0].name !== undefined;
    const field = isByName ? fields.find((candidate) => candidate.name === name) : fields[column];
    if (!field || field.items.length === 0) {
      findings.report(spanOfAll(element), `This entry has no field ${name ?? column + 1}.`);
      return;
    }
    const key = keyOfField(field, source.text);
    if (key.kind === 'bad') {
      findings.report(key, key.reason);
      return;
    }
    const values = fields.filter((other) => other !== field && other.items.length > 0);
    const texts = values.map((value) => textOf(source.text, spanOfAll(value.items)));
    findings.add(key, texts.length > 0 ? texts.join(', ') : undefined);
  }

  private endsList(element: Element, fields: Field[], column: number): boolean {
    if (!this.conventions.hasCInitializers || element !== this.list.elements.at(-1)) {
      return false;
    }
    const firstKey = this.fieldsOf(this.list.elements[0])[column];
    const holdsStrings = firstKey?.items.length > 0 && keyOfField(firstKey, '').kind === 'string';
    return isTerminator(fields.length > column ? fields.slice(column) : fields, holdsStrings);
  }
}

function elementsOf(list: Group): Element[] {
  if (list.role === 'alternating') {
    return list.elements.flatMap((key, index) =>
      index % 2 === 1 ? [] : [pairOf(key, list.elements[index + 1])],
    );
  }
  // Shell and Lisp separate by spaces alone.
  const isSpaceSeparated = (element: Element): boolean =>
    element.length > 1 && element.every((item) => isLiteral(item) || item.kind === 'bad');
  return list.elements.flatMap((element) =>
    isSpaceSeparated(element) ? element.map((item) => [item]) : [element],
  );
}

function pairOf(key: Element, value: Element | undefined): Element {
  const { end } = spanOfAll(key);
  return value ? [...key, { kind: 'symbol', text: ':', start: end, end }, ...value] : key;
}

/** Where there is no list, as in a row of `add("a")` calls, the literals themselves are the keys. */
function readLooseLiterals(root: Group, job: ReadJob): void {
  const tokens = [...literalsOf(root)].filter((token) => isSelected(job, token));
  const hasStrings = tokens.some((token) => token.kind === 'string');
  for (const token of tokens) {
    if (token.kind === 'bad') {
      job.findings.report(token, token.reason);
    } else if (isLiteral(token) && (token.kind === 'string' || !hasStrings)) {
      job.findings.add(token);
    }
  }
}

function* literalsOf(group: Group): Generator<Item> {
  for (const element of group.elements) {
    for (const [position, item] of element.entries()) {
      if (item.kind === 'group') {
        yield* literalsOf(item);
      } else if (item.kind === 'bad' || isLiteral(item)) {
        yield withSign(element, position);
      }
    }
  }
}

/** A minus sign belongs to the integer after it, unless it subtracts from something. */
function withSign(element: Element, position: number): Item {
  const [before, sign, item] = [element[position - 2], element[position - 1], element[position]];
  const isOperand =
    before !== undefined && before.kind !== 'symbol' && !isWord(before, 'return', 'case');
  const isNegated = item.kind === 'integer' && isWord(sign, '-') && !isOperand;
  return isNegated ? keyOfField({ items: [sign, item] }, '') : item;
}

function literalIn(group: Group, offset: number): Literal | undefined {
  const { elements } = group;
  const element =
    elements[firstWhere(elements.length, (index) => spanOfAll(elements[index]).end > offset)];
  const position =
    element?.findIndex((item) => contains(item, { start: offset, end: offset + 1 })) ?? -1;
  if (position < 0) {
    return undefined;
  }
  const item = withSign(element, position);
  if (item.kind === 'group') {
    return literalIn(item, offset);
  }
  return isLiteral(item) ? item : undefined;
}
