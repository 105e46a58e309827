// While stepping: the steps so far in reading order, and the line of the algorithm that is running.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Frame, Listing } from '../../src/protocol/steps';

export function StepList({ frame }: { frame: Frame }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [frame]);
  return (
    <div class="stepping">
      {frame.listing && <Pseudocode {...frame.listing} />}
      <ol start={frame.step + 1 - frame.earlier.length} aria-label="Steps" tabIndex={0} ref={list}>
        {frame.earlier.map((sentence, position) => (
          <li key={position} class="hint">
            {sentence}
          </li>
        ))}
        <li class="outcome" aria-current="step" aria-live="polite">
          {frame.sentence}
        </li>
      </ol>
    </div>
  );
}

function Pseudocode({ title, lines, current }: Listing): JSX.Element {
  return (
    <div class="listing" role="group" aria-label={`Pseudocode of ${title}`}>
      <strong>{title}</strong>
      {lines.map((line, number) => (
        <div key={number} aria-current={number === current ? 'step' : undefined}>
          {line}
        </div>
      ))}
    </div>
  );
}
