// Eviction by breadth-first search (Dietzfelbinger and Weidling). It finds a free cell whenever
// one can be reached, and moves the fewest keys, but may have to remember the whole table.
//
// Its nodes are blocks, or else single cells, so that windows that overlap share their work.
// The two-phase form stops after m^(7/8) of the m nodes. It then searches on from each node
// still in the queue, a little further in every round, and forgets each of those searches again.
import { reportMove, reportWayOut } from './events';
import type { Eviction, FixedTable } from './fixed-table';
import { placeOfCell } from './numbering';
import { SearchTree } from './search-tree';
import { NONE } from './shape';

const SPACE_EXPONENT = 7 / 8;

/** Run to its end, a second phase that finds nothing would expand m^(7/4) nodes. */
const SECOND_PHASE_PASSES = 32;

export class BreadthFirstSearch implements Eviction {
  private readonly tree: SearchTree;
  private readonly residentPlaces: Int32Array;
  /** How many nodes one search may expand. */
  private readonly reach: number;
  private readonly nodeCount: number;
  private readonly nodesPerPlace: number;
  private expansions = 0;

  constructor(private readonly table: FixedTable) {
    const exponent = table.shape.search === 'two-phase' ? SPACE_EXPONENT : 1;
    this.nodeCount = table.cellCount / table.stride;
    this.nodesPerPlace = table.width / table.stride;
    this.tree = new SearchTree(this.nodeCount);
    this.reach = Math.ceil(this.nodeCount ** exponent);
    this.residentPlaces = new Int32Array(table.shape.choices);
  }

  get bytes(): number {
    return this.tree.bytes;
  }

  run(): number {
    const { table, tree } = this;
    this.expansions = 0;
    for (let choice = 0; choice < table.places.length; choice++) {
      this.enqueue(table.places[choice], NONE, NONE);
    }
    let free = this.expandQueue(0, this.reach);
    if (free === NONE && tree.length > this.reach) {
      free = this.secondPhase();
    }
    const moves = free === NONE ? NONE : this.shiftInto(free);
    tree.truncate(0);
    return moves;
  }

  /** False if all of the place has been reached before. */
  private enqueue(place: number, parent: number, source: number): boolean {
    const { tree } = this;
    const lengthBefore = tree.length;
    for (let offset = 0; offset < this.nodesPerPlace; offset++) {
      tree.add(place + offset, parent, source);
    }
    return tree.length > lengthBefore;
  }

  /** Returns a free cell of the place that was queued last, or NONE. So do the next four. */
  private expand(node: number): number {
    const { table, tree, residentPlaces } = this;
    const place = tree.places[node];
    const start = place * table.stride;
    this.expansions++;
    for (let cell = start; cell < start + table.stride; cell++) {
      table.locateResident(cell, place, residentPlaces);
      // A key's own window counts too: another cell of it may be free.
      for (let choice = 0; choice < residentPlaces.length; choice++) {
        const next = residentPlaces[choice];
        const free = this.enqueue(next, node, cell) ? this.probe(cell, next) : NONE;
        if (free !== NONE) {
          return free;
        }
      }
    }
    return NONE;
  }

  private probe(source: number, place: number): number {
    const free = this.table.freeCellOf(place);
    if (this.table.observer) {
      reportWayOut(this.table, source, place, free);
    }
    return free;
  }

  private expandQueue(firstNode: number, mostNodes: number): number {
    const end = firstNode + mostNodes;
    let free = NONE;
    for (let node = firstNode; free === NONE && node < end && node < this.tree.length; node++) {
      free = this.expand(node);
    }
    return free;
  }

  private secondPhase(): number {
    const { width, shape } = this.table;
    const queueEnd = this.tree.length;
    const branching = Math.max(2, width * (shape.choices - 1));
    const mostExpansions = SECOND_PHASE_PASSES * this.nodeCount;
    for (let nodes = 1; nodes < branching * this.reach; nodes *= branching) {
      for (let root = this.reach; root < queueEnd && this.expansions < mostExpansions; root++) {
        const free = this.searchFrom(root, Math.min(nodes, this.reach));
        if (free !== NONE) {
          return free;
        }
        this.tree.truncate(queueEnd);
      }
    }
    return NONE;
  }

  private searchFrom(root: number, mostNodes: number): number {
    const firstChild = this.tree.length;
    const free = this.expand(root);
    return free === NONE ? this.expandQueue(firstChild, mostNodes - 1) : free;
  }

  /** Moves each key on the path one step on, the last one first, and returns their number. */
  private shiftInto(free: number): number {
    const { table, tree } = this;
    let hole = free;
    let moves = 0;
    for (let node = tree.length - 1; tree.parents[node] !== NONE; node = tree.parents[node]) {
      const source = tree.sources[node];
      table.swap(source, hole);
      if (table.observer) {
        reportMove(table, table.residentOf(hole), source, hole);
      }
      hole = source;
      moves++;
    }
    table.swap(table.hand, hole);
    table.observer?.({ kind: 'write', at: placeOfCell(table, hole), key: table.residentOf(hole) });
    return moves;
  }
}
