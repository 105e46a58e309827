/** The events that `work` causes in `structure`. */
export function eventsOf(structure, work) {
  const events = [];
  structure.observer = (event) => events.push(event);
  try {
    work();
  } finally {
    structure.observer = undefined;
  }
  return events;
}

export function countEvents(structure, kind, work) {
  let count = 0;
  structure.observer = (event) => (count += event.kind === kind ? 1 : 0);
  try {
    work();
  } finally {
    structure.observer = undefined;
  }
  return count;
}

/** The keys that a buckets part shows, bucket by bucket. */
export function keysByBucket(part) {
  return Array.from({ length: part.length }, (_, index) =>
    part.bucketAt(index).cells.flatMap(({ key }) => (key === undefined ? [] : [key])),
  );
}

const indexesUpTo = (length) => Array.from({ length }, (_, index) => index);

function cellsOfTree(part, nodes) {
  return nodes.flatMap((node) => {
    const { cells, children } = part.nodeAt(node);
    return [
      ...cells,
      ...cellsOfTree(
        part,
        children.filter((child) => child !== undefined),
      ),
    ];
  });
}

/** The members that a part of any kind shows. */
export function drawnKeys(part) {
  const cells = {
    buckets: () => indexesUpTo(part.length).flatMap((index) => part.bucketAt(index).cells),
    graph: () => indexesUpTo(part.edgeCount).map((edge) => part.edgeAt(edge)),
    tree: () => cellsOfTree(part, Array.from(part.roots)),
    words: () => indexesUpTo(part.length).flatMap((index) => part.wordAt(index).fields),
    array: () =>
      part.rows.flatMap((row) => indexesUpTo(row.length).map((index) => row.cellAt(index))),
    cost: () => [],
  }[part.kind]();
  return cells.filter(({ key, isGuide }) => key !== undefined && !isGuide).map(({ key }) => key);
}

/** The keys that a part shows at an event's place. */
export function keysAt(part, { unit, index, cell }) {
  if (part.kind === 'array') {
    return part.rows
      .filter((row) => (row.unit ?? part.unit) === unit)
      .map((row) => row.cellAt(index).key);
  }
  const read = { buckets: 'bucketAt', tree: 'nodeAt', words: 'wordAt' }[part.kind];
  const item = read && part.unit === unit ? part[read](index) : { cells: [] };
  const cells = item.cells ?? item.fields;
  return (cell === undefined ? cells : cells.slice(cell, cell + 1)).map(({ key }) => key);
}

/** A tree part as text: `(20 10 30)` is a node and its children, `10|20` its keys, `-` no child. */
export function treeText(part) {
  const textOf = (node) => {
    if (node === undefined) {
      return '-';
    }
    const { cells, children } = part.nodeAt(node);
    const keys = cells.map(({ key }) => key).join('|');
    const isLeaf = children.every((child) => child === undefined);
    return isLeaf ? keys : `(${keys} ${children.map(textOf).join(' ')})`;
  };
  return Array.from(part.roots, textOf).join(', ');
}
