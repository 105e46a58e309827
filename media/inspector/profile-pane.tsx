import type { JSX } from 'preact';
import type { DebugAction } from '../../src/protocol/debugging';
import { describeLine } from '../../src/wording/profile-wording';
import { nameOfLine, type LineProfile, type Profile } from '../../src/protocol/profiles';
import { host } from '../common/host';
import { FindingItem, ProfiledKey } from './finding-item';

const MOST_LINES = 20;

const act = (action: DebugAction) => (): void => void host.call('debug', action);

function LineItem({ line }: { line: LineProfile }): JSX.Element {
  const costliest = line.tint > 0 ? line.costs?.costliest : undefined;
  return (
    <li data-tint={line.tint}>
      <button class="link" onClick={act({ kind: 'revealLine', place: line })}>
        {nameOfLine(line)}
      </button>{' '}
      {describeLine(line)}
      {costliest && (
        <>
          {' · costliest '}
          <ProfiledKey label={costliest.key} />
        </>
      )}
    </li>
  );
}

export function ProfilePane({ profile }: { profile: Profile }): JSX.Element {
  const { method, isRunning, lines, gaps, findings } = profile;
  return (
    <details class="profile" open>
      <summary>
        <strong>Profile: the costliest lines</strong>{' '}
        {isRunning && (
          <button class="link" onClick={act({ kind: 'stopProfiling' })}>
            Stop profiling
          </button>
        )}{' '}
        {lines.length > 0 && (
          <button class="link" onClick={act({ kind: 'saveProfile' })}>
            Save as CSV
          </button>
        )}
      </summary>
      <div tabIndex={0} role="region" aria-label="Profile">
        <ul class="lines">
          {lines.slice(0, MOST_LINES).map((line, rank) => (
            <LineItem key={rank} line={line} />
          ))}
        </ul>
        {lines.length === 0 && (
          <p>
            {isRunning
              ? 'Continue or step, and the lines that use it appear here.'
              : 'No line was seen to use it.'}
          </p>
        )}
        {findings.map((finding) => (
          <FindingItem key={finding.evidence} finding={finding} />
        ))}
        <p class="hint">{[...gaps, method].join(' ')}</p>
      </div>
    </details>
  );
}
