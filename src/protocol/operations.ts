// The operations that a user can run by hand, and how their results are told.
import type { OperationName } from '../structures/core/structure';

export interface OperationSpec {
  /** The label of its button. */
  title: string;
  changesStructure: boolean;
  /** Completes a sentence that starts with the key. */
  outcome(result: unknown): string;
}

export const operationSpecs: Partial<Record<OperationName, OperationSpec>> = {
  has: {
    title: 'Find',
    changesStructure: false,
    outcome: (found) => (found ? 'is in the set' : 'is not in the set: the lookup misses'),
  },
  insert: {
    title: 'Insert',
    changesStructure: true,
    outcome: (changed) => (changed ? 'was inserted' : 'is in the set already'),
  },
  delete: {
    title: 'Delete',
    changesStructure: true,
    outcome: (changed) => (changed ? 'was deleted' : 'is not in the set'),
  },
};
