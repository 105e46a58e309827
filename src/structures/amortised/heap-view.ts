// A binary heap as a picture and as sentences.
import { RefusalError } from '../core/errors';
import { quoteKey, type Key } from '../core/key';
import type { KeyRow } from '../core/key-row';
import type { Cell, Layout, TreeNode } from '../core/layout';

export type Top = 'smallest' | 'largest';

/** Why two keys are compared. The first is the right sibling, the child, or the later in the row. */
export type Comparison = 'siblings' | 'child and parent' | 'neighbours';

/** The cells from `heapEnd` on have been sorted, and have left the tree. */
export function heapLayout(cells: KeyRow, heapEnd: number, top: Top): Layout {
  const cellAt = (cell: number): Cell =>
    cell < heapEnd ? { key: cells.at(cell) } : { key: cells.at(cell), note: 'sorted' };
  const nodeAt = (cell: number): TreeNode => ({
    cells: [cellAt(cell)],
    children: [2 * cell + 1, 2 * cell + 2].map((child) => (child < heapEnd ? child : undefined)),
  });
  return [
    {
      kind: 'tree',
      title: 'Tree',
      unit: 'cell',
      caption: `No key is ${top === 'smallest' ? 'larger' : 'smaller'} than its children.`,
      roots: heapEnd > 0 ? [0] : [],
      nodeAt,
    },
    {
      kind: 'array',
      title: 'Array',
      unit: 'cell',
      caption: 'The children of cell i are 2i + 1 and 2i + 2.',
      rows: [{ length: cells.length, cellAt }],
    },
  ];
}

export function describeComparison(
  comparison: Comparison,
  [key, other]: [Key, Key],
  goesFirst: boolean,
  top: Top,
): string {
  const [name, otherName] = [quoteKey(key), quoteKey(other)];
  const better = top === 'smallest' ? 'smaller' : 'larger';
  if (comparison === 'siblings') {
    return key === other
      ? `Both children are ${name}, so take the left one.`
      : `Of the children ${otherName} and ${name}, ${goesFirst ? name : otherName} is ${better}.`;
  }
  const role = comparison === 'neighbours' ? 'left neighbour' : 'parent';
  return goesFirst
    ? `${name} is ${better} than its ${role} ${otherName}.`
    : `${name} is not ${better} than its ${role} ${otherName}, so they stay.`;
}

export function cannotSink(key: Key, replacement: Key, top: Top): RefusalError {
  const [worse, allowed] = top === 'smallest' ? ['larger', 'decrease'] : ['smaller', 'increase'];
  return new RefusalError(
    `${quoteKey(replacement)} is ${worse} than ${quoteKey(key)}. With the ${top} on top, a key can only ${allowed}.`,
  );
}
