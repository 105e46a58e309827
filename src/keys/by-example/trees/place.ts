// The one kind of tree that code, brackets, markup and indented settings are all brought to.
import { contains, firstWhere, type Span } from '../../span';

export interface Place extends Span {
  type: string;
  /** What it is to its parent, such as a field of the grammar or the name of an attribute. */
  role?: string;
  /** The text that introduces it, such as a callee or `name:`. */
  label?: Span;
  /** Among its parent's elements, from 0. Statements have none. */
  position?: number;
  parent?: Place;
  children?: Place[];
}

/** The type of the list of a call's arguments. */
export const ARGUMENTS = 'arguments';
/** The type of what stands between two commas, where that is not known to be one thing. */
export const ITEM = 'item';

/** How many places a grammar may put around one value. */
export const MOST_WRAPPERS = 4;

export function rootFor(text: string): Place {
  return { type: 'file', start: 0, end: text.length };
}

export function addChild(parent: Place, child: Place): Place {
  child.parent = parent;
  (parent.children ??= []).push(child);
  return child;
}

/** The smallest place that holds `span`. Of two that a cursor touches, the later one. */
export function placeAround(root: Place, span: Span): Place {
  for (let place = root; ;) {
    const children = place.children ?? [];
    const next = firstWhere(children.length, (index) => children[index].start > span.start);
    const touched = children
      .slice(Math.max(0, next - 2), next)
      .filter((child) => contains(child, span));
    const inner = touched.findLast((child) => !child.children) ?? touched.at(-1);
    if (!inner) {
      return place;
    }
    place = inner;
  }
}

/** From the place itself up to the root, or the first so many of those. */
export function lineageOf(place: Place, most = Infinity): Place[] {
  const lineage: Place[] = [];
  for (let next: Place | undefined = place; next && lineage.length < most; next = next.parent) {
    lineage.push(next);
  }
  return lineage;
}

export function commonAncestor(places: readonly Place[]): Place {
  const all = {
    start: Math.min(...places.map(({ start }) => start)),
    end: Math.max(...places.map(({ end }) => end)),
  };
  const lineage = lineageOf(places[0]);
  return lineage.find((place) => contains(place, all)) ?? lineage[lineage.length - 1];
}

/** The places under `scope` that are wanted, in order. None lies within another. */
export function placesUnder(scope: Place, isWanted: (place: Place) => boolean): Place[] {
  const found: Place[] = [];
  const pending = [scope];
  for (let place = pending.pop(); place; place = pending.pop()) {
    if (place !== scope && isWanted(place)) {
      found.push(place);
    } else {
      place.children?.toReversed().forEach((child) => pending.push(child));
    }
  }
  return found;
}
