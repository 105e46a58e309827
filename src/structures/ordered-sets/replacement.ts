// Which neighbour takes the place of a deleted key that has keys below it on both sides. Books differ.
import type { MapOptions, OptionSpec } from '../core/options';
import { LEFT, RIGHT, type Side } from './comparison-set';

export type Replacement = 'successor' | 'predecessor';

export interface ReplacementOptions<Value = unknown> extends MapOptions<Value> {
  replacement?: Replacement;
}

export function replacementOption(
  byDefault: Replacement,
  onlyWith?: OptionSpec['onlyWith'],
): OptionSpec {
  return {
    name: 'replacement',
    title: 'replacement',
    description: 'Which neighbour takes the place of a deleted key that has a child on each side.',
    kind: 'choice',
    choices: ['successor', 'predecessor'],
    default: byDefault,
    ...(onlyWith && { onlyWith }),
  };
}

export function sideOfReplacement(replacement: Replacement): Side {
  return replacement === 'successor' ? RIGHT : LEFT;
}
