// The operation that the inspector is telling about.
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../src/protocol/rpc';
import type { Operation, Story } from '../../src/protocol/views';
import { host, onHostEvent } from './host';

export interface Told {
  story?: Story;
  error?: string;
}

/** `stuckKey` is the key at which the build ran out of room, if it did. */
export function useStory(
  isBuilt: boolean,
  stuckKey: string | undefined,
): [Told, (operation: Operation) => void] {
  const [told, setTold] = useState<Told>({});
  const latest = useRef<Operation>();

  function operate(operation: Operation): void {
    latest.current = operation;
    const tell = (result: Told): void => {
      if (latest.current === operation) {
        setTold(result);
      }
    };
    host.call('operate', operation).then(
      (story) => tell({ story }),
      (error: unknown) => tell({ error: messageOf(error) }),
    );
  }

  useEffect(
    () =>
      onHostEvent((event) => event.type === 'showKey' && operate({ name: 'has', key: event.key })),
    [],
  );

  // After a rebuild the key may be anywhere, so it is looked up again.
  useEffect(() => {
    setTold({});
    if (isBuilt && stuckKey !== undefined) {
      // Trying it once more shows where it gets stuck.
      operate({ name: 'insert', key: stuckKey });
    } else if (isBuilt && latest.current?.key !== undefined) {
      operate({ name: 'has', key: latest.current.key });
    }
  }, [isBuilt]);

  return [told, operate];
}
