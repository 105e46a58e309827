// Where each key of a layout is, and what has changed between two layouts.
import type { Changes } from '../../protocol/captures';
import type { Key } from '../../structures/core/key';
import type { Cell, Layout, LayoutPart } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';

const MOST_KEYS_MARKED = 2000;

interface Placement {
  key: Key;
  place: Place;
  /** A key has moved if this differs: its bucket, its cell, or the node that it hangs under. */
  home: string | number;
}

export interface Placements {
  /** By the text of the key. */
  byKey: Map<string, Placement>;
  /** The number of buckets or cells, where the structure is a table. */
  tableSize?: number;
}

function* placementsIn(part: LayoutPart): Generator<Placement> {
  function* inCells(
    cells: Cell[],
    unit: string,
    index: number,
    home: Placement['home'],
  ): Generator<Placement> {
    for (const [cell, { key, isGuide }] of cells.entries()) {
      if (key !== undefined && !isGuide) {
        yield { key, home, place: { unit, index, cell: cells.length > 1 ? cell : undefined } };
      }
    }
  }
  if (part.kind === 'buckets' || part.kind === 'words') {
    for (let index = 0; index < part.length; index++) {
      yield* inCells(
        part.kind === 'buckets' ? part.bucketAt(index).cells : part.wordAt(index).fields,
        part.unit,
        index,
        index,
      );
    }
  } else if (part.kind === 'array') {
    for (const { unit = part.unit, length, cellAt } of part.rows) {
      for (let index = 0; index < length; index++) {
        yield* inCells([cellAt(index)], unit, index, `${unit} ${index}`);
      }
    }
  } else if (part.kind === 'tree') {
    const queue = Array.from(part.roots, (node) => ({ node, home: 'root' }));
    for (const { node, home } of queue) {
      const { cells, children, label } = part.nodeAt(node);
      yield* inCells(cells, part.unit, node, home);
      children.forEach(
        (child) =>
          child === undefined ||
          queue.push({ node: child, home: `under ${label ?? cells[0]?.key}` }),
      );
    }
  }
}

/** A key counts where the layout first shows it. */
export function placementsOf(layout: Layout): Placements {
  const byKey = new Map<string, Placement>();
  for (const part of layout) {
    for (const placement of placementsIn(part)) {
      if (!byKey.has(String(placement.key))) {
        byKey.set(String(placement.key), placement);
      }
    }
  }
  return { byKey, tableSize: layout.find((part) => part.kind === 'buckets')?.length };
}

/** `countsMoves` is false where the places are only an order, and no layout. */
export function changesBetween(
  before: Placements,
  after: Placements,
  countsMoves: boolean,
): Changes {
  const changes: Changes = { added: 0, removed: 0, moved: 0, keys: [] };
  for (const [key, { home, place }] of after.byKey) {
    const earlier = before.byKey.get(key);
    if (!earlier || (countsMoves && earlier.home !== home)) {
      changes[earlier ? 'moved' : 'added']++;
      changes.firstPlace ??= place;
      if (changes.keys.length < MOST_KEYS_MARKED) {
        changes.keys.push(key);
      }
    }
  }
  changes.removed = before.byKey.size + changes.added - after.byKey.size;
  const [from, to] = [before.tableSize, after.tableSize];
  return from !== undefined && to !== undefined && from !== to
    ? { ...changes, resized: { from, to } }
    : changes;
}
