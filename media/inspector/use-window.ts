// The window on the structure as it is now.
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Focus, PartView, ViewRequest } from '../../src/protocol/views';
import { host } from '../common/host';

export interface Shown {
  view: PartView;
  focus: Focus | undefined;
}

export type Turn = Pick<ViewRequest, 'start' | 'subtree' | 'around' | 'zoom'>;

/**
 * `revision` is undefined while there is nothing to ask. Where the user has turned to holds until
 * the part or the focus changes.
 */
export function useWindow(
  part: string | undefined,
  revision: number | undefined,
  focus: Focus | undefined,
  width: number,
): [Shown | undefined, (turn: Turn) => void] {
  const [turned, setTurned] = useState<{ part?: string; focus?: Focus; turn: Turn }>();
  const [shown, setShown] = useState<Shown>();
  const turn = turned?.part === part && turned?.focus === focus ? turned?.turn : undefined;

  useLayoutEffect(() => {
    let isWanted = revision !== undefined && width > 0;
    if (isWanted) {
      // A failure means that a rebuild began, and its end asks again.
      host.call('view', { part, ...turn, focus, width }).then(
        (view) => isWanted && setShown({ view, focus }),
        () => undefined,
      );
    }
    return () => (isWanted = false);
  }, [part, turn, focus, revision, width]);

  return [shown, (next) => setTurned({ part, focus, turn: next })];
}
