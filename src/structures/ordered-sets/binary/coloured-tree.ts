// What both forms of red-black tree share (Guibas and Sedgewick, 1978). No red node has a red child,
// and all paths down pass equally many black nodes, so none is more than twice as long as another.
import { invariant, RefusalError } from '../../core/errors';
import { quoteKey } from '../../core/key';
import type { Layout } from '../../core/layout';
import type { StructureEvent } from '../../core/observer';
import { bytesPerKeyFigure, type Figure, type Stats } from '../../core/structure';
import { countOf } from '../../core/wording';
import { LEFT, NONE, RIGHT } from '../comparison-set';
import { refuseUnless } from '../given-tree';
import type { BinaryNodes } from './binary-nodes';
import type { Planted } from './planting';
import { ReplacingTree } from './replacing-tree';

// A node's tag. A new node is red.
export const RED = 0;
export const BLACK = 1;

export function isRedIn(nodes: BinaryNodes<unknown>, node: number): boolean {
  return node !== NONE && nodes.tag(node) === RED;
}

function greatestHeight(count: number): number {
  return Math.floor(2 * Math.log2(count + 1));
}

/** Sheets often mark only the red nodes, so a node without a note is black. */
function colourIn(note: string | undefined, name: string): number {
  const word = (note ?? 'black').toLowerCase().replace(/^\((.*)\)$/, '$1');
  refuseUnless(
    ['red', 'r', 'black', 'b'].includes(word),
    () => `${name} has the note ${quoteKey(note ?? '')}, which is neither red nor black.`,
  );
  return word.startsWith('r') ? RED : BLACK;
}

export abstract class ColouredTree<Value> extends ReplacingTree<Value> {
  override stats(): Stats {
    let blackHeight = 0;
    for (let node = this.root; node !== NONE; node = this.nodes.child(node, LEFT)) {
      blackHeight += Number(!this.isRed(node));
    }
    return { ...super.stats(), blackHeight };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const bound = { label: 'at most', value: greatestHeight(this.count) };
    return [
      { label: 'height', value: stats.height, beside: bound },
      { label: 'black height', value: stats.blackHeight },
      { label: 'probes a hit', value: stats.meanHitProbes },
      { label: 'rotations an update', value: stats.rotationsPerUpdate },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const caption = 'R is red and B is black. Every path down passes equally many black nodes.';
    return [this.treePart(caption, { colourOf: (node) => (this.isRed(node) ? 'red' : 'black') })];
  }

  override check(): void {
    super.check();
    const fault = this.faultIn(this.nodes, this.root);
    invariant(fault === undefined, `the colours keep their rules. ${fault}`);
    invariant(this.stats().height <= greatestHeight(this.count), 'the height is in its bound');
  }

  protected override acceptNotes({ nodes, notes }: Planted<Value>): void {
    notes.forEach((note, node) => nodes.setTag(node, colourIn(note, nodes.name(node))));
    const fault = this.faultIn(nodes, notes.length === 0 ? NONE : 0);
    if (fault) {
      throw new RefusalError(fault);
    }
  }

  /** The rule that a node breaks with its children, as a sentence. */
  protected faultAt(nodes: BinaryNodes<Value>, node: number): string | undefined {
    const children = [nodes.child(node, LEFT), nodes.child(node, RIGHT)];
    const redChild = children.find((child) => isRedIn(nodes, child));
    return isRedIn(nodes, node) && redChild !== undefined
      ? `The red node ${nodes.name(node)} has a red child, ${nodes.name(redChild)}.`
      : undefined;
  }

  protected isRed(node: number): boolean {
    return isRedIn(this.nodes, node);
  }

  protected blackenRoot(): void {
    if (this.isRed(this.root)) {
      this.nodes.setTag(this.root, BLACK);
      this.observer?.({
        ...this.recolouring(this.root, `The root ${this.nameOf(this.root)} turns black.`),
        step: 'root',
      });
    }
  }

  protected recolouring(node: number, text: string): StructureEvent {
    return { kind: 'change', at: this.placeOf(node), what: 'changes colour', text };
  }

  /** A rotation after which the place on top has the colour that it had. */
  protected liftInColour(node: number, parentColour: number, reason: string, step: string): void {
    const parent = this.nodes.parent(node);
    this.nodes.setTag(node, this.nodes.tag(parent));
    this.nodes.setTag(parent, parentColour);
    this.rotateUp(node, reason, step);
  }

  private faultIn(nodes: BinaryNodes<Value>, root: number): string | undefined {
    if (isRedIn(nodes, root)) {
      return `The root ${nodes.name(root)} is red, and must be black.`;
    }
    const downwards: number[] = [];
    nodes.forEach(root, (node) => downwards.push(node));
    const blackHeights: number[] = [];
    const blacksFrom = (node: number): number => (node === NONE ? 0 : blackHeights[node]);
    for (const node of downwards.reverse()) {
      const left = blacksFrom(nodes.child(node, LEFT));
      const right = blacksFrom(nodes.child(node, RIGHT));
      const fault = this.faultAt(nodes, node);
      if (fault || left !== right) {
        const counts = `${countOf(left, 'black node')} on its left, but ${right} on its right`;
        return fault ?? `The paths down from ${nodes.name(node)} pass ${counts}.`;
      }
      blackHeights[node] = left + Number(!isRedIn(nodes, node));
    }
    return undefined;
  }
}
