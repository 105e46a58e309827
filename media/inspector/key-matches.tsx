// The keys that contain what has been typed so far.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { host } from '../common/host';
import { KeyLinks } from './key-links';

const TYPING_PAUSE_MS = 150;

interface Props {
  typed: string;
  showKey(key: string): void;
}

export function KeyMatches({ typed, showKey }: Props): JSX.Element | null {
  const [matches, setMatches] = useState<string[]>();
  useEffect(() => {
    let isWanted = true;
    const search = async (): Promise<void> => {
      const keys = await host.call('keysContaining', typed).catch(() => undefined);
      setMatches((shown) => (isWanted ? keys : shown));
    };
    const timer = setTimeout(() => void search(), TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [typed]);

  if (matches?.length === 0) {
    return <p class="hint">No key contains that.</p>;
  }
  return matches ? (
    <KeyLinks heading="Shortest keys with that" keys={matches} showKey={showKey} />
  ) : null;
}
