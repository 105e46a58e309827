// Walks over a whole trie: its measurements and its invariants.
import { invariant } from '../../core/errors';
import { NONE } from '../comparison-set';
import { ROOT, type TrieNodes } from './trie-nodes';

export interface TrieSurvey {
  height: number;
  /** Over all keys: the nodes on the way to it, and its bytes. */
  totalDepth: number;
  totalBytes: number;
}

/** In preorder. The root has depth 1, and `bytes` is the length of the node's prefix. */
function forEachNode(
  nodes: TrieNodes,
  visit: (node: number, depth: number, bytes: number) => void,
): void {
  let node = ROOT;
  let depth = 1;
  let bytes = 0;
  for (;;) {
    bytes += nodes.labelLength(node);
    visit(node, depth, bytes);
    let next = nodes.firstChild(node);
    depth++;
    while (next === NONE) {
      if (node === ROOT) {
        return;
      }
      bytes -= nodes.labelLength(node);
      depth--;
      next = nodes.nextSibling(node);
      node = nodes.parent(node);
    }
    node = next;
  }
}

export function surveyTrie(nodes: TrieNodes): TrieSurvey {
  const survey = { height: 0, totalDepth: 0, totalBytes: 0 };
  forEachNode(nodes, (node, depth, bytes) => {
    if (nodes.slot(node) !== NONE) {
      survey.height = Math.max(survey.height, depth);
      survey.totalDepth += depth;
      survey.totalBytes += bytes;
    }
  });
  return survey;
}

export function checkTrie(nodes: TrieNodes, isCompressed: boolean): void {
  let seen = 0;
  forEachNode(nodes, (node, depth, bytes) => {
    invariant(++seen <= nodes.count, 'the trie has no more nodes than it counts');
    invariant(depth <= bytes + 1, 'a lookup reads the root, and at most one node for each byte');
    const children = nodes.children(node);
    children.forEach((child, position) => {
      invariant(nodes.parent(child) === node, 'a child knows its parent');
      const isInOrder =
        position === 0 || nodes.byteAt(children[position - 1], 0) < nodes.byteAt(child, 0);
      invariant(isInOrder, 'the edges of a node start with ascending bytes');
      invariant(isCompressed || nodes.labelLength(child) === 1, 'a plain edge has one byte');
    });
    const isNeeded =
      node === ROOT || nodes.slot(node) !== NONE || children.length >= (isCompressed ? 2 : 1);
    invariant(isNeeded, 'no node is there without need');
  });
  invariant(seen === nodes.count, 'every node is reached');
}
