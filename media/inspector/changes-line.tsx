// What has changed in a variable.
import type { JSX } from 'preact';
import type { Changes } from '../../src/protocol/captures';
import { describeChanges } from '../../src/wording/profile-wording';
import { formatNumber } from '../../src/wording/wording';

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

export function ChangesLine({ changes }: { changes: Changes }): JSX.Element {
  return <p class="changes">{sentenceFor(changes)}</p>;
}
