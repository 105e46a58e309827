// Takes a key, and its value, from each selected element of one list.
import { columnIndex } from '../columns';
import { isSelected, type ReadJob, type Reading } from '../format';
import { spanOfAll, textOf } from '../span';
import {
  elementsOf,
  fieldsOf,
  isTerminator,
  keyOfField,
  recordGroupOf,
  type Conventions,
  type Field,
} from './element';
import { isLiteral, type Element, type Group } from './items';

export class ListReader {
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
    if (this.list.syntaxErrors) {
      this.reportSyntaxErrors();
    }
    return names.length > 1 || firstFields[0].name ? { names, current } : undefined;
  }

  /** Only those in entries that gave a key all the same. The others have been reported. */
  private reportSyntaxErrors(): void {
    const { findings, source } = this.job;
    const linesWithProblems = new Set(
      findings.problems.map(({ start }) => source.lines.lineNumberAt(start)),
    );
    for (const error of this.list.syntaxErrors ?? []) {
      if (
        isSelected(this.job, error) &&
        !linesWithProblems.has(source.lines.lineNumberAt(error.start))
      ) {
        findings.report(error, error.reason);
      }
    }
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
    if (!field) {
      findings.report(spanOfAll(element), `This entry has no field ${name ?? column + 1}.`);
      return;
    }
    const key = keyOfField(field, source.text);
    if (key.kind === 'bad') {
      findings.report(key, key.reason);
      return;
    }
    const values = fields.filter((other) => other !== field);
    for (const item of values.flatMap((value) => value.items)) {
      if (item.kind === 'bad' && item.spoilsLine) {
        findings.report(item, item.reason);
      }
    }
    const texts = values.map((value) => textOf(source.text, spanOfAll(value.items)));
    findings.add(key, texts.length > 0 ? texts.join(', ') : undefined);
  }

  private endsList(element: Element, fields: Field[], column: number): boolean {
    if (!this.conventions.hasCInitializers || element !== this.list.elements.at(-1)) {
      return false;
    }
    const firstKey = this.fieldsOf(this.list.elements[0])[column];
    const holdsStrings = firstKey !== undefined && keyOfField(firstKey, '').kind === 'string';
    return isTerminator(fields.length > column ? fields.slice(column) : fields, holdsStrings);
  }
}
