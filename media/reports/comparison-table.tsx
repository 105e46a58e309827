import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Measured } from '../../src/protocol/comparison';
import { COLUMNS, type Column } from '../../src/wording/comparison-columns';
import { catalogEntry } from '../../src/structures/catalog';

interface Props {
  rows: Measured[];
  open(structure: string): void;
}

interface Order {
  field: Column['field'] | 'structure';
  isDescending: boolean;
}

function sorted(rows: Measured[], { field, isDescending }: Order): Measured[] {
  const ascending = rows.toSorted((first, second) =>
    field === 'structure'
      ? catalogEntry(first.structure).title.localeCompare(catalogEntry(second.structure).title)
      : first[field] - second[field],
  );
  return isDescending ? ascending.reverse() : ascending;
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
            <tr key={row.structure} onClick={() => open(row.structure)}>
              <th scope="row">
                <button class="link" title={catalogEntry(row.structure).summary}>
                  {catalogEntry(row.structure).title}
                </button>
              </th>
              {COLUMNS.map(({ field, format }) => (
                <td key={field}>{format(row[field])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
