// Written-out parts, and a runtime's table, as live parts again.
import type { PlainCell, PlainPart, TableCapture } from '../../protocol/captures';
import { CostLedger } from '../../structures/core/cost-ledger';
import type { Key } from '../../structures/core/key';
import type { Cell, LayoutPart, TreeNode } from '../../structures/core/layout';
import { keyOfPlain } from './heap';
import { bucketsPart } from './parts';

function withKey<Item extends Pick<PlainCell, 'key'>>(
  item: Item,
): Omit<Item, 'key'> & { key?: Key } {
  return { ...item, key: item.key === undefined ? undefined : keyOfPlain(item.key) };
}

export function revivePart(part: PlainPart): LayoutPart {
  const { title, unit, caption } = part;
  const heading = { title, unit, caption };
  switch (part.kind) {
    case 'buckets': {
      const { items, linked, groupsKeys, columns } = part;
      return bucketsPart({ ...heading, linked, groupsKeys, columns }, items.length, (index) => ({
        ...items[index],
        cells: items[index].cells.map(withKey),
      }));
    }
    case 'graph':
      return {
        ...heading,
        kind: 'graph',
        vertexCount: part.vertexCount,
        capacity: part.capacity,
        edgeCount: part.items.length,
        endsOf: (edge) => part.items[edge].ends,
        edgeAt: (edge) => ({
          key: keyOfPlain(part.items[edge].key ?? null),
          note: part.items[edge].note,
        }),
        vertexAt: (vertex) => part.vertices[vertex] ?? {},
      };
    case 'tree': {
      const nodes = new Map(part.items);
      const nodeAt = (id: number): TreeNode => {
        const node = nodes.get(id) ?? { label: 'not read', cells: [], children: [] };
        // JSON has turned a missing child into null.
        return {
          ...node,
          cells: node.cells.map(withKey),
          children: node.children.map((child) => child ?? undefined),
        };
      };
      return { ...heading, kind: 'tree', roots: part.roots, nodeAt };
    }
    case 'words':
      return {
        ...heading,
        kind: 'words',
        length: part.items.length,
        wordAt: (index) => ({
          ...part.items[index],
          fields: part.items[index].fields.map(withKey),
        }),
      };
    case 'array':
      return {
        ...heading,
        kind: 'array',
        rows: part.rows.map(({ items, ...row }) => ({
          ...row,
          length: items.length,
          cellAt: (index) => withKey(items[index]),
        })),
      };
    case 'cost':
      return { ...part, ledger: Object.assign(new CostLedger(), part.ledger) };
  }
}

export function tablePart({ isChained, length, entries, tombstones }: TableCapture): LayoutPart {
  const cellsByIndex = new Map<number, Cell[]>(
    tombstones.map((index) => [index, [{ isTombstone: true }]]),
  );
  for (const [index, key, home = index] of entries) {
    const cells = cellsByIndex.get(index) ?? [];
    cells.push({ key: keyOfPlain(key), note: home === index ? undefined : `from ${home}` });
    cellsByIndex.set(index, cells);
  }
  const heading = isChained
    ? {
        title: 'Buckets',
        unit: 'bucket',
        caption: 'A lookup walks its bucket’s chain from the left.',
        linked: true,
        groupsKeys: true,
      }
    : {
        title: 'Cells',
        unit: 'cell',
        caption: 'A key that had to go elsewhere notes the cell that its hash names.',
      };
  return bucketsPart(heading, length, (index) => ({
    cells: cellsByIndex.get(index) ?? (isChained ? [] : [{}]),
  }));
}
