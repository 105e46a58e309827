// Objects, networks and grids as lines of text.
import type { BoxView, GridRowView, GridView, NetworkView, ObjectsView } from '../protocol/views';
import { countOf, formatNumber } from '../wording/wording';
import { cellAsText, keyAsText, remarkAsText, type Room } from './cell-text';
import { alignColumns } from './columns';
import { pointersAsText } from './parts/pointers';

/** The boxes are numbered as they come, and a reference names the number of its box. */
export function objectLines({ boxes }: ObjectsView, room: Room): string[] {
  const numbers = new Map(boxes.map(({ object }, position) => [object, `#${position + 1}`]));
  const linesOf = ({ object, title, pointers, rows, firstRow, rowCount }: BoxView): string[] => {
    const shown = rows.slice(0, room.rows).map(({ name, text, target }) => {
      const reference = target === undefined ? '' : `→ ${numbers.get(target) ?? '…'} `;
      return [keyAsText(name), reference + keyAsText(text)];
    });
    const gap = (count: number): string[] =>
      count > 0 ? [`    … ${countOf(count, 'more row')}`] : [];
    return [
      `  ${numbers.get(object)} ${remarkAsText(title)} ${pointersAsText(pointers)}`.trimEnd(),
      ...gap(firstRow),
      ...alignColumns(shown, '    '),
      ...gap(rowCount - firstRow - shown.length),
    ];
  };
  return boxes.flatMap(linesOf);
}

/** Each vertex with its neighbours. */
export function networkLines({ vertices, edges, isDirected }: NetworkView, room: Room): string[] {
  const names = new Map(vertices.map(({ index, cell }) => [index, cellAsText({ key: cell.key })]));
  const rows = vertices.slice(0, room.rows).map(({ index, cell, hiddenEdges }) => {
    const neighbours = edges
      .filter(({ from, to }) => from === index || (!isDirected && to === index))
      .map(({ from, to, label }) => {
        const name = names.get(from === index ? to : from);
        return label === undefined ? name : `${name} (${keyAsText(label)})`;
      });
    const all = [
      ...neighbours,
      ...(hiddenEdges > 0 ? [`… ${formatNumber(hiddenEdges)} more`] : []),
    ];
    return [cellAsText(cell), all.length > 0 ? `${isDirected ? '→' : '–'} ${all.join(', ')}` : ''];
  });
  return alignColumns(rows, '  ');
}

export function gridLines({ rows, columns, linked }: GridView, room: Room): string[] {
  const columnCount = Math.min(room.cells, columns.end - columns.start);
  const numbers = Array.from({ length: columnCount }, (_, at) => String(columns.start + at));
  const textsOf = ({ cells, hasEarlier }: GridRowView): string[] =>
    cells.slice(0, columnCount).map((cell, position) => {
      const isLedTo = linked && (hasEarlier || cells.slice(0, position).some(Boolean));
      return cell ? (isLedTo ? '→ ' : '') + cellAsText(cell) : '';
    });
  const lines = rows.slice(0, room.rows).map((row) => [keyAsText(row.label), ...textsOf(row)]);
  return alignColumns([['', ...numbers], ...lines], '  ');
}
