// A graph part, cut down to some components, or to the neighbourhood of one operation.
import type { ComponentView, EdgeView, Focus, GraphView } from '../../protocol/views';
import { countOf, formatNumber } from '../../wording/wording';
import type { GraphPart } from '../../structures/core/layout';
import { GraphIndex, type Component } from './graph-index';
import { WHOLE, type WindowRequest } from './paging';
import { Tally } from './tally';

/** A picture stays readable up to about this many lines, which are the ends of edges. */
const ENDS_IN_A_COMPONENT = 90;
const ENDS_IN_A_WINDOW = 300;
const MOST_SEEDS = 24;

export function graphWindow(part: GraphPart, request: WindowRequest): GraphView {
  const index = GraphIndex.of(part);
  const { title, unit, caption } = part;
  const tally = new Tally(1);
  index.components.forEach(({ edgeCount }) => tally.add(edgeCount));
  return {
    kind: 'graph',
    title,
    unit,
    caption,
    ...new Cutter(index, request).cut(request.start),
    isDirected: part.capacity !== undefined,
    facts: factsOn(index),
    histogram: tally.histogram('Components by number of keys'),
  };
}

/** All of the component that has this vertex. */
export function componentView(index: GraphIndex, vertex: number): ComponentView {
  return new Cutter(index, { isWhole: true }).neighbourhood([vertex]);
}

function factsOn({ part, components }: GraphIndex): string[] {
  const cyclic = components.filter(({ hasCycle }) => hasCycle).length;
  return [
    `${countOf(part.edgeCount, 'key')} on ${countOf(part.vertexCount, part.unit)}.`,
    `${countOf(components.length, 'component')}, ${formatNumber(cyclic)} with cycles.`,
    `The largest has ${countOf(components[0]?.edgeCount ?? 0, 'key')}.`,
  ];
}

class Cutter {
  private readonly part: GraphPart;
  private readonly focus: Focus | undefined;
  private readonly edgesInAComponent: number;
  private readonly edgesInAWindow: number;

  constructor(
    private readonly index: GraphIndex,
    { focus, isWhole }: WindowRequest,
  ) {
    this.part = index.part;
    this.focus = focus;
    const endsOfAnEdge = this.part.edgeCount > 0 ? this.part.endsOf(0).length : 1;
    this.edgesInAComponent = isWhole ? WHOLE : Math.ceil(ENDS_IN_A_COMPONENT / endsOfAnEdge);
    this.edgesInAWindow = isWhole ? WHOLE : Math.ceil(ENDS_IN_A_WINDOW / endsOfAnEdge);
  }

  /** A small graph is shown whole, with the operation's piece first. */
  cut(start: number | undefined): Pick<GraphView, 'start' | 'paging' | 'components'> {
    const seeds = start === undefined ? this.seeds() : [];
    const focused = seeds.length > 0 ? [this.neighbourhood(seeds)] : [];
    if (focused.length > 0 && this.part.edgeCount > this.edgesInAWindow) {
      return { start: 0, components: focused, paging: { label: 'around the key', next: 0 } };
    }
    const { components } = this.index;
    const first = Math.max(0, Math.min(start ?? 0, components.length - 1));
    const end = this.endOfPage(first, 1);
    const others = components
      .slice(first, end)
      .filter((component) => !seeds.some((seed) => this.index.componentOf(seed) === component));
    const paging = {
      label: `components ${formatNumber(first + 1)}–${formatNumber(end)}`,
      previous: first > 0 ? this.endOfPage(first - 1, -1) + 1 : undefined,
      next: end < components.length ? end : undefined,
    };
    return {
      start: first,
      components: [
        ...focused,
        ...others.map(({ firstVertex }) => this.neighbourhood([firstVertex])),
      ],
      paging: end - first < components.length ? paging : undefined,
    };
  }

  /** The first component, going from `first` by `step`, that no longer fits a window. */
  private endOfPage(first: number, step: 1 | -1): number {
    let end = first;
    for (let edges = 0; this.index.components[end] && edges < this.edgesInAWindow; end += step) {
      edges += Math.min(this.edgesInAComponent, this.index.components[end].edgeCount);
    }
    return end;
  }

  private verticesOf(places: Focus['path'] = []): number[] {
    const { unit, vertexCount } = this.part;
    return places
      .filter((place) => place.unit === unit && place.index < vertexCount)
      .map(({ index }) => index);
  }

  /** A search can visit thousands. Its start and its end, where the keys move, tell the story. */
  private seeds(): number[] {
    const stuckAt = this.verticesOf(this.focus?.stuckAt);
    const path = this.verticesOf(this.focus?.path);
    return [
      ...new Set(stuckAt.length > 0 ? stuckAt : [...path.slice(0, 2), ...path.slice(-MOST_SEEDS)]),
    ];
  }

  /** Grows outward from `seeds`, taking first the edges that the operation touched. */
  neighbourhood(seeds: number[]): ComponentView {
    const vertices = new Set(seeds);
    const edges = new Set<number>();
    const take = (edge: number): void => {
      if (edges.size < this.edgesInAComponent) {
        edges.add(edge);
        this.part.endsOf(edge).forEach((end) => vertices.add(end));
      }
    };
    const touched = [this.focus?.key, ...(this.focus?.moved ?? [])];
    seeds
      .flatMap((seed) => [...this.index.edgesAt(seed)])
      .filter((edge) => touched.includes(String(this.part.edgeAt(edge).key)))
      .forEach(take);
    for (const vertex of vertices) {
      this.index.edgesAt(vertex).forEach(take);
    }

    const stuckAt = this.verticesOf(this.focus?.stuckAt);
    const key = this.focus?.key;
    const isStuck = key !== undefined && stuckAt.length > 0 && seeds.includes(stuckAt[0]);
    const homeless: EdgeView[] = isStuck
      ? [{ key, ends: stuckAt, isCyclic: false, isHomeless: true }]
      : [];
    return {
      ...(isStuck
        ? this.whyStuck(stuckAt)
        : { heading: this.headingOf(seeds, edges.size), isOverfull: false }),
      vertices: [...vertices].map((index) => ({
        index,
        ...this.part.vertexAt?.(index),
        hiddenEdges: new Set(this.index.edgesAt(index).filter((edge) => !edges.has(edge))).size,
      })),
      edges: [...homeless, ...[...edges].map((edge) => this.edgeView(edge))],
    };
  }

  private edgeView(edge: number): EdgeView {
    const { key, note } = this.part.edgeAt(edge);
    return {
      key: String(key),
      note,
      ends: this.part.endsOf(edge),
      isCyclic: this.index.isCyclic[edge] === 1,
    };
  }

  /** Only a piece of a larger component needs words. */
  private headingOf(seeds: number[], shownEdges: number): string {
    const components = new Set(
      seeds.flatMap((seed): Component | never[] => this.index.componentOf(seed) ?? []),
    );
    const edgeCount = [...components].reduce((total, component) => total + component.edgeCount, 0);
    return shownEdges < edgeCount
      ? `${shownEdges} of ${countOf(edgeCount, 'connected key')}. +n counts the edges left out.`
      : '';
  }

  private whyStuck(stuckAt: number[]): Pick<ComponentView, 'heading' | 'isOverfull'> {
    const { vertexCount, keyCount } = this.index.reachFrom(stuckAt);
    const places = vertexCount * (this.part.capacity ?? 1);
    const isOverfull = keyCount >= places;
    const heading = isOverfull
      ? `Overfull: ${countOf(keyCount + 1, 'key')} can reach only ${countOf(places, 'place')}.`
      : `The search gave up, though ${formatNumber(places - keyCount)} of the ${countOf(places, 'place')} within reach are free.`;
    return { heading, isOverfull };
  }
}
