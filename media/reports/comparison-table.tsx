import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BASELINE, type Measured } from '../../src/protocol/comparison';
import { cellOf, COLUMNS, titleOfRow, type Column } from '../../src/wording/comparison-columns';
import { catalogEntry } from '../../src/structures/catalog';

interface Props {
  rows: Measured[];
  open(structure: string): void;
}

interface Order {
  field: Column['field'] | 'structure';
  isDescending: boolean;
}

/** Rows that lack the figure come last, in either direction. */
function sorted(rows: Measured[], { field, isDescending }: Order): Measured[] {
  const ascending = rows
    .filter((row) => row[field] !== undefined)
    .sort((first, second) =>
      field === 'structure'
        ? titleOfRow(first.structure).localeCompare(titleOfRow(second.structure))
        : Number(first[field]) - Number(second[field]),
    );
  const lacking = rows.filter((row) => row[field] === undefined);
  return [...(isDescending ? ascending.reverse() : ascending), ...lacking];
}

function Row({ row, open }: { row: Measured; open: Props['open'] }): JSX.Element {
  const { structure } = row;
  const cells = COLUMNS.map((column) => <td key={column.field}>{cellOf(row, column)}</td>);
  if (structure === BASELINE) {
    return (
      <tr class="baseline">
        <th scope="row" title="JavaScript’s own Set, as the baseline">
          {titleOfRow(structure)}
        </th>
        {cells}
      </tr>
    );
  }
  return (
    <tr onClick={() => open(structure)}>
      <th scope="row">
        <button class="link" title={catalogEntry(structure).summary}>
          {titleOfRow(structure)}
        </button>
      </th>
      {cells}
    </tr>
  );
}

export function ComparisonTable({ rows, open }: Props): JSX.Element {
  const [order, setOrder] = useState<Order>({ field: 'lookupNanoseconds', isDescending: false });

  function heading(field: Order['field'], title: string, meaning?: string): JSX.Element {
    const isSorted = field === order.field;
    const direction = order.isDescending ? 'descending' : 'ascending';
    return (
      <th key={field} scope="col" aria-sort={isSorted ? direction : undefined}>
        <button
          title={meaning}
          onClick={() => setOrder({ field, isDescending: isSorted && !order.isDescending })}
        >
          {title}
        </button>
      </th>
    );
  }

  return (
    <div class="table-frame" role="group" aria-label="Measurements" tabIndex={0}>
      <table class="measurements">
        <thead>
          <tr>
            {heading('structure', 'structure')}
            {COLUMNS.map(({ field, title, axis }) => heading(field, title, axis))}
          </tr>
        </thead>
        <tbody>
          {sorted(rows, order).map((row) => (
            <Row key={row.structure} row={row} open={open} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
