// Finding keys in a large structure: by their text, or by what they cost.
import type { Part } from '../protocol/parts';
import type { WorstKey } from '../protocol/views';
import { RefusalError } from '../structures/core/errors';
import { keysIn } from '../keys/given/read-given';
import type { Key } from '../structures/core/key';
import type { BucketsPart } from '../structures/core/layout';
import { countedLookup } from './counted-lookup';
import type { Inspection } from './inspection';
import { listRowOf } from './windows/list-row';
import { extentOf } from './windows/overview';
import { TreeIndex } from './windows/tree-index';

const MOST_MATCHES = 12;
/** Where lookups scan or are slow to tell of, trying every key could take hours. */
const PATIENCE_MS = 2000;

/** Those of the list and of the history. Some may have been deleted. */
function* knownKeys({ list, history, blueprint }: Inspection): Generator<Key> {
  for (const operation of history.operations.toReversed()) {
    try {
      const keys =
        operation.name === 'start'
          ? keysIn(blueprint.givenOf(operation))
          : blueprint.keysOf(operation);
      yield* keys.filter((key) => !list.includes(key));
    } catch (error) {
      // The build has warned of an operation that no longer fits the list.
      if (!(error instanceof RefusalError)) {
        throw error;
      }
    }
  }
  // In a chain or a cluster, the key that came last lies deepest.
  for (let position = list.size - 1; position >= 0; position--) {
    yield list.column.at(position);
  }
}

/** Keys that contain `text` in any case, the shortest first. */
export function keysContaining(inspection: Inspection, text: string): string[] {
  const wanted = text.toLowerCase();
  let matches: string[] = [];
  for (const key of inspection.still?.keys() ?? knownKeys(inspection)) {
    const name = String(key);
    const isShortEnough = name.length <= (matches.at(MOST_MATCHES - 1)?.length ?? Infinity);
    if (isShortEnough && name.toLowerCase().includes(wanted) && !matches.includes(name)) {
      matches = [name, ...matches].sort((first, second) => first.length - second.length);
      matches.splice(MOST_MATCHES);
    }
  }
  return matches;
}

/** The keys of the fullest bucket or the deepest node, which are likely to be the costliest. */
function suspectsIn(part: Part): Key[] {
  const extent = part.kind === 'buckets' || part.kind === 'tree' ? extentOf(part) : undefined;
  if (!extent?.length) {
    return [];
  }
  let largest = 0;
  for (let item = 1; item < extent.length; item++) {
    largest = extent.valueAt(item) > extent.valueAt(largest) ? item : largest;
  }
  const { cells } =
    part.kind === 'tree'
      ? part.nodeAt(TreeIndex.of(part).nodes[largest])
      : (part as BucketsPart).bucketAt(listRowOf(part as BucketsPart)?.index ?? largest);
  return cells.flatMap(({ key }) => key ?? []).reverse();
}

/** The member whose lookup takes the most probes, of those that can be tried in `patience` ms. */
export function worstKey(inspection: Inspection, patience = PATIENCE_MS): WorstKey {
  if (inspection.still) {
    return { key: String(inspection.still.worstKey()) };
  }
  const { structure, layout } = inspection;
  const candidates = [suspectsIn(layout[0]), knownKeys(inspection)];
  const deadline = performance.now() + patience;
  let worst: Key | undefined;
  let mostProbes = -1;
  let lookups = 0;
  for (const keys of candidates) {
    for (const key of keys) {
      const { isMember, probes } = countedLookup(structure, key);
      if (isMember && probes > mostProbes) {
        [worst, mostProbes] = [key, probes];
      }
      lookups++;
      if (worst !== undefined && performance.now() >= deadline) {
        return { key: String(worst), among: lookups };
      }
    }
  }
  if (worst === undefined) {
    throw new RefusalError('There is no key to look up.');
  }
  return { key: String(worst) };
}
