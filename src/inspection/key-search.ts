// Finding keys in a large structure: by their text, or by what they cost.
import type { WorstKey } from '../protocol/views';
import { RefusalError } from '../structures/core/errors';
import type { Key } from '../structures/core/key';
import type { Inspection } from './inspection';

const MOST_MATCHES = 12;
/** Where every lookup scans, looking up every key would take hours. */
const MOST_PROBES = 40_000_000;

/** Those of the list and of the history. Some may have been deleted. */
function* knownKeys({ list, history, blueprint }: Inspection): Generator<Key> {
  for (const operation of history.operations.toReversed()) {
    try {
      yield* blueprint.keysOf(operation).filter((key) => !list.includes(key));
    } catch (error) {
      // The build has warned of an operation that no longer fits the list.
      if (!(error instanceof RefusalError)) {
        throw error;
      }
    }
  }
  // In a chain or a cluster, the key that came last lies deepest.
  for (let position = list.keys.length - 1; position >= 0; position--) {
    yield list.keys[position];
  }
}

/** Keys that contain `text` in any case, the shortest first. */
export function keysContaining(inspection: Inspection, text: string): string[] {
  const wanted = text.toLowerCase();
  let matches: string[] = [];
  for (const key of knownKeys(inspection)) {
    const name = String(key);
    const isShortEnough = name.length <= (matches.at(MOST_MATCHES - 1)?.length ?? Infinity);
    if (isShortEnough && name.toLowerCase().includes(wanted) && !matches.includes(name)) {
      matches = [name, ...matches].sort((first, second) => first.length - second.length);
      matches.splice(MOST_MATCHES);
    }
  }
  return matches;
}

/** The member whose lookup takes the most probes. */
export function worstKey(inspection: Inspection): WorstKey {
  const { structure } = inspection;
  let worst: Key | undefined;
  let mostProbes = -1;
  let probes = 0;
  let lookups = 0;
  structure.observer = ({ kind }): void => void (probes += Number(kind === 'probe'));
  for (const key of knownKeys(inspection)) {
    const before = probes;
    if (structure.has(key) && probes - before >= mostProbes) {
      [worst, mostProbes] = [key, probes - before];
    }
    lookups++;
    if (probes > MOST_PROBES) {
      break;
    }
  }
  structure.observer = undefined;
  if (worst === undefined) {
    throw new RefusalError('There is no key to look up.');
  }
  return { key: String(worst), among: probes > MOST_PROBES ? lookups : undefined };
}
