// Every guess that decides whether a line of a table is a key is said aloud.
import { ANY_SPACE, isSelected, type ReadJob } from '../format';
import { lineAround } from '../lines';
import { spanOfAll } from '../span';
import type { CsvRow } from './csv-rows';
import type { Top } from './csv-shape';

const SUM_LABEL = /^(?:grand )?(?:total|sum)s?:?$/i;

export function remarkOnTop(job: ReadJob, sample: CsvRow[], top: Top, hasHeader: boolean): void {
  const { source, findings, header } = job;
  const firstRow = sample[top.titleRows];
  if (top.titleRows > 0) {
    const lines = source.lines.describeLines(spanOfAll(sample.slice(0, top.titleRows)));
    findings.notes.push(`Line ${lines} is taken as a title.`);
  }
  if (header !== undefined) {
    return;
  }
  const line = source.lines.lineNumberAt(firstRow.start);
  findings.notes.push(
    `Line ${line} is taken as ${hasHeader ? 'the header' : 'data, not as a header'}.`,
  );
  if (top.isUnsure && isSelected(job, firstRow)) {
    const message = hasHeader
      ? 'This row is taken as the header, and could be data.'
      : 'This row is taken as data, and could be a header.';
    findings.suspect(firstRow, message, { header: !hasHeader });
  }
}

export function suspectOddRow({ findings }: ReadJob, row: CsvRow): void {
  const message = 'This row has other columns than the rest, so its key may be wrong.';
  findings.suspect(
    row,
    message,
    { delimiter: ANY_SPACE },
    { delimiter: 'tab' },
    { format: 'lines' },
  );
}

export function suspectTotal({ findings, source }: ReadJob): void {
  if (SUM_LABEL.test(findings.count > 0 ? findings.texts.at(findings.count - 1) : '')) {
    const last = findings.spanAt(findings.count - 1);
    const above = { start: 0, end: lineAround(source.text, last.start).start };
    const message = 'The last row looks like a total, and is read as a key like any other.';
    findings.suspect(last, message, { span: above });
  }
}
