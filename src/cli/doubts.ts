// Doubts about a reading, with the flags that would read the text in another way.
import { alignColumns } from '../drawing/columns';
import { wordsOfReading } from '../protocol/reading-flags';
import type { DoubtView, OtherReadingView } from '../protocol/views';
import { describeFirstKeys } from '../wording/wording';
import { quotedForShell } from './output';

const WITHOUT_ALTERNATIVE = 'Select the keys with --lines, or describe them with --pattern.';

function flagsOf({ choices, range }: OtherReadingView): string {
  const endsAtBreak = range?.end.character === 0;
  const lines = range && `${range.start.line + 1}:${range.end.line + (endsAtBreak ? 0 : 1)}`;
  return wordsOfReading({ ...choices, lines })
    .map(quotedForShell)
    .join(' ');
}

/** In one line, for JSON. */
export function doubtWithAdvice({ message, readings }: DoubtView): string {
  const advice = `Try ${readings.map(flagsOf).join(', or ')}.`;
  return `${message} ${readings.length > 0 ? advice : WITHOUT_ALTERNATIVE}`;
}

export function linesOfDoubt({ range, message, readings }: DoubtView, file: string): string[] {
  const rows = readings.map((reading) => [flagsOf(reading), `gives ${describeFirstKeys(reading)}`]);
  return [
    `${file}:${range.start.line + 1}: Doubt: ${message}`,
    ...(rows.length > 0 ? alignColumns(rows, '  ') : [`  ${WITHOUT_ALTERNATIVE}`]),
  ];
}
