import type { JSX } from 'preact';
import { keyLabel } from '../../src/drawing/key-label';
import { formatNumber } from '../../src/wording/wording';

const KEY_COLUMNS = 24;

interface Props {
  heading: string;
  keys: string[];
  /** Of which `keys` are the first. */
  count?: number;
  showKey(key: string): void;
}

export function KeyLinks({ heading, keys, count = keys.length, showKey }: Props): JSX.Element {
  return (
    <p class="row neighbours">
      <span>{heading}:</span>
      {keys.map((key) => (
        <button key={key} class="link key" onClick={() => showKey(key)}>
          {keyLabel(key, KEY_COLUMNS)}
        </button>
      ))}
      {count > keys.length && <span>and {formatNumber(count - keys.length)} more</span>}
    </p>
  );
}
