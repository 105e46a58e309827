// A tree in which the path to a key spells its UTF-8 bytes (de la Briandais, 1959; Fredkin, 1960).
// A lookup costs the key's length, however many keys there are, and the keys with one prefix are one
// subtree. A node for each byte takes much room; compressed paths leave at most two for each key.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, quoteKey, type Key } from '../../core/key';
import type { Layout, TreeNode } from '../../core/layout';
import type { StructureEvent } from '../../core/observer';
import { observedBy } from '../../core/observing';
import { checkOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure, mean } from '../../core/structure';
import type { Figure, Stats, Structure } from '../../core/structure';
import { countOf, formatNumber } from '../../core/wording';
import { insertEach, NONE, RIGHT } from '../comparison-set';
import { showBytes, showPrefix } from './byte-text';
import { SearchableTrie, type Descent } from './searchable-trie';
import { ROOT } from './trie-nodes';
import { checkTrie, surveyTrie } from './trie-survey';

export interface TrieOptions<Value = unknown> extends MapOptions<Value> {
  paths?: 'plain' | 'compressed';
}

export const trieOptions: readonly OptionSpec[] = [
  {
    name: 'paths',
    title: 'paths',
    description:
      'plain has a node for each byte. compressed makes one edge of each path that does not ' +
      'branch, as in a radix tree.',
    kind: 'choice',
    choices: ['plain', 'compressed'],
    default: 'plain',
  },
];

/** About 250 MB. */
const MOST_PLAIN_NODES = 8_388_608;

function stringOf(anyKey: Key): string {
  const key = canonicalKey(anyKey);
  if (typeof key !== 'string') {
    throw new RefusalError(`A trie takes only strings, and ${key} is an integer.`);
  }
  return key;
}

export class Trie<Value = unknown> extends SearchableTrie<Value> implements Structure {
  private readonly isCompressed: boolean;
  private count = 0;

  constructor(keys: Iterable<Key> = [], options: TrieOptions<Value> = {}) {
    super();
    checkOptions(trieOptions, options);
    this.isCompressed = options.paths === 'compressed';
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  get size(): number {
    return this.count;
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = stringOf(anyKey);
    const node = this.extend(this.descend(key));
    if (this.holdsKey(node)) {
      this.slots.setValue(this.nodes.slot(node), value === undefined ? this.valueAt(node) : value);
      return false;
    }
    this.nodes.setSlot(node, this.slots.take(key, value));
    this.count++;
    this.updates++;
    this.observer?.({
      kind: 'write',
      at: this.placeOf(node),
      key,
      text: `Mark this node as the end of ${quoteKey(key)}.`,
    });
    return true;
  }

  delete(anyKey: Key): boolean {
    const node = this.positionOf(anyKey);
    if (node === NONE) {
      return false;
    }
    const key = this.keyAt(node);
    this.slots.release(this.nodes.slot(node));
    this.nodes.setSlot(node, NONE);
    this.count--;
    this.updates++;
    this.observer?.({
      kind: 'remove',
      at: this.placeOf(node),
      key,
      text: `Take away the mark that ${quoteKey(key)} ends here.`,
    });
    this.prune(node);
    return true;
  }

  /** The keys whose bytes start with those of `prefix`, in order. */
  keysWithPrefix(prefix: Key): IterableIterator<Key> {
    return this.keysUnder(stringOf(prefix));
  }

  stats(): Stats {
    const { height, totalDepth, totalBytes } = surveyTrie(this.nodes);
    return {
      bytes: this.nodes.bytes + this.slots.bytes,
      nodes: this.nodes.count,
      height,
      meanHitProbes: mean(totalDepth, this.count),
      meanKeyBytes: mean(totalBytes, this.count),
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const length = { label: 'key bytes + 1 =', value: stats.meanKeyBytes + 1 };
    const most = { label: 'at most', value: this.mostNodes(stats) };
    return [
      { label: 'probes a hit', value: stats.meanHitProbes, beside: length },
      { label: 'nodes', value: stats.nodes, beside: most },
      { label: 'height', value: stats.height },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const { nodes } = this;
    const nodeAt = (node: number): TreeNode => {
      const children = nodes.children(node);
      const edgeLabels = children.map((child) => showBytes(nodes.label(child)));
      return this.holdsKey(node)
        ? { cells: [{ key: this.keyAt(node) }], children, edgeLabels }
        : { cells: [], label: showPrefix(nodes, node) || 'root', children, edgeLabels };
    };
    const roots = this.count === 0 && nodes.count === 1 ? [] : [ROOT];
    const caption =
      'The edges down to a key spell it. Other nodes show the prefix that they stand for.';
    return [{ kind: 'tree', title: 'Tree', unit: 'node', caption, roots, nodeAt }];
  }

  check(): void {
    checkTrie(this.nodes, this.isCompressed);
    invariant(this.nodes.count <= this.mostNodes(this.stats()), 'the nodes are within their bound');
    this.checkOrder();
    observedBy(this, undefined, () => {
      for (const key of this.keys()) {
        const node = this.locate(key);
        invariant(node !== NONE && this.keyAt(node) === key, 'the path to a key spells it');
      }
    });
  }

  private mostNodes({ meanKeyBytes }: Stats): number {
    return this.isCompressed
      ? Math.max(1, 2 * this.count)
      : Math.round(meanKeyBytes * this.count) + 1;
  }

  private *keysUnder(prefix: string): IterableIterator<Key> {
    let top = this.topOf(prefix);
    let node = top === NONE ? NONE : this.firstUnder(top);
    while (node !== NONE) {
      const key = this.keyAt(node);
      const { updates } = this;
      yield key;
      if (updates === this.updates) {
        node = this.next(node, top);
      } else {
        top = this.topOf(prefix);
        node = top === NONE ? NONE : this.ifUnder(top, this.neighbour(key, RIGHT, false));
      }
    }
  }

  /** The highest node under which all keys have the prefix. */
  private topOf(prefix: string): number {
    const { node, matched, length } = this.descend(prefix);
    return this.count > 0 && matched === length ? node : NONE;
  }

  private ifUnder(top: number, node: number): number {
    let above = node;
    while (above !== NONE && above !== top) {
      above = this.nodes.parent(above);
    }
    return above === NONE ? NONE : node;
  }

  /** The node at which the text ends, made with all that leads to it if it is not there. */
  private extend(descent: Descent): number {
    const { nodes } = this;
    const { bytes, length, matched } = descent;
    if (!this.isCompressed && nodes.count + length - matched > MOST_PLAIN_NODES) {
      throw new RefusalError(
        `A plain trie has at most ${formatNumber(MOST_PLAIN_NODES)} nodes. Set paths to compressed.`,
      );
    }
    let { node } = descent;
    if (!this.isAtNode(descent)) {
      node = nodes.splitEdge(node, descent.matchedInLabel);
      this.observer?.({
        kind: 'split',
        at: this.placeOf(node),
        text: `Split the edge there, with a new node for ${this.nameOf(node)}.`,
      });
    }
    const bytesAnEdge = this.isCompressed ? length - matched : 1;
    for (let start = matched; start < length; start += bytesAnEdge) {
      node = nodes.addLeaf(node, bytes, start, start + bytesAnEdge);
      this.observer?.(this.growthTo(node));
    }
    return node;
  }

  private growthTo(leaf: number): StructureEvent {
    const text = `Add an edge “${showBytes(this.nodes.label(leaf))}” to a new node.`;
    return { kind: 'select', at: this.placeOf(leaf), text, step: 'grow' };
  }

  /** Drops the nodes that were there only for a key that ended at `end`. */
  private prune(end: number): void {
    const { nodes } = this;
    const isSpare = (node: number): boolean => node !== ROOT && !this.holdsKey(node);
    const countBefore = nodes.count;
    let node = end;
    while (isSpare(node) && nodes.firstChild(node) === NONE) {
      nodes.release(node);
      node = nodes.parent(node);
    }
    if (node !== end) {
      this.observer?.({
        kind: 'change',
        at: this.placeOf(node),
        what: 'loses an edge',
        text: `Drop the ${countOf(countBefore - nodes.count, 'node')} that led to no other key.`,
      });
    }
    const child = nodes.firstChild(node);
    if (this.isCompressed && isSpare(node) && nodes.nextSibling(child) === NONE) {
      nodes.mergeIntoChild(node);
      this.observer?.({
        kind: 'fuse',
        at: this.placeOf(child),
        text: `A node has no key and one child, so its two edges become “${showBytes(nodes.label(child))}”.`,
      });
    }
  }
}
