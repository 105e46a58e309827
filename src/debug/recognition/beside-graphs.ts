// What the holder of an adjacency list keeps beside it: weights, a count, or the edges once more.
import type { HeapValue } from '../../protocol/heap';
import { countOf } from '../../wording/wording';
import { labelOf } from '../heap/labels';
import { identityOf, isReference } from '../heap/values';
import type { Column } from './columns';
import { anyWord, hints } from './names';
import type { Site } from './sites';

const saysWeights = anyWord('weights?|costs?');

const saysEdgeData = anyWord('edge (?:properties|data|labels)');
const saysEdges = anyWord('edges?|arcs?');

export interface Weights extends Column {
  labelOf(from: HeapValue, to: HeapValue): string | undefined;
}

/** Only weights, which may outlast their edges, where another field has the edges themselves. */
export function holdsOnlyWeights({ heap, ownName, siblings }: Site): boolean {
  const holdsEdges = ([name, value]: [string, HeapValue]): boolean =>
    hints.graph(name) &&
    !saysWeights(name) &&
    !!heap.entriesOf(value)?.values.some((row) => heap.countOf(row) > 0);
  return saysWeights(ownName) && siblings.some(holdsEdges);
}

/** In a map of maps, or in a map by pairs of vertices. */
export function weightsBeside({ heap, siblings }: Site): Weights | undefined {
  const [name, array = null] =
    siblings.find(([other]) => saysWeights(other) || saysEdgeData(other)) ?? [];
  const entries = heap.entriesOf(array);
  if (name === undefined || !entries) {
    return undefined;
  }
  const nameOf = (ends: HeapValue[]): string =>
    JSON.stringify(ends.map((end) => String(identityOf(end))));
  const weights = new Map<string, HeapValue>();
  entries.keys.forEach((key, at) => {
    const [pair, row] = [heap.sequenceOf(key), heap.entriesOf(entries.values[at])];
    row?.keys.forEach((to, column) => weights.set(nameOf([key, to]), row.values[column]));
    const weight = heap.fieldOf(entries.values[at], 'weight') ?? entries.values[at];
    if (pair && !isReference(weight)) {
      weights.set(nameOf(pair), weight);
    }
  });
  function weightOf(from: HeapValue, to: HeapValue): string | undefined {
    const weight = weights.get(nameOf([from, to]));
    return weight === undefined ? undefined : labelOf(heap, weight);
  }
  return weights.size > 0 ? { name, array, labelOf: weightOf } : undefined;
}

/** `possible` are the ways of counting them: each line once, or once from each end. */
export function doubtsOnEdges({ counts }: Site, possible: number[]): string[] {
  const told = counts.filter(({ name }) => hints.edgeCount(name));
  const isBorneOut = told.some(({ value }) => possible.includes(value));
  return told.length === 0 || isBorneOut
    ? []
    : [
        `It shows ${countOf(possible[0], 'edge')}, but the field ${told[0].name} says ${told[0].value}.`,
      ];
}

/** The fields that list the edges once more, going by their name and their length. */
export function edgeListsBeside({ heap, siblings }: Site, possible: number[]): string[] {
  return siblings
    .filter(([name, list]) => saysEdges(name) && possible.includes(heap.countOf(list)))
    .map(([name]) => name);
}
