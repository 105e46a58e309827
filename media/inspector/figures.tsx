import type { JSX } from 'preact';
import { AS_IT_IS } from '../../src/protocol/debugging';
import { formatDuration, formatFigure } from '../../src/wording/wording';
import type { Summary } from '../../src/protocol/views';

export function Figures({ summary }: { summary: Summary }): JSX.Element {
  const buildTime = {
    value: formatDuration(summary.buildMilliseconds),
    label: 'build time',
    beside: undefined,
  };
  const isBuilt = summary.live?.structure !== AS_IT_IS;
  return (
    <>
      <ul class="row figures">
        {[...summary.figures.map(formatFigure), ...(isBuilt ? [buildTime] : [])].map(
          ({ value, label, beside }) => (
            <li key={label}>
              {label} <strong>{value}</strong>
              {beside && <span class="beside"> ({beside})</span>}
            </li>
          ),
        )}
      </ul>
      {summary.warnings.map((warning) => (
        <p key={warning} class="notice">
          {warning}
        </p>
      ))}
    </>
  );
}
