// The queries of a trie. A position is a node at which a key ends. Reading a node, with the bytes
// on the edge into it, is one probe. Every walk is a loop, since a path is as long as a key.
import { quoteKey, type Key } from '../../core/key';
import type { Place, StructureEvent } from '../../core/observer';
import { Utf8Buffer } from '../../core/utf8';
import { LEFT, NONE, RIGHT, type Side } from '../comparison-set';
import { KeySlots } from '../key-slots';
import { PositionedSet } from '../positioned-set';
import { showBytes, showPrefix } from './byte-text';
import { ROOT, TrieNodes } from './trie-nodes';

const ABOVE_ALL_BYTES = 256;

/** How far a text leads into the trie. */
export interface Descent {
  /** Good until the next descent. */
  bytes: Uint8Array;
  length: number;
  /** The last node that the text has led to or towards. */
  node: number;
  /** How many bytes of the text, and of that node's label, agree with the trie. */
  matched: number;
  matchedInLabel: number;
}

export abstract class SearchableTrie<Value> extends PositionedSet<Value> {
  protected readonly nodes = new TrieNodes();
  protected readonly slots = new KeySlots<Value>();
  protected override example: Key = '';
  private readonly buffer = new Utf8Buffer();

  protected descend(text: string): Descent {
    const { nodes } = this;
    const length = this.buffer.encode(text);
    const { bytes } = this.buffer;
    const descent = { bytes, length, node: ROOT, matched: 0, matchedInLabel: 0 };
    this.observer?.(this.probeOf(ROOT, 'Start at the root.', 'root'));
    while (descent.matched < length && this.isAtNode(descent)) {
      const byte = bytes[descent.matched];
      const child = nodes.childFrom(descent.node, byte);
      if (child === NONE || nodes.byteAt(child, 0) !== byte) {
        this.observer?.(this.deadEnd(descent));
        break;
      }
      this.followEdge(descent, child);
    }
    return descent;
  }

  /** And not partway along the edge into it. */
  protected isAtNode({ node, matchedInLabel }: Descent): boolean {
    return matchedInLabel === this.nodes.labelLength(node);
  }

  protected holdsKey(node: number): boolean {
    return this.nodes.slot(node) !== NONE;
  }

  protected locate(key: Key): number {
    const descent = this.descend(key as string);
    const { node, matched, length } = descent;
    if (matched < length || !this.isAtNode(descent)) {
      return NONE;
    }
    this.observer?.({
      kind: 'select',
      at: this.placeOf(node),
      text: this.holdsKey(node)
        ? `The bytes are used up, and here is ${quoteKey(key)}.`
        : `The bytes are used up, but no key ends here: ${quoteKey(key)} is only a prefix.`,
      step: 'end',
    });
    return this.holdsKey(node) ? node : NONE;
  }

  protected neighbour(key: Key, side: Side, orEqual: boolean): number {
    const { nodes } = this;
    const descent = this.descend(key as string);
    const { node, bytes, matched, matchedInLabel, length } = descent;
    if (!this.isAtNode(descent)) {
      const isBefore = matched === length || bytes[matched] < nodes.byteAt(node, matchedInLabel);
      if (side === LEFT) {
        return isBefore ? this.lastBefore(node) : this.lastUnder(node);
      }
      return isBefore ? this.firstUnder(node) : this.firstAfter(node, ROOT);
    }
    if (matched < length) {
      return this.besideMissingEdge(node, bytes[matched], side);
    }
    if (orEqual && this.holdsKey(node)) {
      return node;
    }
    return side === LEFT ? this.lastBefore(node) : this.next(node);
  }

  protected extreme(side: Side): number {
    return side === RIGHT ? this.lastUnder(ROOT) : this.firstUnder(ROOT);
  }

  /** The next key in order, among those under `top`. */
  protected next(node: number, top = ROOT): number {
    const child = this.nodes.firstChild(node);
    return child === NONE ? this.firstAfter(node, top) : this.firstUnder(child);
  }

  protected firstUnder(top: number): number {
    let node = top;
    while (!this.holdsKey(node)) {
      this.observer?.(
        this.probeOf(node, `No key ends at ${this.nameOf(node)}: take its first edge.`),
      );
      node = this.nodes.firstChild(node);
    }
    this.probe(node, 'ends here');
    return node;
  }

  protected keyAt(node: number): Key {
    return this.slots.keys[this.nodes.slot(node)];
  }

  protected valueAt(node: number): Value | undefined {
    return this.slots.valueAt(this.nodes.slot(node));
  }

  protected placeOf(node: number): Place {
    return { unit: 'node', index: node };
  }

  protected nameOf(node: number): string {
    return node === ROOT ? 'the root' : `“${showPrefix(this.nodes, node)}”`;
  }

  private followEdge(descent: Descent, child: number): void {
    const { nodes } = this;
    const { bytes, matched, length } = descent;
    const most = Math.min(nodes.labelLength(child), length - matched);
    let agreed = 1;
    while (agreed < most && nodes.byteAt(child, agreed) === bytes[matched + agreed]) {
      agreed++;
    }
    descent.node = child;
    descent.matched += agreed;
    descent.matchedInLabel = agreed;
    this.observer?.(this.edgeProbe(descent));
  }

  private edgeProbe(descent: Descent): StructureEvent {
    const { node, matched, matchedInLabel, length } = descent;
    const label = this.nodes.label(node);
    if (this.isAtNode(descent)) {
      return this.probeOf(node, `Follow the edge “${showBytes(label)}”.`, 'follow');
    }
    const fate = matched === length ? 'ends on' : 'parts from';
    const shared = showBytes(label.subarray(0, matchedInLabel));
    return this.probeOf(
      node,
      `The key ${fate} the edge “${showBytes(label)}” after “${shared}”.`,
      'part',
    );
  }

  private deadEnd({ node, bytes, matched }: Descent): StructureEvent {
    const byte = showBytes(bytes.subarray(matched, matched + 1));
    const text = `No edge from ${this.nameOf(node)} starts with “${byte}”.`;
    return { kind: 'select', at: this.placeOf(node), text, step: 'no edge' };
  }

  private probeOf(node: number, text: string, step?: string): StructureEvent {
    const content = this.holdsKey(node) ? { key: this.keyAt(node) } : { value: 'edges' };
    return { kind: 'probe', at: this.placeOf(node), ...content, text, step };
  }

  private besideMissingEdge(node: number, byte: number, side: Side): number {
    if (side === RIGHT) {
      const above = this.nodes.childFrom(node, byte);
      return above === NONE ? this.firstAfter(node, ROOT) : this.firstUnder(above);
    }
    const below = this.nodes.childBelow(node, byte);
    if (below !== NONE) {
      return this.lastUnder(below);
    }
    return this.holdsKey(node) ? node : this.lastBefore(node);
  }

  private lastUnder(top: number): number {
    let node = top;
    while (this.nodes.firstChild(node) !== NONE) {
      this.observer?.(this.probeOf(node, `Take the last edge from ${this.nameOf(node)}.`));
      node = this.nodes.childBelow(node, ABOVE_ALL_BYTES);
    }
    this.probe(node, 'ends here');
    return node;
  }

  /** The first key beyond the subtree. Climbing reports no probe: the way down has read those nodes. */
  private firstAfter(subtree: number, top: number): number {
    const { nodes } = this;
    for (let node = subtree; node !== top; node = nodes.parent(node)) {
      if (nodes.nextSibling(node) !== NONE) {
        return this.firstUnder(nodes.nextSibling(node));
      }
    }
    return NONE;
  }

  private lastBefore(subtree: number): number {
    const { nodes } = this;
    for (let node = subtree; node !== ROOT; node = nodes.parent(node)) {
      const parent = nodes.parent(node);
      const sibling = nodes.childBelow(parent, nodes.byteAt(node, 0));
      if (sibling !== NONE) {
        return this.lastUnder(sibling);
      }
      if (this.holdsKey(parent)) {
        return parent;
      }
    }
    return NONE;
  }
}
