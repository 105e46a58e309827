// Places the boxes of a small graph: near their neighbours, within a width, and never overlapping.
import { Random } from '../../structures/core/random';
import type { Box, Point } from '../shapes';

/** Its `x` and `y` are its centre. */
export type LayoutNode = Box;

const ROUNDS = 30;
const LAST_STEP = 0.05;
const LINK_SLACK = 14;
const CLEARANCE = 7;
const SEARCH_STEP = 6;
/** With this much room, squeezing a graph makes a better use of it than standing it up. */
const WIDE = 700;
const MOST_SQUEEZE = 3;

/** Moves the nodes so that they start at 0, 0. Returns the size that they take. */
export function layOutGraph(
  nodes: LayoutNode[],
  links: [LayoutNode, LayoutNode][],
  maxWidth: number,
): Pick<Box, 'width' | 'height'> {
  minimizeStress(nodes, distancesOf(nodes, links));
  turnLongSide(nodes, maxWidth);
  separate(nodes, maxWidth);
  const { x, y, width, height } = boundsOf(nodes);
  nodes.forEach((node) => Object.assign(node, { x: node.x - x, y: node.y - y }));
  return { width, height };
}

function radiusOf({ width, height }: LayoutNode): number {
  return (width + height) / 4;
}

/** The length of the shortest path between each two nodes. Crowded graphs get longer links. */
function distancesOf(nodes: LayoutNode[], links: [LayoutNode, LayoutNode][]): number[][] {
  const distances = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
  const stretch = Math.max(1, links.length / nodes.length) ** 1.5;
  for (const [first, second] of links) {
    const [from, to] = [nodes.indexOf(first), nodes.indexOf(second)];
    distances[from][to] = distances[to][from] =
      stretch * (radiusOf(first) + radiusOf(second) + LINK_SLACK);
  }
  for (const [via, fromVia] of distances.entries()) {
    for (const row of distances) {
      fromVia.forEach((rest, to) => (row[to] = Math.min(row[to], row[via] + rest)));
    }
  }
  return distances;
}

/**
 * Brings each pair towards its distance in the graph, in ever smaller steps (Zheng, Pawar and
 * Goodman). Unlike springs along the edges alone, this leaves a tree or a cycle untangled.
 */
function minimizeStress(nodes: LayoutNode[], distances: number[][]): void {
  const random = new Random(nodes.length);
  const finite = distances.flat().filter((distance) => distance > 0 && distance < Infinity);
  const longest = finite.reduce((most, distance) => Math.max(most, distance), 4 * LINK_SLACK);
  const shortest = finite.reduce((least, distance) => Math.min(least, distance), longest);
  const pairs = nodes
    .flatMap((first, from) =>
      nodes.slice(0, from).map((second, to) => ({
        first,
        second,
        distance: Math.min(longest, distances[from][to]),
        order: random.word(),
      })),
    )
    .sort((one, other) => one.order - other.order);
  nodes.forEach((node) => Object.assign(node, { x: random.below(1000), y: random.below(1000) }));
  for (let round = 0; round < ROUNDS; round++) {
    const step =
      longest ** 2 * ((LAST_STEP * shortest ** 2) / longest ** 2) ** (round / (ROUNDS - 1));
    for (const { first, second, distance } of pairs) {
      const [dx, dy] = [first.x - second.x, first.y - second.y];
      const gap = Math.hypot(dx, dy) || 1;
      const share = (Math.min(1, step / distance ** 2) * (gap - distance)) / (2 * gap);
      first.x -= share * dx;
      first.y -= share * dy;
      second.x += share * dx;
      second.y += share * dy;
    }
  }
}

function boundsOf(nodes: LayoutNode[]): Box {
  const x = Math.min(...nodes.map((node) => node.x - node.width / 2));
  const y = Math.min(...nodes.map((node) => node.y - node.height / 2));
  const right = Math.max(...nodes.map((node) => node.x + node.width / 2));
  const bottom = Math.max(...nodes.map((node) => node.y + node.height / 2));
  return { x, y, width: right - x, height: bottom - y };
}

/** Lays the graph on its long side if that fits, and else stands it up and squeezes it. */
function turnLongSide(nodes: LayoutNode[], maxWidth: number): void {
  const sum = (term: (node: LayoutNode) => number): number =>
    nodes.reduce((total, node) => total + term(node), 0);
  const centre = { x: sum(({ x }) => x) / nodes.length, y: sum(({ y }) => y) / nodes.length };
  const rotate = (angle: number, around: Point): void =>
    nodes.forEach((node) => {
      const [dx, dy] = [node.x - around.x, node.y - around.y];
      Object.assign(node, {
        x: dx * Math.cos(angle) - dy * Math.sin(angle),
        y: dx * Math.sin(angle) + dy * Math.cos(angle),
      });
    });
  rotate(0, centre);
  rotate(
    -Math.atan2(
      2 * sum(({ x, y }) => x * y),
      sum(({ x, y }) => x * x - y * y),
    ) / 2,
    { x: 0, y: 0 },
  );
  if (boundsOf(nodes).width > maxWidth * (maxWidth > WIDE ? MOST_SQUEEZE : 1)) {
    rotate(Math.PI / 2, { x: 0, y: 0 });
  }
  const bounds = boundsOf(nodes);
  const squeeze = Math.min(1, maxWidth / bounds.width);
  const centreX = bounds.x + bounds.width / 2;
  nodes.forEach((node) =>
    Object.assign(node, {
      x: (node.x - centreX) * squeeze + maxWidth / 2,
      y: maxWidth > WIDE ? node.y * Math.min(1, maxWidth / bounds.height) : node.y,
    }),
  );
}

/** Each node in turn takes the nearest spot that is inside the width and clear of those before it. */
function separate(nodes: LayoutNode[], maxWidth: number): void {
  nodes.forEach((node, position) => {
    const earlier = nodes.slice(0, position);
    const isClear = (spot: Point): boolean =>
      earlier.every(
        (other) =>
          Math.abs(other.x - spot.x) >= (other.width + node.width) / 2 + CLEARANCE ||
          Math.abs(other.y - spot.y) >= (other.height + node.height) / 2 + CLEARANCE,
      );
    for (const spot of spiralAround(node)) {
      spot.x = Math.max(node.width / 2, Math.min(spot.x, maxWidth - node.width / 2));
      if (isClear(spot)) {
        Object.assign(node, spot);
        return;
      }
    }
  });
}

function* spiralAround({ x, y }: Point): Generator<Point> {
  yield { x, y };
  for (let ring = 1; ; ring++) {
    for (let step = 0; step < 4 * ring; step++) {
      const angle = (2 * Math.PI * step) / (4 * ring);
      yield {
        x: x + ring * SEARCH_STEP * Math.cos(angle),
        y: y + ring * SEARCH_STEP * Math.sin(angle),
      };
    }
  }
}
