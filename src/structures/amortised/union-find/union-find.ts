// Union-find: a partition into named blocks that only ever merge. Five strategies, from the
// obvious array to weighted trees with path compression, whose cost Tarjan showed to be α(m, n).
import { CostLedger } from '../../core/cost-ledger';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import type { Observer } from '../../core/observer';
import { checkOptions } from '../../core/options';
import type { Figure, Stats, Structure } from '../../core/structure';
import { Elements, NO_ELEMENT } from './elements';
import { Forest } from './forest';
import { inverseAckermann } from './inverse-ackermann';
import { LabelArray } from './label-array';
import { unionFindOptions, type Strategy, type UnionFindOptions } from './options';
import type { Partition, UnionRule } from './partition';

export { STRATEGIES, type Strategy } from './options';

const MOST_ELEMENTS_TO_SCAN = 50_000;

export class UnionFind implements Structure {
  observer: Observer | undefined;
  blockCount = 0;

  private readonly strategy: Strategy;
  /** The lighter block joins the heavier, which bounds the cost. */
  private readonly isWeighted: boolean;
  private readonly elements: Elements;
  private readonly partition: Partition;
  private readonly ledger = new CostLedger();
  /** By leader, the element that a block was named after. Any other is named after its leader. */
  private names: (number | undefined)[] | undefined = undefined;

  /** Each key starts as a block of its own. */
  constructor(keys: Iterable<Key> = [], options: UnionFindOptions = {}) {
    checkOptions(unionFindOptions, options);
    const list = keysOfOneType(keys);
    const strategy = options.strategy ?? 'compressed';
    this.observer = options.observer;
    this.strategy = strategy;
    this.elements = new Elements(list.length);
    this.isWeighted = strategy !== 'name-array' && strategy !== 'forest';
    const rule: UnionRule = {
      weight: this.isWeighted ? (options.weight ?? 'size') : undefined,
      firstWinsTies: options.tieWinner === 'first',
    };
    this.partition =
      strategy === 'name-array' || strategy === 'relabel-smaller'
        ? new LabelArray(list.length, rule, this)
        : new Forest(list.length, rule, strategy === 'compressed', this);
    options.onStage?.(() => this.layout());
    for (let position = 0; position < list.length; position++) {
      this.numberOrNew(list[position]);
    }
  }

  get size(): number {
    return this.elements.count;
  }

  /** Whether the key is an element. An observer sees the way to its leader, which is left as it is. */
  has(key: Key): boolean {
    const element = this.elements.numberOf(key);
    if (element !== NO_ELEMENT && this.observer) {
      const name = this.nameOf(this.partition.leaderOf(element, true));
      this.observer({ kind: 'compute', name: 'block', value: quoteKey(name) });
    }
    return element !== NO_ELEMENT;
  }

  makeSet(key: Key): boolean {
    const sizeBefore = this.size;
    this.numberOrNew(key);
    return this.size > sizeBefore;
  }

  find(key: Key): Key | undefined {
    const element = this.elements.numberOf(key);
    if (element === NO_ELEMENT) {
      return undefined;
    }
    const { partition } = this;
    const stepsBefore = partition.steps;
    const leader = partition.leaderOf(element, false);
    this.ledger.record(partition.steps - stepsBefore);
    return this.nameOf(leader);
  }

  /** `name` must be an element of either block. Without it, the merged block keeps one of the two names. */
  union(first: Key, second: Key, name?: Key): boolean {
    const { partition, elements } = this;
    let firstElement = elements.numberOf(first);
    let secondElement = elements.numberOf(second);
    if (name !== undefined) {
      this.checkName(name, first, second);
    }
    if (firstElement === NO_ELEMENT || secondElement === NO_ELEMENT) {
      // Refused now, it leaves neither of the two behind.
      this.checkRoomFor(keysOfOneType([first, second]).length);
      [firstElement, secondElement] = [this.numberOrNew(first), this.numberOrNew(second)];
    }
    this.observer?.({
      kind: 'compute',
      name: 'pair',
      value: `${quoteKey(first)} and ${quoteKey(second)}`,
      text: `To unite ${quoteKey(first)} and ${quoteKey(second)}, find their leaders.`,
    });
    const stepsBefore = partition.steps;
    const firstLeader = partition.leaderOf(firstElement, false);
    const secondLeader = partition.leaderOf(secondElement, false);
    const areApart = firstLeader !== secondLeader;
    const leader = areApart ? partition.merge(firstLeader, secondLeader) : firstLeader;
    if (!areApart) {
      this.observer?.({
        kind: 'select',
        at: { unit: partition.unit, index: leader },
        text: 'Both have the same leader, so they are in one block already.',
      });
    }
    if (name !== undefined) {
      (this.names ??= [])[leader] = elements.numberOf(name);
    }
    this.blockCount -= Number(areApart);
    this.ledger.record(partition.steps - stepsBefore);
    return areApart;
  }

  keyOf(element: number): Key {
    return this.elements.keyOf(element);
  }

  *keys(): IterableIterator<Key> {
    for (let element = 0; element < this.size; element++) {
      yield this.keyOf(element);
    }
  }

  stats(): Stats {
    const { partition, ledger } = this;
    return {
      bytes: partition.bytes + this.elements.bytes,
      blocks: this.blockCount,
      [partition instanceof Forest ? 'height' : 'mostRelabels']: partition.worstCase(),
      operations: ledger.operations,
      meanSteps: ledger.meanCost,
    };
  }

  figures(): Figure[] {
    const { partition, ledger, size } = this;
    const bound = this.isWeighted
      ? { label: 'at most log₂ n =', value: Math.log2(Math.max(1, size)) }
      : undefined;
    const alpha = { label: 'α(m, n) =', value: inverseAckermann(ledger.operations, size) };
    return [
      { label: 'blocks', value: this.blockCount },
      {
        label: partition instanceof Forest ? 'height' : 'most relabels',
        value: partition.worstCase(),
        beside: bound,
      },
      {
        label: 'steps an operation',
        value: ledger.meanCost,
        beside: this.strategy === 'compressed' ? alpha : undefined,
      },
    ];
  }

  layout(): Layout {
    const noteOf = (leader: number): string | undefined =>
      this.names?.[leader] === undefined ? undefined : `named ${quoteKey(this.nameOf(leader))}`;
    // A union is two finds, each of at most log2 n + 1 reads; a relabelling is paid by log2 n of them.
    const bound = {
      label: 'at most 2 log₂ n + 2 =',
      value: 2 * Math.log2(Math.max(1, this.size)) + 2,
    };
    return [
      this.partition.part(noteOf),
      {
        kind: 'cost',
        title: 'Cost',
        unit: 'operation',
        caption: 'A step reads or relabels one element.',
        ledger: this.ledger,
        costName: 'steps',
        bound: this.isWeighted ? bound : undefined,
      },
    ];
  }

  check(): void {
    this.partition.check();
    this.names?.forEach((name, leader) => {
      const isInBlock =
        name === undefined ||
        this.partition.leaderOf(name, true) === this.partition.leaderOf(leader, true);
      invariant(isInBlock, 'a block is named after one of its elements');
    });
  }

  private nameOf(leader: number): Key {
    return this.elements.keyOf(this.names?.[leader] ?? leader);
  }

  private numberOrNew(key: Key): number {
    const element = this.elements.numberOf(key);
    if (element !== NO_ELEMENT) {
      return element;
    }
    this.checkRoomFor(1);
    const added = this.elements.add(key);
    this.partition.add();
    this.blockCount++;
    this.observer?.({
      kind: 'write',
      at: { unit: this.partition.unit, index: added },
      key: this.keyOf(added),
      text: `${quoteKey(key)} starts as a block of its own.`,
    });
    return added;
  }

  private checkRoomFor(count: number): void {
    if (this.strategy === 'name-array' && this.size + count > MOST_ELEMENTS_TO_SCAN) {
      throw new RefusalError(
        `Each union of a name array scans every element, so it is limited to ${MOST_ELEMENTS_TO_SCAN}. Use another strategy.`,
      );
    }
  }

  /** Any other name could be that of another block. */
  private checkName(name: Key, first: Key, second: Key): void {
    const leaderOf = (key: Key): number | Key => {
      const element = this.elements.numberOf(key);
      return element === NO_ELEMENT
        ? `new ${canonicalKey(key)}`
        : this.partition.leaderOf(element, true);
    };
    if (![leaderOf(first), leaderOf(second)].includes(leaderOf(name))) {
      throw new RefusalError(`The name ${quoteKey(name)} is no element of either block.`);
    }
  }
}
