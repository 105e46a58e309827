// A listing as it is written down: each line with the events that it makes.
import type { ActionName } from '../../protocol/views';

export interface Line {
  text: string;
  /** An event goes by its `step`, or by its kind if it has none. Many lines make no event. */
  steps: string[];
}

export interface Script {
  title: string;
  lines: Line[];
}

export type Scripts = Partial<Record<ActionName | 'build', Script>>;

export function line(text: string, ...steps: string[]): Line {
  return { text, steps };
}

/** `false` stands for a line that this variant lacks. */
export function script(title: string, ...lines: (Line | Line[] | false)[]): Script {
  return { title, lines: lines.flat().filter((entry) => entry !== false) };
}
