import type { CellView, NodeView, PartView } from '../protocol/views';
import { countOf } from '../wording/wording';
import { keyLabel } from './key-label';

const MOST_SENTENCES = 3;
const LONGEST_SENTENCE = 300;

function cellsUnder(node: NodeView | null): CellView[] {
  return node ? [...node.cells, ...node.children.flatMap(cellsUnder)] : [];
}

function cellsIn(view: PartView): (CellView | null)[] {
  switch (view.kind) {
    case 'buckets':
      return view.buckets.flatMap(({ cells }) => cells);
    case 'array':
    case 'grid':
      return view.rows.flatMap(({ cells }) => cells);
    case 'tree':
      return view.roots.flatMap(cellsUnder);
    case 'network':
      return view.vertices.map(({ cell }) => cell);
    default:
      return [];
  }
}

export function faultSentence(fault: string): string {
  return keyLabel(fault, LONGEST_SENTENCE);
}

/** What is broken at the places that a window marks with "!". Empty if there is none. */
export function describeFaults(view: PartView): string {
  const faults = [...new Set(cellsIn(view).flatMap((cell) => cell?.fault ?? []))];
  const rest = faults.length - MOST_SENTENCES;
  const sentences = [
    ...faults.slice(0, MOST_SENTENCES).map(faultSentence),
    ...(rest > 0 ? [`And ${countOf(rest, 'more fault')}.`] : []),
  ];
  return faults.length > 0 ? `Broken at “!”: ${sentences.join(' ')}` : '';
}
