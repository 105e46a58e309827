// What each headline figure measures, in one sentence.
import { AS_IT_IS } from '../protocol/debugging';
import { amortisedFigures } from './figures/amortised';
import { dynamicHashingFigures } from './figures/dynamic-hashing';
import { integerSetFigures } from './figures/integer-sets';
import { orderedSetFigures } from './figures/ordered-sets';
import { staticHashingFigures } from './figures/static-hashing';
import { variableFigures } from './figures/variables';
import { ownValue } from './own-value';

/** By structure and then by label, since a label such as "height" has several meanings. */
const MEANINGS: Record<string, Record<string, string>> = {
  ...staticHashingFigures,
  ...dynamicHashingFigures,
  ...orderedSetFigures,
  ...integerSetFigures,
  ...amortisedFigures,
  [AS_IT_IS]: variableFigures,
};

const EVERYWHERE: Record<string, string> = {
  'bytes/key':
    'The memory of the structure divided by its keys, where a string counts as an 8-byte reference and not by its characters.',
  'build time': 'How long one build from these keys took, which varies from run to run.',
};

/** What a figure measures, and what the value beside it is. */
export function meaningOfFigure(structure: string, label: string): string | undefined {
  const meaning = ownValue(ownValue(MEANINGS, structure), label) ?? ownValue(EVERYWHERE, label);
  return meaning ?? (structure === AS_IT_IS ? onlyMeaningOf(label) : undefined);
}

/** A variable may hold a structure of this library, which brings its own figures but no id. */
function onlyMeaningOf(label: string): string | undefined {
  const meanings = new Set(Object.values(MEANINGS).flatMap((own) => ownValue(own, label) ?? []));
  return meanings.size === 1 ? [...meanings][0] : undefined;
}
