// How the structure works, in a few points that each lead to the picture that shows it.
import type { JSX } from 'preact';
import { guideTo } from '../../src/explaining/guides';
import type { PartTab } from '../../src/protocol/views';
import type { OptionValues } from '../../src/structures/core/options';

interface Props {
  structure: string;
  options: OptionValues;
  parts: PartTab[];
  choosePart(title: string): void;
  /** What to try next. */
  hint: string;
}

export function GuidePane({ structure, options, parts, choosePart, hint }: Props): JSX.Element {
  return (
    <div class="guide">
      <ol>
        {guideTo(structure, options).map(({ text, part }) => (
          <li key={text}>
            {text}{' '}
            {part !== undefined && parts.some(({ title }) => title === part) && (
              <button class="link" onClick={() => choosePart(part)}>
                See {part}
              </button>
            )}
          </li>
        ))}
      </ol>
      <p class="hint">{hint}</p>
    </div>
  );
}
