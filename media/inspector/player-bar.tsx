import type { JSX } from 'preact';
import { formatNumber } from '../../src/wording/wording';
import { IconButton } from '../common/icon-button';
import { LAST_STEP, type Playback } from './use-playback';

const SPEEDS = [0.5, 1, 2, 8];

export type RunKind = 'build' | 'operation';

interface Props {
  playback: Playback;
  kinds: RunKind[];
  kind: RunKind;
  setKind(kind: RunKind): void;
}

export function PlayerBar({ playback, kinds, kind, setKind }: Props): JSX.Element {
  const { frame, step, isPlaying, goTo } = playback;
  const isStepping = step !== undefined;
  const last = (frame?.stepCount ?? 1) - 1;
  const count = frame ? `${formatNumber(frame.step + 1)} / ${formatNumber(frame.stepCount)}` : '…';
  return (
    <div class="row player" role="group" aria-label="Player">
      <select
        aria-label="Step through"
        value={kind}
        onChange={(event) => setKind(event.currentTarget.value as RunKind)}
      >
        {kinds.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <span class="joined">
        <IconButton icon="first" label="First step" isOff={step === 0} onClick={() => goTo(0)} />
        <IconButton
          icon="previous"
          label="Step back"
          isOff={step === 0}
          onClick={() => goTo(isStepping ? step - 1 : LAST_STEP)}
        />
        <IconButton
          icon={isPlaying ? 'pause' : 'play'}
          label={isPlaying ? 'Pause' : 'Play'}
          onClick={isPlaying ? playback.pause : playback.play}
        />
        <IconButton
          icon="next"
          label="Step forward"
          isOff={frame !== undefined && step === last}
          onClick={() => goTo(isStepping ? step + 1 : 0)}
        />
        <IconButton
          icon="last"
          label="Back to now"
          isOff={!isStepping}
          onClick={() => goTo(undefined)}
        />
      </span>
      {isStepping && (
        <>
          <input
            type="range"
            aria-label="Step"
            min={0}
            max={last}
            value={step}
            onInput={(event) => goTo(Number(event.currentTarget.value))}
          />
          <span class="step-count">{count}</span>
          <select
            aria-label="Speed"
            value={playback.speed}
            onChange={(event) => playback.setSpeed(Number(event.currentTarget.value))}
          >
            {SPEEDS.map((speed) => (
              <option key={speed} value={speed}>
                {speed}×
              </option>
            ))}
          </select>
        </>
      )}
    </div>
  );
}
