// The nodes of a classic B-tree, and the three steps that keep them between half full and full.
// Each step turns one key through the parent.
import { quoteKey, type Key } from '../../core/key';
import type { Observer, Place } from '../../core/observer';
import { leftShare, type LargerHalf } from './conventions';

export interface Item<Value> {
  readonly key: Key;
  value: Value | undefined;
}

export interface ClassicNode<Value> {
  readonly number: number;
  readonly items: Item<Value>[];
  /** None in a leaf, and otherwise one more than items. */
  readonly children: ClassicNode<Value>[];
}

export function placeOf(node: ClassicNode<unknown>, cell?: number): Place {
  const place = { unit: 'node', index: node.number };
  return cell === undefined ? place : { ...place, cell };
}

export class ClassicNodes<Value> {
  /** By number. A node keeps its number for life. */
  readonly all: ClassicNode<Value>[] = [];
  readonly mostKeys: number;
  readonly fewestKeys: number;
  private readonly freeNumbers: number[] = [];

  constructor(
    order: number,
    private readonly largerHalf: LargerHalf | undefined,
    private readonly owner: { readonly observer: Observer | undefined },
  ) {
    this.mostKeys = order - 1;
    this.fewestKeys = Math.ceil(order / 2) - 1;
  }

  get count(): number {
    return this.all.length - this.freeNumbers.length;
  }

  create(items: Item<Value>[], children: ClassicNode<Value>[]): ClassicNode<Value> {
    const node = { number: this.freeNumbers.pop() ?? this.all.length, items, children };
    this.all[node.number] = node;
    return node;
  }

  release(node: ClassicNode<Value>): void {
    node.items.length = 0;
    node.children.length = 0;
    this.freeNumbers.push(node.number);
  }

  split(parent: ClassicNode<Value>, child: number, step?: string): void {
    const left = parent.children[child];
    const count = left.items.length;
    const middle = leftShare(count - 1, this.largerHalf);
    const right = this.create(left.items.splice(middle + 1), left.children.splice(middle + 1));
    parent.items.splice(child, 0, ...left.items.splice(middle));
    parent.children.splice(child + 1, 0, right);
    this.owner.observer?.({
      kind: 'split',
      at: placeOf(parent, child),
      text: this.describeSplit(parent, child, count),
      step,
    });
  }

  /** Repairs a child that has too few keys: from the left sibling, or the right, or by a fusion. */
  refill(parent: ClassicNode<Value>, child: number): void {
    const keysIn = (position: number): number => parent.children[position]?.items.length ?? 0;
    if (keysIn(child) >= this.fewestKeys) {
      return;
    }
    if (keysIn(child - 1) > this.fewestKeys) {
      this.share(parent, child, child - 1);
    } else if (keysIn(child + 1) > this.fewestKeys) {
      this.share(parent, child, child + 1);
    } else {
      this.fuse(parent, Math.max(0, child - 1));
    }
  }

  /** The node had `count` keys, and the middle one is now in that cell of `parent`. */
  private describeSplit(parent: ClassicNode<Value>, cell: number, count: number): string {
    const problem = count > this.mostKeys ? 'are one too many for' : 'fill';
    const middle = quoteKey(parent.items[cell].key);
    const way = parent.items.length === 1 ? 'up into a new root' : 'up';
    return `${count} keys ${problem} a node: split it, and move its middle key ${middle} ${way}.`;
  }

  private share(parent: ClassicNode<Value>, child: number, sibling: number): void {
    const taker = parent.children[child];
    const giver = parent.children[sibling];
    const separator = Math.min(child, sibling);
    const sinking = parent.items[separator];
    if (sibling < child) {
      [parent.items[separator]] = giver.items.splice(-1);
      taker.items.unshift(sinking);
      taker.children.unshift(...giver.children.splice(-1));
    } else {
      [parent.items[separator]] = giver.items.splice(0, 1);
      taker.items.push(sinking);
      taker.children.push(...giver.children.splice(0, 1));
    }
    this.owner.observer?.({
      kind: 'share',
      at: placeOf(taker),
      text:
        `A node has too few keys: ${quoteKey(sinking.key)} comes down into it, and ` +
        `${quoteKey(parent.items[separator].key)} moves up from its sibling.`,
    });
  }

  private fuse(parent: ClassicNode<Value>, separator: number): void {
    const left = parent.children[separator];
    const [right] = parent.children.splice(separator + 1, 1);
    const [sinking] = parent.items.splice(separator, 1);
    left.items.push(sinking, ...right.items);
    left.children.push(...right.children);
    this.release(right);
    this.owner.observer?.({
      kind: 'fuse',
      at: placeOf(left),
      text:
        'A node has too few keys, and no sibling can spare one: fuse two nodes, with ' +
        `${quoteKey(sinking.key)} coming down between them.`,
    });
  }
}
