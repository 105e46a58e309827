// Where the player stands in a run, and the frame that it shows there.
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../src/protocol/rpc';
import type { Frame, Run } from '../../src/protocol/steps';
import { host } from '../common/host';

const STEP_MS = 900;
export const LAST_STEP = Number.MAX_SAFE_INTEGER;

export interface Playback {
  /** Not set while the structure is shown as it is now. */
  frame: Frame | undefined;
  /** The step that was asked for, which may not have arrived yet. */
  step: number | undefined;
  isPlaying: boolean;
  error: string | undefined;
  speed: number;
  setSpeed(speed: number): void;
  goTo(step: number | undefined): void;
  play(): void;
  pause(): void;
}

interface Position {
  run: Run;
  revision: number | undefined;
  step: number;
  isPlaying: boolean;
}

/** Another run, or a change to the structure, returns to the present. */
export function usePlayback(
  run: Run,
  revision: number | undefined,
  part: string | undefined,
  width: number,
): Playback {
  const [asked, setAsked] = useState<Position>();
  const [arrived, setArrived] = useState<{ frame?: Frame; error?: string }>({});
  const [speed, setSpeed] = useState(1);
  const queue = useRef(Promise.resolve());
  const position = asked?.run === run && asked.revision === revision ? asked : undefined;
  const frame = position && arrived.frame;
  const step = position && Math.min(position.step, (frame?.stepCount ?? Infinity) - 1);
  const isPlaying = position?.isPlaying ?? false;
  const move = (to: number, plays: boolean): void =>
    setAsked({ run, revision, step: to, isPlaying: plays });

  useEffect(() => {
    if (!position) {
      setAsked(undefined);
      setArrived({});
      return undefined;
    }
    let isWanted = true;
    // One at a time, so that dragging the slider over a large build leaves no backlog.
    queue.current = queue.current.then(async () => {
      if (isWanted) {
        const result = await host
          .call('frame', { run, step: position.step, part, width, canZoom: true })
          .then(
            (answer) => ({ frame: answer }),
            (error: unknown) => ({ error: messageOf(error) }),
          );
        setArrived((shown) => (isWanted ? result : shown));
      }
    });
    return () => (isWanted = false);
  }, [position?.run, position?.step, part, width]);

  useEffect(() => {
    if (!isPlaying || !frame || frame.step !== step) {
      return undefined;
    }
    if (step === frame.stepCount - 1) {
      move(step, false);
      return undefined;
    }
    const timer = setTimeout(() => move(step + 1, true), STEP_MS / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, frame, step, speed]);

  const isAtEnd = step === undefined || step === (frame?.stepCount ?? 0) - 1;
  return {
    frame,
    step,
    isPlaying,
    speed,
    setSpeed,
    error: position && arrived.error,
    goTo: (to) => (to === undefined ? setAsked(undefined) : move(to, false)),
    play: () => move(isAtEnd ? 0 : step, true),
    pause: () => move(step ?? 0, false),
  };
}
