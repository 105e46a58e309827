import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { drawTradeoff } from '../../src/drawing/plots/tradeoff';
import { BASELINE, type Measured, type Skipped } from '../../src/protocol/comparison';
import { COLUMNS, titleOfRow } from '../../src/wording/comparison-columns';
import { NEED_TITLES, recommend, type Recommendation } from '../../src/wording/recommendations';
import { countOf, describeList } from '../../src/wording/wording';
import { host } from '../common/host';
import { PictureView } from '../common/picture-view';
import { useSize } from '../common/use-size';
import { ComparisonTable } from './comparison-table';
import { useComparison } from './use-comparison';

const COSTS = COLUMNS.filter(({ field }) => field !== 'bytesPerKey');

function open(structure: string): void {
  void host.call('openStructure', structure);
}

export function ComparisonPage(): JSX.Element {
  const { plan, outcomes, isRunning, error, start, stop } = useComparison();
  const rows = outcomes.filter((outcome) => 'bytesPerKey' in outcome);
  const skipped = [...outcomes.filter((outcome) => 'reason' in outcome), ...(plan?.skipped ?? [])];
  const advice = isRunning || rows.length === 0 ? [] : recommend(rows);
  const next = plan?.structures[outcomes.length];
  return (
    <main class="report" data-status={isRunning ? 'working' : 'ready'}>
      <div class="row">
        <h1>{plan ? `Structures for ${describeList(plan.list)}` : 'Structures'}</h1>
        <span class="row actions">
          <span role="status">
            {isRunning && (next ? `Measuring ${titleOfRow(next)}…` : 'Reading keys…')}
          </span>
          <button onClick={isRunning ? stop : start}>{isRunning ? 'Stop' : 'Measure again'}</button>
        </span>
      </div>
      {plan?.list.doubts.map(({ message }) => (
        <p key={message} class="notice">
          <strong>Doubt</strong> {message} An inspector offers other readings.
        </p>
      ))}
      {plan && next && !isRunning && (
        <p class="notice">
          Stopped after {outcomes.length} of {plan.structures.length}. Not measured:{' '}
          {plan.structures.slice(outcomes.length).map(titleOfRow).join(', ')}.
        </p>
      )}
      {error && (
        <p class="notice error" role="alert">
          {error}
        </p>
      )}
      {advice.length > 0 && (
        <div class="recommendations">
          {' '}
          {advice.map((recommendation) => (
            <Advice key={recommendation.need} {...recommendation} />
          ))}
        </div>
      )}
      {rows.length > 0 && (
        <div class="comparison">
          <ComparisonTable rows={rows} open={open} />
          <div class="verdict">
            <Tradeoff
              rows={rows}
              favourites={[BASELINE, ...advice.flatMap(({ structure }) => structure ?? [])]}
            />
          </div>
        </div>
      )}
      {skipped.length > 0 && <SkippedList skipped={skipped} />}
    </main>
  );
}

function Tradeoff({ rows, favourites }: { rows: Measured[]; favourites: string[] }): JSX.Element {
  const [cost, setCost] = useState(COSTS[0]);
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  return (
    <div ref={frame}>
      <label>
        Space against
        <select onChange={(event) => setCost(COSTS[event.currentTarget.selectedIndex])}>
          {COSTS.map(({ axis }) => (
            <option key={axis}>{axis}</option>
          ))}
        </select>
      </label>
      {width > 0 && (
        <PictureView
          picture={drawTradeoff(rows, cost, favourites, width, titleOfRow)}
          onAction={(action) => action.kind === 'openStructure' && open(action.structure)}
        />
      )}
    </div>
  );
}

function Advice({ need, structure, reason }: Recommendation): JSX.Element {
  return (
    <p class="advice">
      <strong>{NEED_TITLES[need]}: </strong>
      {structure && (
        <button class="link" onClick={() => open(structure)}>
          {titleOfRow(structure)}
        </button>
      )}
      <br />
      {reason}
    </p>
  );
}

function SkippedList({ skipped }: { skipped: Skipped[] }): JSX.Element {
  return (
    <details>
      <summary>{countOf(skipped.length, 'structure')} left out</summary>
      <ul>
        {skipped.map(({ structure, reason }) => (
          <li key={structure}>
            {titleOfRow(structure)}: {reason}
          </li>
        ))}
      </ul>
    </details>
  );
}
