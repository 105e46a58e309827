import type { Study } from '../protocol/studies';

function cellOf(value: number | undefined): string {
  return value === undefined
    ? ''
    : String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
}

/** A heading row, then a row for each measurement with its published value beside it. */
export function studyTable({ x, y, series }: Study): string[][] {
  const rows = series.flatMap(({ name, points }) =>
    points.map(({ x: at, measured, published }, position) => {
      const ratio = published ? (measured / published).toFixed(3) : '';
      return [position === 0 ? name : '', cellOf(at), cellOf(measured), cellOf(published), ratio];
    }),
  );
  const table = [['', x.label, y.label, 'published', 'ratio'], ...rows];
  const hasPublished = rows.some(([, , , published]) => published !== '');
  return hasPublished ? table : table.map((row) => row.slice(0, -2));
}
