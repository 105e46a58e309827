// "How it works": a few points on each structure, which lead through its own picture.
import type { OptionValues } from '../structures/core/options';
import { amortisedGuides } from './guides/amortised';
import { cuckooGuides } from './guides/cuckoo';
import { dynamicHashingGuides } from './guides/dynamic-hashing';
import type { GuidePoint, Guides } from './guides/guide-point';
import { integerSetGuides } from './guides/integer-sets';
import { orderedSetGuides } from './guides/ordered-sets';
import { searchTreeGuides } from './guides/search-trees';
import { smallestPerfectHashGuide, staticHashingGuides } from './guides/static-hashing';
import { ownValue } from './own-value';

export type { GuidePoint };

const GUIDES: Guides = {
  ...staticHashingGuides,
  ...dynamicHashingGuides,
  ...cuckooGuides,
  ...orderedSetGuides,
  ...searchTreeGuides,
  ...integerSetGuides,
  ...amortisedGuides,
};

/** It describes the default options, unless one changes the method. Empty for an unknown structure. */
export function guideTo(structure: string, options: OptionValues = {}): GuidePoint[] {
  if (structure === 'perfect-hash' && options.smallest) {
    return smallestPerfectHashGuide;
  }
  return ownValue(GUIDES, structure) ?? [];
}
