// The blocks or cells that a breadth-first search has reached, in order, each with the way to it.
// Its memory follows the size of the search and not that of the table, and is used again.
import { marksFor, type Marks } from './marks';

const FIRST_CAPACITY = 16;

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
  private marks: Marks;

  constructor(private readonly placeCount: number) {
    this.marks = marksFor(FIRST_CAPACITY, placeCount);
  }

  get bytes(): number {
    const { places, parents, sources, marks } = this;
    return places.byteLength + parents.byteLength + sources.byteLength + marks.bytes;
  }

  /** False if the place has been reached before. */
  add(place: number, parent: number, source: number): boolean {
    if (!this.marks.add(place)) {
      return false;
    }
    this.places[this.length] = place;
    this.parents[this.length] = parent;
    this.sources[this.length] = source;
    if (++this.length === this.places.length) {
      this.grow();
    }
    return true;
  }

  /** Forgets the latest nodes. */
  truncate(length: number): void {
    while (this.length > length) {
      this.marks.remove(this.places[--this.length]);
    }
  }

  private grow(): void {
    this.places = doubled(this.places);
    this.parents = doubled(this.parents);
    this.sources = doubled(this.sources);
    this.marks = marksFor(this.places.length, this.placeCount);
    for (let node = 0; node < this.length; node++) {
      this.marks.add(this.places[node]);
    }
  }
}
