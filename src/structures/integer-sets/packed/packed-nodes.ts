// The nodes of a packed B-tree, and the three steps that keep them between half full and full.
// Each step moves keys by a constant number of shifts and masks.
import type { IntegerKey } from '../../core/key';
import type { Place } from '../../core/observer';
import { PackedWord, type WordFormat } from './packed-word';

export interface PackedNode {
  readonly number: number;
  readonly keys: PackedWord;
  /** None in a leaf, and otherwise one more than keys. */
  readonly children: PackedNode[];
}

export function placeOf(node: PackedNode, cell?: number): Place {
  const place = { unit: 'node', index: node.number };
  return cell === undefined ? place : { ...place, cell };
}

export class PackedNodes {
  /** By number. A node keeps its number for life. */
  readonly all: (PackedNode | undefined)[] = [];
  readonly fewestKeys: number;
  private readonly freeNumbers: number[] = [];

  constructor(
    private readonly format: WordFormat,
    readonly mostKeys: number,
  ) {
    this.fewestKeys = Math.floor(mostKeys / 2);
  }

  get count(): number {
    return this.all.length - this.freeNumbers.length;
  }

  create(children: PackedNode[], keys = new PackedWord(this.format)): PackedNode {
    const node = { number: this.freeNumbers.pop() ?? this.all.length, keys, children };
    this.all[node.number] = node;
    return node;
  }

  release(node: PackedNode): void {
    this.all[node.number] = undefined;
    this.freeNumbers.push(node.number);
  }

  /** Repairs a child that has one key too many or too few. */
  rebalance(parent: PackedNode, child: number): void {
    const { count } = parent.children[child].keys;
    if (count > this.mostKeys) {
      this.split(parent, child);
    } else if (count < this.fewestKeys) {
      const separator = Math.max(0, child - 1);
      const sibling = parent.children[child === 0 ? 1 : separator];
      if (sibling.keys.count > this.fewestKeys) {
        this.share(parent, separator);
      } else {
        this.fuse(parent, separator);
      }
    }
  }

  private split(parent: PackedNode, child: number): void {
    const left = parent.children[child];
    const middle = left.keys.count >> 1;
    const right = this.create(left.children.splice(middle + 1), left.keys.splitOff(middle + 1));
    parent.keys.insertAt(child, left.keys.removeAt(middle));
    parent.children.splice(child + 1, 0, right);
    this.format.store.observer?.({
      kind: 'split',
      at: placeOf(left),
      text: `The word has one key too many: split it, and move ${this.keyAt(parent, child)} up${parent.keys.count === 1 ? ' into a new root' : ''}.`,
    });
  }

  /** Turns one key through the parent, from the fuller of two children to the other. */
  private share(parent: PackedNode, separator: number): void {
    const left = parent.children[separator];
    const right = parent.children[separator + 1];
    const taker = left.keys.count > right.keys.count ? right : left;
    if (taker === right) {
      const rising = left.keys.removeAt(left.keys.count - 1);
      right.keys.insertAt(0, parent.keys.replaceAt(separator, rising));
      right.children.unshift(...left.children.splice(-1));
    } else {
      const rising = right.keys.removeAt(0);
      left.keys.insertAt(left.keys.count, parent.keys.replaceAt(separator, rising));
      left.children.push(...right.children.splice(0, 1));
    }
    this.format.store.observer?.({
      kind: 'share',
      at: placeOf(taker),
      text: `A word has too few keys: it takes one from its parent, where ${this.keyAt(parent, separator)} moves up from its sibling.`,
    });
  }

  private fuse(parent: PackedNode, separator: number): void {
    const left = parent.children[separator];
    const [right] = parent.children.splice(separator + 1, 1);
    const seam = left.keys.count;
    left.keys.insertAt(seam, parent.keys.removeAt(separator));
    left.keys.append(right.keys);
    left.children.push(...right.children);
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
