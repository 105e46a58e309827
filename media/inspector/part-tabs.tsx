import type { JSX } from 'preact';
import type { PartTab } from '../../src/protocol/views';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Props {
  parts: PartTab[];
  current: string;
  choose(title: string): void;
}

export function PartTabs({ parts, current, choose }: Props): JSX.Element {
  function onKeyDown(event: KeyboardEvent, position: number): void {
    const step = STEPS[event.key];
    if (step) {
      const next = (position + step + parts.length) % parts.length;
      ((event.target as HTMLElement).parentElement?.children[next] as HTMLElement).focus();
      choose(parts[next].title);
    }
  }

  return (
    <div role="tablist" aria-label="Parts">
      {parts.map(({ title }, position) => (
        <button
          key={title}
          role="tab"
          aria-selected={title === current}
          tabIndex={title === current ? 0 : -1}
          onClick={() => choose(title)}
          onKeyDown={(event) => onKeyDown(event, position)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
