// How a frame that zooms shows a part: all of it in one picture, as a map, or page by page.
import type { Part } from '../../protocol/parts';
import type { Presentation } from '../../protocol/views';
import type { BucketsPart, TreePart, WordsPart } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';
import { TreeIndex } from './tree-index';

/** A picture of more cells is slow to draw, and too small to read when it is fitted. */
const MOST_CELLS = 520;
const MOST_TREE_CELLS = 260;
/** Each takes a line of its own. */
const MOST_LEAVES = 64;
const MOST_MATRIX_ROWS = 48;
const MOST_EDGES = 130;
const MOST_WORDS = 64;
const MOST_BITS = 3000;
const MOST_ON_A_SIDE = 32;
const MOST_VERTICES = 36;
/** A matrix that is longer would be a thread. */
const LONGEST_MATRIX = 12;

function areFew(part: BucketsPart): boolean {
  let cells = 0;
  for (let bucket = 0; bucket < part.length && cells <= MOST_CELLS; bucket++) {
    cells += Math.max(1, part.keyCountAt(bucket));
  }
  return cells <= MOST_CELLS;
}

function isSmallTree(part: TreePart, index: TreeIndex): boolean {
  const { nodes, depths } = index;
  if (nodes.length > MOST_TREE_CELLS) {
    return false;
  }
  const cells = nodes.reduce((total, _, rank) => total + Math.max(1, index.cellCountAt(rank)), 0);
  const leaves = depths.filter((depth, rank) => !(depths[rank + 1] > depth)).length;
  return cells <= MOST_TREE_CELLS && (leaves <= MOST_LEAVES || part.roots.length > 1);
}

function hasFewBits(part: WordsPart): boolean {
  const words = Array.from({ length: Math.min(part.length, MOST_WORDS) }, (_, word) =>
    part.wordAt(word),
  );
  const bitCount = words
    .flatMap(({ fields }) => fields)
    .reduce((total, { bits }) => total + bits.length, 0);
  return part.length <= MOST_WORDS && bitCount <= MOST_BITS;
}

export function presentationOf(part: Part, trail?: Place[]): Presentation {
  const wholeIf = (isSmall: boolean): Presentation => (isSmall ? 'whole' : 'map');
  switch (part.kind) {
    case 'buckets':
      return wholeIf(areFew(part) && (!part.columns || part.length <= MOST_MATRIX_ROWS));
    case 'tree':
      return wholeIf(isSmallTree(part, trail ? TreeIndex.along(part, []) : TreeIndex.of(part)));
    case 'graph':
      return wholeIf(part.edgeCount <= MOST_EDGES);
    case 'words':
      return wholeIf(hasFewBits(part));
    case 'array':
      return wholeIf(part.rows.reduce((cells, { length }) => cells + length, 0) <= MOST_CELLS);
    case 'network':
      return wholeIf(part.vertexCount <= MOST_VERTICES);
    case 'grid': {
      const [short, long] = [part.rowCount, part.columnCount].sort(
        (first, second) => first - second,
      );
      const isPaged = long > MOST_ON_A_SIDE && (part.linked || long > LONGEST_MATRIX * short);
      return isPaged ? 'pages' : wholeIf(long <= MOST_ON_A_SIDE);
    }
    case 'cost':
      return 'map';
    case 'objects':
      return 'pages';
  }
}
