import type { JSX } from 'preact';

/** Outlines on a grid of 16. */
const ICONS = {
  first: 'M4 3v10M12 3 6 8l6 5',
  previous: 'M10.5 3 5 8l5.5 5',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10M10.5 3v10',
  next: 'M5.5 3 11 8l-5.5 5',
  last: 'M12 3v10M4 3l6 5-6 5',
  undo: 'M6 2.5 2.5 6 6 9.5M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10 2.5 13.5 6 10 9.5M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
};

interface Props {
  icon: keyof typeof ICONS;
  label: string;
  isOff?: boolean;
  onClick(): void;
}

/** When it is off it keeps the focus, which a disabled button would drop. */
export function IconButton({ icon, label, isOff = false, onClick }: Props): JSX.Element {
  return (
    <button
      class="icon"
      title={label}
      aria-label={label}
      aria-disabled={isOff}
      onClick={() => isOff || onClick()}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}
