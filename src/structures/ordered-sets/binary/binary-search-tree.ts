// A binary search tree that is never balanced, so the order of the inserts decides its shape. Random
// order puts a key at a depth near 2 ln n. Sorted order makes a path, and a search as slow as a scan.
import { distinctEntries, type Entries } from '../../core/distinct-keys';
import { RefusalError } from '../../core/errors';
import type { Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import { checkOptions, type OptionSpec } from '../../core/options';
import { compareKeys } from '../../core/order';
import { bytesPerKeyFigure, type Figure, type Structure } from '../../core/structure';
import { formatNumber } from '../../core/wording';
import { insertEach, LEFT, NONE, RIGHT } from '../comparison-set';
import { replacementOption, type ReplacementOptions } from '../replacement';
import { BinaryNodes } from './binary-nodes';
import { expectedMeanDepth } from './random-depth';
import { ReplacingTree } from './replacing-tree';

export const binarySearchTreeOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ replacementOption('successor'),
];

/** A watched build reports every comparison. It is refused if they pass both of these. */
const MOST_WATCHED_PROBES = 5_000_000;
const MOST_WATCHED_PROBES_A_KEY = 64;

export class BinarySearchTree<Value = unknown> extends ReplacingTree<Value> implements Structure {
  constructor(keys: Iterable<Key> = [], options: ReplacementOptions<Value> = {}) {
    checkOptions(binarySearchTreeOptions, options);
    super(options.replacement ?? 'successor');
    const entries = distinctEntries(keys, options.values);
    options.onStage?.(() => this.layout());
    this.linkAsIfInserted(entries);
    if (options.observer) {
      this.refuseEndlessWatch();
      this.startOver(new BinaryNodes(), NONE, 0);
      this.observer = options.observer;
      insertEach(entries, options, this.insert.bind(this));
    }
  }

  figures(): Figure[] {
    const stats = this.stats();
    const least = { label: 'at least', value: Math.ceil(Math.log2(this.count + 1)) };
    return [
      { label: 'height', value: stats.height, beside: least },
      { label: 'probes a hit', value: stats.meanHitProbes, beside: expectedMeanDepth(this.count) },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    return [this.treePart('Smaller keys lie to the left of a node, and larger ones to the right.')];
  }

  protected unlink(node: number): void {
    this.takeOut(node);
  }

  /**
   * The tree that inserts would give, without their n²/2 comparisons for a sorted list. It is the
   * one search tree in which every key came before those below it, so one sweep in order finds it.
   */
  private linkAsIfInserted({ keys, values }: Entries<Value>): void {
    const nodes = new BinaryNodes<Value>();
    const inOrder = keys.map((key, index) => nodes.create(key, values?.[index]));
    inOrder.sort((first, second) => compareKeys(keys[first], keys[second]));
    let largest = NONE;
    for (const node of inOrder) {
      let parent = largest;
      let below = NONE;
      while (parent > node) {
        below = parent;
        parent = nodes.parent(parent);
      }
      nodes.link(node, LEFT, below);
      nodes.link(parent, RIGHT, node);
      largest = node;
    }
    this.startOver(nodes, keys.length === 0 ? NONE : 0, keys.length);
  }

  private refuseEndlessWatch(): void {
    const probesAKey = this.stats().meanHitProbes - 1;
    const probes = Math.round(probesAKey * this.count);
    if (probes > MOST_WATCHED_PROBES && probesAKey > MOST_WATCHED_PROBES_A_KEY) {
      throw new RefusalError(
        `In this order the keys take ${formatNumber(probes)} comparisons to insert, which is too ` +
          'many to step through. Use fewer keys, or shuffle them.',
      );
    }
  }
}
