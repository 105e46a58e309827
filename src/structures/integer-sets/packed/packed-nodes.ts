// The nodes of a packed B-tree, and the three steps that keep them between half full and full.
// Each step moves keys by a constant number of shifts and masks.
import type { IntegerKey } from '../../core/key';
import type { Place } from '../../core/observer';
import { NodeMemory } from './node-memory';
import { PackedWord, type WordFormat, type WordSlot } from './packed-word';

/** A handle on a node, made for one visit. The node keeps its number for life. */
export class PackedNode implements WordSlot {
  readonly keys: PackedWord;

  constructor(
    private readonly memory: NodeMemory,
    private readonly format: WordFormat,
    readonly number: number,
  ) {
    this.keys = new PackedWord(format, this);
  }

  get bits(): bigint {
    return this.memory.words[this.number] ?? 0n;
  }

  set bits(bits: bigint) {
    this.memory.words[this.number] = bits;
  }

  get count(): number {
    return this.memory.fieldCounts[this.number];
  }

  set count(count: number) {
    this.memory.fieldCounts[this.number] = count;
  }

  get isLeaf(): boolean {
    return this.memory.isLeaf(this.number);
  }

  /** Their numbers: none in a leaf, and otherwise one more than keys. */
  get children(): number[] {
    return this.memory.childrenOf(this.number);
  }

  /** For a node that is not a leaf. */
  child(position: number): PackedNode {
    return new PackedNode(this.memory, this.format, this.memory.childOf(this.number, position));
  }

  /** As `splice` of an array. */
  spliceChildren(start: number, count: number, added: number[] = []): number[] {
    const { children } = this;
    const removed = children.splice(start, count, ...added);
    this.memory.setChildren(this.number, children);
    return removed;
  }
}

export function placeOf(node: PackedNode, cell?: number): Place {
  const place = { unit: 'node', index: node.number };
  return cell === undefined ? place : { ...place, cell };
}

export class PackedNodes {
  readonly fewestKeys: number;
  private readonly memory: NodeMemory;

  constructor(
    private readonly format: WordFormat,
    readonly mostKeys: number,
  ) {
    this.fewestKeys = Math.floor(mostKeys / 2);
    // Until it splits, a node has one key too many.
    const mostChildren = mostKeys + 2;
    this.memory = new NodeMemory(mostChildren);
  }

  get count(): number {
    return this.memory.count;
  }

  /** Some of the numbers below it may be free. */
  get numberLimit(): number {
    return this.memory.words.length;
  }

  get bytes(): number {
    return this.memory.bytesWith(this.format.fieldBits);
  }

  at(number: number): PackedNode | undefined {
    const isFree = this.memory.words[number] === undefined;
    return isFree ? undefined : new PackedNode(this.memory, this.format, number);
  }

  create(children: number[]): PackedNode {
    const number = this.memory.create();
    this.memory.setChildren(number, children);
    return new PackedNode(this.memory, this.format, number);
  }

  release(node: PackedNode): void {
    this.memory.release(node.number);
  }

  /** Repairs a child that has one key too many or too few. */
  rebalance(parent: PackedNode, child: number): void {
    const { count } = parent.child(child).keys;
    if (count > this.mostKeys) {
      this.split(parent, child);
    } else if (count < this.fewestKeys) {
      const separator = Math.max(0, child - 1);
      const sibling = parent.child(child === 0 ? 1 : separator);
      if (sibling.keys.count > this.fewestKeys) {
        this.share(parent, separator);
      } else {
        this.fuse(parent, separator);
      }
    }
  }

  private split(parent: PackedNode, child: number): void {
    const left = parent.child(child);
    const middle = left.keys.count >> 1;
    const right = this.create(left.spliceChildren(middle + 1, Infinity));
    right.keys.append(left.keys.splitOff(middle + 1));
    parent.keys.insertAt(child, left.keys.removeAt(middle));
    parent.spliceChildren(child + 1, 0, [right.number]);
    this.format.store.observer?.({
      kind: 'split',
      at: placeOf(left),
      text: `The word has one key too many: split it, and move ${this.keyAt(parent, child)} up${parent.keys.count === 1 ? ' into a new root' : ''}.`,
    });
  }

  /** Turns one key through the parent, from the fuller of two children to the other. */
  private share(parent: PackedNode, separator: number): void {
    const left = parent.child(separator);
    const right = parent.child(separator + 1);
    const taker = left.keys.count > right.keys.count ? right : left;
    if (taker === right) {
      const rising = left.keys.removeAt(left.keys.count - 1);
      right.keys.insertAt(0, parent.keys.replaceAt(separator, rising));
      right.spliceChildren(0, 0, left.spliceChildren(-1, 1));
    } else {
      const rising = right.keys.removeAt(0);
      left.keys.insertAt(left.keys.count, parent.keys.replaceAt(separator, rising));
      left.spliceChildren(Infinity, 0, right.spliceChildren(0, 1));
    }
    this.format.store.observer?.({
      kind: 'share',
      at: placeOf(taker),
      text: `A word has too few keys: it takes one from its parent, where ${this.keyAt(parent, separator)} moves up from its sibling.`,
    });
  }

  private fuse(parent: PackedNode, separator: number): void {
    const left = parent.child(separator);
    const right = parent.child(separator + 1);
    parent.spliceChildren(separator + 1, 1);
    const seam = left.keys.count;
    left.keys.insertAt(seam, parent.keys.removeAt(separator));
    left.keys.append(right.keys);
    left.spliceChildren(Infinity, 0, right.children);
    this.release(right);
    this.format.store.observer?.({
      kind: 'fuse',
      at: placeOf(left),
      text: `A word has too few keys: fuse it with its sibling, with ${this.keyAt(left, seam)} coming down between them.`,
    });
  }

  private keyAt(node: PackedNode, field: number): IntegerKey {
    return this.format.store.universe.keyOf(node.keys.at(field));
  }
}
