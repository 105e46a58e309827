// Takes a key, and its value, from each selected element of one list.
import type { Literal } from '../findings';
import { isSelected, type ReadJob, type Reading } from '../format';
import { spanOfAll, textOf } from '../span';
import {
  fieldsOf,
  isBareName,
  isTerminator,
  keyOfField,
  recordGroupOf,
  type Conventions,
  type Field,
} from './element';
import { elementsOf } from './entries';
import { isLiteral, type Element, type Group } from './items';
import { chooseColumn, type KeyColumn } from './key-column';

export class ListReader {
  private readonly elements: Element[];
  /** The macros of the rows. One that is passed on brings in more rows. */
  private readonly callees: Set<string>;

  constructor(
    private readonly list: Group,
    private readonly job: ReadJob,
    private readonly conventions: Conventions,
  ) {
    this.elements = elementsOf(list).filter((element) => isSelected(job, spanOfAll(element)));
    const rows = list.role === 'rows' ? list.elements : [];
    this.callees = new Set(rows.map(([name]) => ('text' in name ? name.text : '')));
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
    const column = chooseColumn(this.list, this.elements, this.job, this.conventions);
    const { names, current } = column;
    for (const element of this.elements) {
      this.readElement(element, column);
    }
    if (this.list.syntaxErrors) {
      this.reportSyntaxErrors();
    }
    return names.length > 1 || column.name !== undefined ? { names, current } : undefined;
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

  private readElement(element: Element, { current: column, name, takesNames }: KeyColumn): void {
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
    const isName = takesNames && isBareName(field);
    const key = isName ? nameOf(field, source.text) : keyOfField(field, source.text);
    if (key.kind === 'bad') {
      findings.report(key, key.reason);
      return;
    }
    if (isName && this.callees.has(key.text)) {
      findings.report(
        spanOfAll(element),
        'This row stands for another list, whose keys are not written here.',
      );
      return;
    }
    const values = fields.filter((other) => other !== field);
    for (const item of values.flatMap((value) => value.items)) {
      if (item.kind === 'bad' && item.spoilsLine) {
        findings.report(item, item.reason);
      }
    }
    // What follows the name in a macro's row is one value, as it is written.
    const isRest = isName && column === 0 && values.length > 0 && !('claims' in this.list);
    const texts = (isRest ? [{ items: values.flatMap(({ items }) => items) }] : values).map(
      (value) => this.textOfValue(value),
    );
    if (this.conventions.isCode && values.length > 0 && recordGroupOf(element)) {
      const others = values.map((value) => ({ name: value.name, text: this.textOfValue(value) }));
      findings.records.set(findings.count, { ...spanOfAll(element), fields: others });
    }
    findings.add(key, texts.length > 0 ? texts.join(', ') : undefined);
  }

  private textOfValue({ items }: Field): string {
    const [first] = items;
    if (this.conventions.hasDecodedValues) {
      return isLiteral(first) ? first.text : '';
    }
    return textOf(this.job.source.text, spanOfAll(items));
  }

  private endsList(element: Element, fields: Field[], column: number): boolean {
    const isArray = this.list.role !== 'rows' && this.list.role !== 'pairs';
    if (!this.conventions.hasCInitializers || !isArray || element !== this.list.elements.at(-1)) {
      return false;
    }
    const firstKey = this.fieldsOf(this.list.elements[0])[column];
    const holdsStrings = firstKey !== undefined && keyOfField(firstKey, '').kind === 'string';
    return isTerminator(fields.length > column ? fields.slice(column) : fields, holdsStrings);
  }
}

function nameOf({ items }: Field, text: string): Literal {
  const span = spanOfAll(items);
  return { kind: 'string', ...span, text: textOf(text, span) };
}
