// Events that the dynamic tables have in common.
import { quoteKey, type Key } from '../core/key';
import type { Observer, Place, StructureEvent } from '../core/observer';

const READING_KINDS: readonly StructureEvent['kind'][] = ['probe', 'compute', 'select', 'word'];

/** Opens the insertion of one key of a build, where no operation names the key. */
export function arrivalOf(key: Key, home: Place): StructureEvent {
  const text = `Insert ${quoteKey(key)}, which hashes to ${home.unit} ${home.index}.`;
  return { kind: 'select', at: home, text };
}

/** Closes an insert that rehashed, so that the story ends at the key that it began with. */
export function landingOf(key: Key, at: Place): StructureEvent {
  const text = `All keys have a place again, and the new key ${quoteKey(key)} is in ${at.unit} ${at.index}.`;
  return { kind: 'write', at, key, text };
}

/**
 * Passes on only the changes. A rehash is told through this, so that it does not add to the probes
 * and the hashes of the operation that set it off.
 */
export function changesOnly(observer: Observer | undefined): Observer | undefined {
  if (!observer) {
    return undefined;
  }
  return (event: StructureEvent): void => {
    if (!READING_KINDS.includes(event.kind)) {
      observer(event);
    }
  };
}
