import type { ArrayView } from '../../protocol/views';
import type { ArrayPart } from '../../structures/core/layout';
import { cellView } from './cell-view';
import { pageAround, WHOLE, type WindowRequest } from './paging';

const CELLS_IN_A_WINDOW = 256;
const FEWEST_CELLS_IN_A_ROW = 16;

/** Each row shows the page that the operation reached, or the one that the user turned to. */
export function arrayWindow(part: ArrayPart, request: WindowRequest): ArrayView {
  const { title, caption } = part;
  const pageSize = Math.max(
    FEWEST_CELLS_IN_A_ROW,
    2 ** Math.floor(Math.log2(CELLS_IN_A_WINDOW / Math.max(1, part.rows.length))),
  );
  const pages = part.rows.map(({ unit = part.unit, length }) => {
    const focused = request.focus?.path.findLast((place) => place.unit === unit);
    return {
      unit,
      length,
      ...pageAround(
        request.start ?? focused?.index ?? 0,
        length,
        request.isWhole ? WHOLE : pageSize,
      ),
    };
  });
  const rows = pages.map(({ unit, length, start, end }, row) => ({
    label: part.rows[row].label,
    unit,
    length,
    start,
    cells: Array.from({ length: end - start }, (_, offset) =>
      cellView(part.rows[row].cellAt(start + offset)),
    ),
  }));
  const longest = pages
    .toSorted((first, second) => second.length - first.length || second.start - first.start)
    .at(0);
  return {
    kind: 'array',
    title,
    unit: part.unit,
    caption,
    start: longest?.start ?? 0,
    paging: longest?.paging,
    rows,
  };
}
