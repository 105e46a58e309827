// Binary trees as people see them.
import type { Cell, TreeNode, TreePart } from '../../core/layout';
import { LEFT, nameOfSide, NONE, RIGHT } from '../comparison-set';
import type { BinaryNodes } from './binary-nodes';

/** What a kind of tree shows of a node beside its key. */
export interface Marks {
  noteOn?(node: number): string;
  colourOf?(node: number): Cell['colour'];
}

export function binaryTreePart(
  nodes: BinaryNodes<unknown>,
  tops: number[],
  caption: string,
  { noteOn, colourOf }: Marks,
): TreePart {
  const nodeAt = (node: number): TreeNode => {
    const children = [nodes.child(node, LEFT), nodes.child(node, RIGHT)];
    const isLeaf = children.every((child) => child === NONE);
    const key = nodes.key(node);
    return {
      cells: [colourOf ? { key, colour: colourOf(node) } : { key }],
      note: noteOn?.(node),
      children: isLeaf ? [] : children.map((child) => (child === NONE ? undefined : child)),
    };
  };
  const roots = tops.filter((top) => top !== NONE);
  return { kind: 'tree', title: 'Tree', unit: 'node', caption, roots, nodeAt };
}

export function describeLeaf(nodes: BinaryNodes<unknown>, leaf: number): string {
  const parent = nodes.parent(leaf);
  if (parent === NONE) {
    return `The tree is empty, so ${nodes.name(leaf)} becomes its root.`;
  }
  const side = nameOfSide(nodes.sideOf(leaf));
  return `${nodes.name(parent)} has no ${side} child, so ${nodes.name(leaf)} goes there.`;
}
