// The places that a breadth-first search has reached, in order, each with the way to it.
// Its memory follows the size of the search and not that of the table, and is used again.
import { NONE } from './shape';

const FIRST_CAPACITY = 16;
const MARKS_PER_NODE = 2;

function doubled(numbers: Int32Array): Int32Array {
  const larger = new Int32Array(2 * numbers.length);
  larger.set(numbers);
  return larger;
}

export class SearchTree {
  length = 0;
  places: Int32Array = new Int32Array(FIRST_CAPACITY);
  parents: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The cell of the parent's place whose key can move to the node's place. */
  sources: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The set of places, by linear probing. They are hash values already. */
  private marks = new Int32Array(MARKS_PER_NODE * FIRST_CAPACITY).fill(NONE);

  get bytes(): number {
    const { places, parents, sources, marks } = this;
    return places.byteLength + parents.byteLength + sources.byteLength + marks.byteLength;
  }

  /** False if the place has been reached before. */
  add(place: number, parent: number, source: number): boolean {
    const slot = this.slotOf(place);
    if (this.marks[slot] === place) {
      return false;
    }
    this.marks[slot] = place;
    this.places[this.length] = place;
    this.parents[this.length] = parent;
    this.sources[this.length] = source;
    if (++this.length === this.places.length) {
      this.grow();
    }
    return true;
  }

  /** Forgets the latest nodes. Taking marks out in reverse order leaves no gap in a probe run. */
  truncate(length: number): void {
    while (this.length > length) {
      this.marks[this.slotOf(this.places[--this.length])] = NONE;
    }
  }

  private slotOf(place: number): number {
    const mask = this.marks.length - 1;
    let slot = place & mask;
    while (this.marks[slot] !== NONE && this.marks[slot] !== place) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    this.places = doubled(this.places);
    this.parents = doubled(this.parents);
    this.sources = doubled(this.sources);
    this.marks = new Int32Array(MARKS_PER_NODE * this.places.length).fill(NONE);
    for (let node = 0; node < this.length; node++) {
      this.marks[this.slotOf(this.places[node])] = this.places[node];
    }
  }
}
