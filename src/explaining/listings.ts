import type { StructureEvent } from '../structures/core/observer';
import type { OptionValues } from '../structures/core/options';
import type { OperationName } from '../structures/core/structure';

export interface Listing {
  title: string;
  lines: string[];
  current?: number;
}

export function listingAt(
  structure: string,
  options: OptionValues,
  operation: OperationName | 'build',
  event: StructureEvent | undefined,
): Listing | undefined {
  void [structure, options, operation, event];
  return undefined;
}
