// The keys under the cursors of the source.
import { useEffect, useState } from 'preact/hooks';
import { focusOf, type Focus } from '../../../src/protocol/views';
import { host, onHostEvent } from '../../common/host';

export function usePointedKeys(): string[] {
  const [keys, setKeys] = useState<string[]>([]);
  useEffect(
    () =>
      onHostEvent((event) => {
        if (event.type === 'pointAt') {
          setKeys((known) =>
            JSON.stringify(known) === JSON.stringify(event.keys) ? known : event.keys,
          );
        }
      }),
    [],
  );
  return keys;
}

/** Where the first of them is, for a map that draws no keys. A newer operation takes over. */
export function usePointedFocus([key]: string[], operation: Focus | undefined): Focus | undefined {
  const [found, setFound] = useState<Focus>();
  useEffect(() => setFound(undefined), [operation]);
  useEffect(() => {
    let isWanted = true;
    setFound(undefined);
    if (key !== undefined && key !== operation?.key) {
      host.call('operate', { name: 'has', key }).then(
        (story) => isWanted && setFound(focusOf(story)),
        () => undefined,
      );
    }
    return () => (isWanted = false);
  }, [key]);
  return found;
}
