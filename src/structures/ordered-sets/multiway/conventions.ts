// The points on which textbooks differ, as options, so that a tree can match an exercise sheet.
import type { OptionSpec } from '../../core/options';

export type LargerHalf = 'left' | 'right';
export type Guides = 'right-minimum' | 'left-maximum';

export const largerHalfOption: OptionSpec = {
  name: 'largerHalf',
  title: 'larger half',
  description: 'Which node gets the extra key when a split cannot be even.',
  kind: 'choice',
  choices: ['left', 'right'],
  default: 'left',
};

export const guidesOption: OptionSpec = {
  name: 'guides',
  title: 'guides',
  description:
    'A guide is the smallest key of the branch to its right, or the largest to its left.',
  kind: 'choice',
  choices: ['right-minimum', 'left-maximum'],
  default: 'right-minimum',
};

/** How many of `count` entries a split leaves in the left node. */
export function leftShare(count: number, largerHalf: LargerHalf = 'left'): number {
  return largerHalf === 'left' ? (count + 1) >> 1 : count >> 1;
}
