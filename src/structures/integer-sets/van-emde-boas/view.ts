// A van Emde Boas tree as a picture and as events. A set's number spells the way to it from the
// root, so numbers are stable and take no memory: the low four bits are a 1 and then a bit for
// each step (0 to the summary, 1 to a cluster), and the rest are the clusters' numbers in a row.
import { invariant } from '../../core/errors';
import type { Cell, TreeNode, TreePart } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import { NONE, positionsInWord } from '../bit-word';
import { ABOVE, BELOW, EXTREME_NAMES, SIDES } from '../store';
import type { Universe } from '../universe';
import { CLUSTERS, clusterWidth, EMPTY, fitsInSlot, isWord, ROOT_SLOT, SUMMARY } from './memory';
import type { Memory } from './memory';

export const ROOT_NUMBER = 1;

const ROUTE_BITS = 4;
const ROUTE_MASK = (1 << ROUTE_BITS) - 1;

export function summaryNumber(parent: number): number {
  return parent + (parent & ROUTE_MASK);
}

export function clusterNumber(parent: number, high: number, highWidth: number): number {
  const clusters = ((parent >>> ROUTE_BITS) << highWidth) | high;
  return (clusters << ROUTE_BITS) | ((parent & ROUTE_MASK) << 1) | 1;
}

interface Subset {
  /** What sentences call it. */
  name: string;
  slot: number;
  width: number;
  /** What the clusters above it add to each of its keys. */
  base: number;
  /** Its keys are the numbers of clusters. */
  isInSummary: boolean;
}

export class View {
  private readonly root: Subset;

  constructor(
    private readonly memory: Memory,
    private readonly universe: Universe,
  ) {
    this.root = {
      name: 'the root',
      slot: ROOT_SLOT,
      width: universe.bits,
      base: 0,
      isInSummary: false,
    };
  }

  part(): TreePart {
    return {
      kind: 'tree',
      title: 'Summaries and clusters',
      unit: 'node',
      caption:
        'A node keeps its smallest and largest key. The high bits of any other pick its cluster, ' +
        'and the summary holds the numbers of the clusters in use.',
      roots: this.memory.isEmpty(ROOT_SLOT) ? [] : [ROOT_NUMBER],
      nodeAt: (number) => this.nodeAt(number),
    };
  }

  /** The read of a set, at the cell of `low` if it has one. `#` in the text stands for `low`. */
  probe(number: number, low: number, text: string): StructureEvent {
    const subset = this.locate(number);
    const at = this.placeIn(subset, number, low);
    const key = this.cellOf(subset, low).key;
    const isKeyHere = at.cell !== undefined && !subset.isInSummary;
    const sentence = text.replace('#', this.nameOf(subset, low));
    return { kind: 'probe', at, key: isKeyHere ? key : undefined, text: sentence };
  }

  /** `low` has just been written, over the end `displaced` unless that is NONE. */
  addition(number: number, low: number, displaced: number): StructureEvent {
    const subset = this.locate(number);
    const name = this.nameOf(subset, low);
    if (displaced === NONE) {
      const verb = subset.isInSummary ? 'Note' : 'Put';
      return this.update('write', number, low, `${verb} ${name} in ${subset.name}.`);
    }
    const end = EXTREME_NAMES[low < displaced ? BELOW : ABOVE];
    const text = `In ${subset.name}, ${name} is the new ${end}, so ${this.nameOf(subset, displaced)} must move down.`;
    return this.update('write', number, low, text);
  }

  /** `low` has just been removed, and overwritten by `heir` unless that is NONE. */
  removal(number: number, low: number, heir: number): StructureEvent {
    const subset = this.locate(number);
    const sequel = heir === NONE ? '' : `, and copy ${this.nameOf(subset, heir)} up in its place`;
    const text = `Take ${this.nameOf(subset, low)} out of ${subset.name}${sequel}.`;
    return this.update('remove', number, low, text);
  }

  /** Checks a set and all below it, and returns its keys in order. */
  checkedKeys(subset = this.root): number[] {
    const own = this.ownKeys(subset);
    const node = this.nodeOf(subset);
    if (node === EMPTY) {
      return own;
    }
    invariant(own.length === 2 || !fitsInSlot(subset.width), 'a lone key stands in its slot');
    const highs = this.clustersInUse(subset);
    const summary = this.checkedKeys(this.summaryOf(subset));
    invariant(summary.join() === highs.join(), 'a summary lists the clusters in use');
    const inner = highs.flatMap((high) => {
      const start = high * 2 ** clusterWidth(subset.width);
      return this.checkedKeys(this.clusterOf(subset, high)).map((low) => start + low);
    });
    const keys = [own[0], ...inner, ...own.slice(1)];
    const rises = keys.every((key, position) => position === 0 || keys[position - 1] < key);
    invariant(rises, 'the clusters lie between the smallest and the largest key');
    invariant(own.length === 2 || inner.length === 0, 'a node with one key has no clusters');
    return keys;
  }

  private update(
    kind: 'write' | 'remove',
    number: number,
    low: number,
    text: string,
  ): StructureEvent {
    const subset = this.locate(number);
    const at = this.placeIn(subset, number, low);
    return subset.isInSummary
      ? { kind: 'change', at, what: 'changes', text }
      : { kind, at, key: this.universe.keyOf(subset.base + low), text };
  }

  private nameOf(subset: Subset, low: number): string {
    const { key } = this.cellOf(subset, low);
    return subset.isInSummary ? `cluster ${key}` : String(key);
  }

  private nodeAt(number: number): TreeNode {
    const subset = this.locate(number);
    const { width } = subset;
    const cells = this.ownKeys(subset).map((low) => this.cellOf(subset, low));
    const note = isWord(width) ? 'word' : `${width} bits`;
    const highs = this.clustersInUse(subset);
    // During an update, the summary can outlast the last cluster by a step.
    const node = this.nodeOf(subset);
    if (node === EMPTY || (highs.length === 0 && this.memory.isEmpty(node + SUMMARY))) {
      return { cells, note, children: [] };
    }
    const clusters = highs.map((high) => clusterNumber(number, high, width - clusterWidth(width)));
    const children = [summaryNumber(number), ...clusters];
    return { cells, note, children, edgeLabels: ['summary', ...highs.map(String)] };
  }

  private locate(number: number): Subset {
    const goesToCluster = Array.from((number & ROUTE_MASK).toString(2).slice(1), Number);
    // The widths along the route tell where one cluster's number ends and the next begins.
    let width = this.root.width;
    let unreadBits = 0;
    for (const isCluster of goesToCluster) {
      const highWidth = width - clusterWidth(width);
      unreadBits += isCluster ? highWidth : 0;
      width = isCluster ? clusterWidth(width) : highWidth;
    }
    let subset = this.root;
    for (const isCluster of goesToCluster) {
      if (isCluster) {
        const highWidth = subset.width - clusterWidth(subset.width);
        unreadBits -= highWidth;
        subset = this.clusterOf(subset, (number >>> (ROUTE_BITS + unreadBits)) % 2 ** highWidth);
      } else {
        subset = this.summaryOf(subset);
      }
    }
    return subset;
  }

  private summaryOf(parent: Subset): Subset {
    const width = parent.width - clusterWidth(parent.width);
    return {
      name: 'the summary',
      slot: this.nodeOf(parent) + SUMMARY,
      width,
      base: 0,
      isInSummary: true,
    };
  }

  private clusterOf(parent: Subset, high: number): Subset {
    const width = clusterWidth(parent.width);
    const slot = this.nodeOf(parent) + CLUSTERS + high;
    const name = parent.isInSummary ? `part ${high} of the summary` : `cluster ${high}`;
    return { ...parent, name, slot, width, base: parent.base + high * 2 ** width };
  }

  private nodeOf({ slot, width }: Subset): number {
    return isWord(width) ? EMPTY : Math.max(EMPTY, this.memory.cells[slot]);
  }

  private clustersInUse(subset: Subset): number[] {
    const node = this.nodeOf(subset);
    const count = node === EMPTY ? 0 : 2 ** (subset.width - clusterWidth(subset.width));
    const highs: number[] = [];
    for (let high = 0; high < count; high++) {
      if (!this.memory.isEmpty(node + CLUSTERS + high)) {
        highs.push(high);
      }
    }
    return highs;
  }

  private ownKeys({ slot, width }: Subset): number[] {
    if (isWord(width)) {
      return positionsInWord(this.memory.cells[slot]);
    }
    const ends = SIDES.map((side) => this.memory.extreme(slot, width, side));
    return ends[BELOW] === ends[ABOVE] ? ends.slice(ABOVE).filter((end) => end !== NONE) : ends;
  }

  private cellOf({ base, isInSummary }: Subset, low: number): Cell {
    const key = base + low;
    return isInSummary ? { key, isGuide: true } : { key: this.universe.keyOf(key) };
  }

  private placeIn(subset: Subset, index: number, low: number): Place {
    const cell = this.ownKeys(subset).indexOf(low);
    return cell < 0 ? { unit: 'node', index } : { unit: 'node', index, cell };
  }
}
