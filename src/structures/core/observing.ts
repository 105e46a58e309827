// Work that is watched by another observer than the structure's own, or by none.
import type { Observer, StructureEvent } from './observer';

interface Observable {
  observer?: Observer | undefined;
}

export function observedBy<Result>(
  structure: Observable,
  observer: Observer | undefined,
  work: () => Result,
): Result {
  const usual = structure.observer;
  structure.observer = observer;
  try {
    return work();
  } finally {
    structure.observer = usual;
  }
}

/** Tells all of some work, such as a rehash, as one step of the algorithm that set it off. */
export function asStep(step: string, observer: Observer | undefined): Observer | undefined {
  return observer && tagging(step, observer);
}

/** Apart from `asStep`, so that a call without an observer makes no room for a closure. */
function tagging(step: string, observer: Observer): Observer {
  return (event: StructureEvent): void => observer({ ...event, step });
}

export function countEvents(
  structure: Observable,
  kind: StructureEvent['kind'],
  work: () => unknown,
): number {
  let count = 0;
  const counter: Observer = (event) => {
    count += Number(event.kind === kind);
  };
  observedBy(structure, counter, work);
  return count;
}

export function countProbes(structure: Observable, work: () => unknown): number {
  return countEvents(structure, 'probe', work);
}
