// A van Emde Boas tree in the form of CLRS, as a picture and as events. Cells show whole keys, and
// the note under a node gives its universe and its ends as the node itself stores them.
import { invariant } from '../../core/errors';
import type { Cell, TreeNode, TreePart } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import { NONE } from '../bit-word';
import { ABOVE, BELOW } from '../store';
import type { Universe } from '../universe';
import { lowWidthOf, type ClassicNodes } from './classic-nodes';
import { EMPTY, joinKey } from './memory';

/** Wider universes are written as powers, to fit under a node. */
const WIDEST_IN_DIGITS = 10;

interface Position {
  /** What sentences call the node. */
  name: string;
  /** What the clusters above it add to each of its keys. */
  base: number;
  /** Its keys are the numbers of clusters. */
  isInSummary: boolean;
}

export class ClassicView {
  constructor(
    private readonly nodes: ClassicNodes,
    private readonly universe: Universe,
  ) {}

  part(): TreePart {
    const { root } = this.nodes;
    return {
      kind: 'tree',
      title: 'Summaries and clusters',
      unit: 'node',
      caption:
        'A node shows its min, and a copy of its max, which also lies in a cluster. ' +
        'Under it stand its universe u and the two as it stores them.',
      roots: root === EMPTY ? [] : [root],
      nodeAt: (node) => this.nodeAt(node),
    };
  }

  /** In each text, `#` stands for `low` and `@` for the node. */
  probe(node: number, low: number, text: string): StructureEvent {
    const at = this.placeOf(node, low);
    const isKeyHere = at.cell !== undefined && !this.positionOf(node).isInSummary;
    const key = isKeyHere ? this.cellOf(node, low).key : undefined;
    return { kind: 'probe', at, key, text: this.sentence(node, low, text) };
  }

  update(
    kind: 'write' | 'remove' | 'change',
    node: number,
    low: number,
    text: string,
  ): StructureEvent {
    const { base, isInSummary } = this.positionOf(node);
    const event = { at: this.placeOf(node, low), text: this.sentence(node, low, text) };
    return isInSummary || kind === 'change'
      ? { ...event, kind: 'change', what: 'changes' }
      : { ...event, kind, key: this.universe.keyOf(base + low) };
  }

  /** To be made before the node goes with its only key, and reported after. */
  lastRemoval(node: number): StructureEvent {
    const low = this.nodes.end(node, BELOW);
    const event = this.update('remove', node, low, 'Take # out of @, which leaves it empty.');
    const parent = this.nodes.parentOf(node);
    const at = { unit: 'node', index: parent === EMPTY ? node : parent };
    return 'at' in event ? { ...event, at } : event;
  }

  nameOf(node: number, low: number): string {
    const { key } = this.cellOf(node, low);
    return this.positionOf(node).isInSummary ? `cluster ${key}` : String(key);
  }

  /** Checks a node and all below it, and returns its keys in order. */
  checkedKeys(node: number): number[] {
    const { nodes } = this;
    if (node === EMPTY) {
      return [];
    }
    const width = nodes.widthOf(node);
    const highs = nodes.clustersInUse(node);
    const summary = this.checkedKeys(nodes.summaryOf(node));
    invariant(summary.join() === highs.join(), 'a summary lists the clusters in use');
    const inner = highs.flatMap((high) =>
      this.checkedKeys(nodes.clusterOf(node, high)).map((low) =>
        joinKey(high, low, lowWidthOf(width)),
      ),
    );
    const keys = width === 1 ? this.endsOf(node) : [nodes.end(node, BELOW), ...inner];
    const rises = keys.every((key, position) => position === 0 || keys[position - 1] < key);
    invariant(rises, 'the min is in no cluster, and below all of them');
    invariant(keys.at(-1) === nodes.end(node, ABOVE), 'the max is the largest key');
    invariant(nodes.end(node, ABOVE) < 2 ** width, 'the keys are in the universe of their node');
    return keys;
  }

  private sentence(node: number, low: number, text: string): string {
    return text.replace('#', this.nameOf(node, low)).replace('@', this.positionOf(node).name);
  }

  private nodeAt(node: number): TreeNode {
    const { nodes } = this;
    const width = nodes.widthOf(node);
    const ends = this.endsOf(node);
    const cells = ends.map((low, position) => {
      const isCopy = position > 0 && width > 1;
      return isCopy ? { ...this.cellOf(node, low), isGuide: true } : this.cellOf(node, low);
    });
    const note = width > WIDEST_IN_DIGITS ? `u=2^${width}` : `u=${2 ** width}: ${ends.join(',')}`;
    const highs = nodes.clustersInUse(node);
    const clusters = highs.map((high) => nodes.clusterOf(node, high));
    const summary = nodes.summaryOf(node);
    return summary === EMPTY
      ? { cells, note, children: clusters, edgeLabels: highs.map(String) }
      : {
          cells,
          note,
          children: [summary, ...clusters],
          edgeLabels: ['summary', ...highs.map(String)],
        };
  }

  private positionOf(node: number): Position {
    const parent = this.nodes.parentOf(node);
    if (parent === EMPTY) {
      return { name: 'the root', base: 0, isInSummary: false };
    }
    const high = this.nodes.numberOf(node);
    if (high === NONE) {
      return { name: 'the summary', base: 0, isInSummary: true };
    }
    const { base, isInSummary } = this.positionOf(parent);
    const name = isInSummary ? `part ${high} of the summary` : `cluster ${high}`;
    return { name, base: base + high * 2 ** this.nodes.widthOf(node), isInSummary };
  }

  private endsOf(node: number): number[] {
    const min = this.nodes.end(node, BELOW);
    const max = this.nodes.end(node, ABOVE);
    return min === max ? [min] : [min, max];
  }

  private cellOf(node: number, low: number): Cell {
    const { base, isInSummary } = this.positionOf(node);
    return isInSummary
      ? { key: base + low, isGuide: true }
      : { key: this.universe.keyOf(base + low) };
  }

  private placeOf(node: number, low: number): Place {
    const cell = this.endsOf(node).indexOf(low);
    return cell < 0 ? { unit: 'node', index: node } : { unit: 'node', index: node, cell };
  }
}
