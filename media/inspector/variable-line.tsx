// How the shape of a variable was read, and what has changed.
import type { JSX } from 'preact';
import type { Changes } from '../../src/protocol/captures';
import type { LiveSummary } from '../../src/protocol/debugging';
import type { Recipe } from '../../src/protocol/messages';
import { describeChanges } from '../../src/wording/profile-wording';
import { formatNumber } from '../../src/wording/wording';
import { Corrections } from './corrections';

function sentenceFor(changes: Changes): string {
  const { resized } = changes;
  const parts = [
    ...describeChanges(changes),
    ...(resized
      ? [`resized from ${formatNumber(resized.from)} to ${formatNumber(resized.to)}`]
      : []),
  ];
  return `Since the stop before: ${parts.join(', ') || 'no change'}.${changes.keys.length > 0 ? ' New and moved keys are outlined.' : ''}`;
}

interface Props {
  recipe: Recipe;
  live: LiveSummary | undefined;
}

export function VariableLine({ recipe, live }: Props): JSX.Element {
  return (
    <>
      <Corrections live={live} choices={recipe.shape ?? {}} />
      {live?.changes && <p class="changes">{sentenceFor(live.changes)}</p>}
    </>
  );
}
