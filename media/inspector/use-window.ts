// The window on the structure as it is now.
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Focus, ObjectChoice, PartView, ViewRequest } from '../../src/protocol/views';
import { host } from '../common/host';

export interface Shown {
  view: PartView;
  focus: Focus | undefined;
}

export type Turn = Pick<ViewRequest, 'start' | 'column' | 'subtree' | 'spot'>;

export interface PartWindow {
  shown: Shown | undefined;
  turnTo(turn: Turn): void;
  chooseObject(choice: ObjectChoice): void;
}

/** Each is followed from the root for every picture. */
const MOST_CHOICES = 500;

/**
 * `revision` is undefined while there is nothing to ask. Where the user has turned to holds until
 * the part or the focus changes. The objects that they have opened stay open.
 */
export function useWindow(
  part: string | undefined,
  revision: number | undefined,
  focus: Focus | undefined,
  width: number,
): PartWindow {
  const [opened, setOpened] = useState<ObjectChoice[]>([]);
  const [turned, setTurned] = useState<{ part?: string; focus?: Focus; turn: Turn }>();
  const [shown, setShown] = useState<Shown>();
  const turn = turned?.part === part && turned?.focus === focus ? turned?.turn : undefined;

  useLayoutEffect(() => {
    let isWanted = revision !== undefined && width > 0;
    if (isWanted) {
      // A failure means that a rebuild began, and its end asks again.
      host.call('view', { part, ...turn, opened, focus, width, canZoom: true }).then(
        (view) => isWanted && setShown({ view, focus }),
        () => undefined,
      );
    }
    return () => (isWanted = false);
  }, [part, turn, opened, focus, revision, width]);

  return {
    shown,
    turnTo: (next) => setTurned({ part, focus, turn: next }),
    chooseObject: (choice) => setOpened((earlier) => [...earlier, choice].slice(-MOST_CHOICES)),
  };
}
