// Each block is a tree whose root is its leader. A union is one link, and a find walks up.
import { invariant } from '../../core/errors';
import { groupBy, membersOf } from '../../core/grouping';
import { quoteKey } from '../../core/key';
import type { LayoutPart, TreeNode } from '../../core/layout';
import type { Observer, StructureEvent } from '../../core/observer';
import { firstWins, withRoom, type Narrator, type Partition, type UnionRule } from './partition';

export class Forest implements Partition {
  steps = 0;
  readonly unit = 'element';

  private count = 0;
  /** A root has no parent, and holds the size of its tree in that place, negated. */
  private parents: Int32Array;
  /** Only for union by rank: the height that each tree would have without compression. */
  private ranks: Int32Array | undefined;

  constructor(
    capacity: number,
    private readonly rule: UnionRule,
    private readonly compresses: boolean,
    private readonly narrator: Narrator,
  ) {
    this.parents = new Int32Array(capacity);
    this.ranks = rule.weight === 'rank' ? new Int32Array(capacity) : undefined;
  }

  get bytes(): number {
    return this.parents.byteLength + (this.ranks?.byteLength ?? 0);
  }

  add(): void {
    this.parents = withRoom(this.parents, this.count + 1);
    this.ranks &&= withRoom(this.ranks, this.count + 1);
    this.parents[this.count++] = -1;
  }

  leaderOf(element: number, onlyLooks: boolean): number {
    const { parents } = this;
    const { observer } = this.narrator;
    let root = element;
    let steps = 1;
    for (; parents[root] >= 0; root = parents[root]) {
      steps++;
    }
    this.steps += steps;
    if (observer) {
      this.reportWalk(observer, element);
    }
    if (steps > 2 && this.compresses && !onlyLooks) {
      this.compress(element, root);
    }
    return root;
  }

  merge(first: number, second: number): number {
    const { parents, ranks } = this;
    const firstWeight = this.weightOf(first);
    const secondWeight = this.weightOf(second);
    const keepsFirst = firstWins(this.rule, firstWeight, secondWeight);
    const root = keepsFirst ? first : second;
    const child = keepsFirst ? second : first;
    parents[root] += parents[child];
    parents[child] = root;
    if (ranks && firstWeight === secondWeight) {
      ranks[root]++;
    }
    this.narrator.observer?.(
      linkEvent(child, 'link', this.describeLink(child, root, firstWeight, secondWeight)),
    );
    return root;
  }

  worstCase(): number {
    // Each walk ends at the first element whose depth is known, and then fills in those below it.
    const depths = new Int32Array(this.count);
    let height = 0;
    for (let element = 0; element < this.count; element++) {
      let top = element;
      let depth = 0;
      for (; this.parents[top] >= 0 && depths[top] === 0; top = this.parents[top]) {
        depth++;
      }
      depth += depths[top];
      height = Math.max(height, depth);
      for (let below = element; below !== top; below = this.parents[below]) {
        depths[below] = depth--;
      }
    }
    return height;
  }

  part(noteOf: (leader: number) => string | undefined): LayoutPart {
    const { parents, count } = this;
    const children = groupBy(
      parents.subarray(0, count).map((parent) => (parent < 0 ? count : parent)),
      count + 1,
    );
    return {
      kind: 'tree',
      title: 'Forest',
      unit: this.unit,
      caption: `Each tree is a block, the largest first. A root notes its ${this.rule.weight ?? 'size'}.`,
      roots: membersOf(children, count).sort(
        (first, second) => parents[first] - parents[second] || first - second,
      ),
      nodeAt: (element: number): TreeNode => ({
        cells: [{ key: this.narrator.keyOf(element) }],
        note:
          parents[element] < -1
            ? [this.weightOf(element), noteOf(element)].filter(Boolean).join(' ')
            : undefined,
        children: Array.from(membersOf(children, element)),
      }),
    };
  }

  check(): void {
    const inTrees = this.parents
      .subarray(0, this.count)
      .reduce((total, parent) => total - Math.min(0, parent), 0);
    invariant(inTrees === this.count, 'the sizes of the trees add up');
    invariant(
      this.rule.weight === undefined || 2 ** this.worstCase() <= Math.max(1, this.count),
      'the height is at most log2 n',
    );
  }

  private compress(start: number, root: number): void {
    for (let element = start; this.parents[element] !== root;) {
      const parent = this.parents[element];
      this.parents[element] = root;
      this.narrator.observer?.(
        linkEvent(
          element,
          'compress',
          `Compress the path: hang ${this.nameOf(element)} directly under ${this.nameOf(root)}.`,
        ),
      );
      element = parent;
    }
  }

  private weightOf(root: number): number {
    return this.ranks ? this.ranks[root] : -this.parents[root];
  }

  private describeLink(child: number, root: number, weight: number, otherWeight: number): string {
    const measure = this.rule.weight;
    const link = `${this.nameOf(child)} under ${this.nameOf(root)}`;
    if (measure === undefined) {
      return `Hang ${link}.`;
    }
    if (weight === otherWeight) {
      const sequel = this.ranks ? `, whose rank rises to ${weight + 1}` : '';
      return `Both trees have ${measure} ${weight}, so hang ${link}${sequel}.`;
    }
    const [less, more] = [Math.min(weight, otherWeight), Math.max(weight, otherWeight)];
    return `Hang ${link}, since ${measure} ${less} is less than ${measure} ${more}.`;
  }

  private reportWalk(observer: Observer, start: number): void {
    for (let element = start; element >= 0; element = this.parents[element]) {
      const parent = this.parents[element];
      const text =
        parent < 0
          ? `${this.nameOf(element)} is a root.`
          : `The parent of ${this.nameOf(element)} is ${this.nameOf(parent)}.`;
      observer({
        kind: 'probe',
        at: { unit: 'element', index: element },
        key: this.narrator.keyOf(element),
        text,
        step: parent < 0 ? 'root' : 'climb',
      });
    }
  }

  private nameOf(element: number): string {
    return quoteKey(this.narrator.keyOf(element));
  }
}

function linkEvent(element: number, step: string, text: string): StructureEvent {
  const at = { unit: 'element', index: element };
  return { kind: 'change', at, what: 'gets a new parent', text, step };
}
