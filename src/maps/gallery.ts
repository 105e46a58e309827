// Hangs the components of a graph on shelves: the largest and those with cycles first, and large.
import type { Component, GraphIndex } from '../inspection/windows/graph-index';
import type { Box, Size } from '../protocol/pictures';
import { groupBy, membersOf, type Groups } from '../structures/core/grouping';

/** A larger component is a block of its keys, since its lines would only be a blot. */
export const MOST_DRAWN_KEYS = 60;
export const KEY_TILE: Size = { width: 250, height: 26 };
const FEATURED_IN_A_ROW = 5;
const MOST_FEATURED = 10;
const FEATURED_SHARE = 0.45;
const TILE_SHAPE = 0.8;

/** What a component of this many keys needs, for its keys to have their usual size. */
export function naturalWidthOf(keyCount: number): number {
  return keyCount > MOST_DRAWN_KEYS
    ? Math.sqrt((keyCount * KEY_TILE.width * KEY_TILE.height) / TILE_SHAPE)
    : 50 + 110 * Math.sqrt(keyCount);
}

/** Neighbours on one shelf that have the same size. */
export interface Run extends Box {
  /** Among the gallery's components. */
  first: number;
  count: number;
}

/** Which keys each component has. It is made once for a graph. */
export class Collection {
  readonly components: Component[];
  private readonly edges: Groups;
  private readonly positions = new Map<Component, number>();

  constructor(readonly index: GraphIndex) {
    const { part } = index;
    const isFirst = ({ hasCycle, edgeCount }: Component): boolean =>
      hasCycle || edgeCount > MOST_DRAWN_KEYS;
    this.components = [
      ...index.components.filter(isFirst),
      ...index.components.filter((other) => !isFirst(other)),
    ];
    this.components.forEach((component, position) => this.positions.set(component, position));
    const groups = new Int32Array(part.edgeCount).map(
      (_, edge) => 2 * (this.positionOf(index.firstEndOf(edge)) ?? 0) + 1 - index.isCyclic[edge],
    );
    this.edges = groupBy(groups, 2 * this.components.length);
  }

  positionOf(vertex: number): number | undefined {
    const component = this.index.componentOf(vertex);
    return component && this.positions.get(component);
  }

  /** Those on cycles first. */
  edgesOf(position: number): Int32Array {
    const { starts, members } = this.edges;
    return members.subarray(starts[2 * position], starts[2 * position + 2]);
  }

  cyclicCountOf(position: number): number {
    return membersOf(this.edges, 2 * position).length;
  }
}

export function hang({ components }: Collection, frame: Size): { runs: Run[]; world: Size } {
  const area = components.reduce(
    (total, { edgeCount }) => total + naturalWidthOf(edgeCount) ** 2 * TILE_SHAPE,
    0,
  );
  const room = components.length > MOST_FEATURED ? area / (1 - FEATURED_SHARE) : area;
  const width = Math.sqrt((room * frame.width) / frame.height);
  const runs: Run[] = [];
  const next = { x: 0, y: 0 };
  let height = 0;
  components.forEach(({ edgeCount }, position) => {
    const size = sizeOf(edgeCount, position < MOST_FEATURED ? width / FEATURED_IN_A_ROW : 0, width);
    if (next.x > 0 && next.x + size.width > width + 1) {
      Object.assign(next, { x: 0, y: height });
    }
    const last = runs.at(-1);
    const isAlike =
      last &&
      components[last.first].edgeCount === edgeCount &&
      components[last.first].hasCycle === components[position].hasCycle;
    if (last && isAlike && last.y === next.y && last.height === size.height) {
      last.width += size.width;
      last.count++;
    } else {
      runs.push({ ...next, ...size, first: position, count: 1 });
    }
    next.x += size.width;
    height = Math.max(height, next.y + size.height);
  });
  return { runs, world: { width, height } };
}

/** A giant takes the whole width. */
function sizeOf(keyCount: number, least: number, most: number): Size {
  const natural = Math.max(naturalWidthOf(keyCount), least);
  const width = natural > most / 2 ? most : natural;
  return { width, height: (natural ** 2 * TILE_SHAPE) / width };
}
