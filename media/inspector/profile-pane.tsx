import type { JSX } from 'preact';
import { keyLabel } from '../../src/drawing/key-label';
import { describeLine, nameOfLine, type Profile } from '../../src/protocol/profiles';
import { countOf } from '../../src/protocol/wording';
import { host } from '../common/host';

const MOST_LINES = 20;
const KEY_COLUMNS = 24;

export function ProfilePane({
  profile: { method, isRunning, lines, costlyKeys },
}: {
  profile: Profile;
}): JSX.Element {
  return (
    <details class="profile" open>
      <summary>
        <strong>Profile: the costliest lines</strong>{' '}
        {isRunning && (
          <button class="link" onClick={() => void host.call('debug', { kind: 'stopProfiling' })}>
            Stop profiling
          </button>
        )}
      </summary>
      <div>
        <ul>
          {lines.slice(0, MOST_LINES).map((line) => (
            <li key={`${line.path} ${line.line}`}>
              <button
                class="link"
                onClick={() => void host.call('debug', { kind: 'revealLine', place: line })}
              >
                {nameOfLine(line)}
              </button>{' '}
              {describeLine(line)}
            </li>
          ))}
        </ul>
        {lines.length === 0 && (
          <p>
            {isRunning
              ? 'Continue or step, and the lines that use it appear here.'
              : 'No line used it.'}
          </p>
        )}
        {costlyKeys.length > 0 && (
          <p>
            Costliest keys:{' '}
            {costlyKeys
              .map(
                ({ key, probes }) => `${keyLabel(key, KEY_COLUMNS)} (${countOf(probes, 'probe')})`,
              )
              .join(', ')}
          </p>
        )}
        <p class="hint">{method}</p>
      </div>
    </details>
  );
}
