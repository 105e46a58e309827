// A tally as a recording, with the sentences on how it came about and what it has missed.
import type { Recording, Site } from '../../../protocol/recordings';
import { countOf } from '../../../wording/wording';
import type { Mark } from './source/marks';
import type { Changes, LineTally, Tally } from './tally';

/** What is known of how the variable is measured. */
export interface Gauged {
  hasSize: boolean;
  hasCapacity: boolean;
  /** Sentences on what was assumed. */
  assumption?: string;
}

export interface Circumstances extends Gauged {
  path: string;
  lineBudget: number;
  /** Roughly. */
  runsPerSecond: number;
  hasEnded: boolean;
  /** Lines with runs that the debugger could not count. */
  incomplete?: Set<number>;
  gaps: string[];
}

function figure(number: number): string {
  return number.toLocaleString('en');
}

function sizesSentence({ hasSize, hasCapacity }: Gauged): string {
  if (!hasSize && !hasCapacity) {
    return 'It has no evident size or capacity, so only runs are counted.';
  }
  return (
    'A change between the start of a line and the next look is booked to that line, also if a ' +
    'function that it calls, an alias or another thread has made it.' +
    (hasCapacity ? '' : ' Its capacity is not known, so resizes are not counted.')
  );
}

function methodOf(circumstances: Circumstances): string {
  const { runsPerSecond, lineBudget, assumption } = circumstances;
  const sentences = [
    'The debugger counts each line of this file that names the variable, as the line starts.',
    `That slows those lines to about ${figure(runsPerSecond)} runs a second, so each is counted for ${countOf(lineBudget, 'run')} at most.`,
    sizesSentence(circumstances),
    assumption,
  ];
  return sentences.filter(Boolean).join(' ');
}

function siteOf(line: LineTally, circumstances: Circumstances): Site {
  const { path, hasSize, hasCapacity, incomplete } = circumstances;
  const { mark, runs, added, removed, resizes, capacity, keys } = line;
  return {
    path,
    line: mark.line,
    counts: { run: runs },
    ...(hasSize && { added, removed }),
    ...(hasCapacity && { resizes, capacity }),
    ...(keys.length > 0 && { keys }),
    ...((line.isCut || incomplete?.has(mark.line)) && { isCut: true }),
  };
}

function gapsOfLine({ mark, others, unknown, mayHideResizes, isCut, runs }: LineTally): string[] {
  const line = `Line ${mark.line}`;
  const gaps = [
    others > 0 && `${line} also ran ${countOf(others, 'time')} on another object of that name.`,
    unknown > 0 &&
      `${line} ran ${countOf(unknown, 'time')} on an object that could not be told, and is not counted for that.`,
    mayHideResizes &&
      `${line} added several items in one run, so it may have resized more often than was seen.`,
    isCut && runs === 0 && `${line} was not watched after that.`,
  ];
  return gaps.filter((gap) => gap !== false);
}

function gapsElsewhere({ added, removed, capacity }: Changes): string[] {
  const changes = [
    added > 0 && `the size went up by ${figure(added)}`,
    removed > 0 && `the size went down by ${figure(removed)}`,
    capacity && `the capacity went from ${figure(capacity.from)} to ${figure(capacity.to)}`,
  ].filter(Boolean);
  return changes.length > 0 ? [`Outside the counted runs, ${changes.join(', and ')}.`] : [];
}

export function recordingOf(tally: Tally, circumstances: Circumstances): string {
  const lines = [...tally.lines.values()].filter(({ mark }) => mark.use);
  const gaps = [...gapsElsewhere(tally.elsewhere), ...lines.flatMap(gapsOfLine)];
  if (circumstances.hasEnded && circumstances.hasSize && tally.open) {
    gaps.push(`What the last run of line ${tally.open.mark.line} changed was not seen.`);
  }
  const recording: Recording = {
    method: methodOf(circumstances),
    unit: 'probe',
    sites: lines.filter(({ runs }) => runs > 0).map((line) => siteOf(line, circumstances)),
    gaps: [...gaps, ...circumstances.gaps],
  };
  return JSON.stringify(recording);
}

/** For a debugger that can only stop where a line starts. Gives the sentences that admit it. */
export function countWholeLines(marks: Mark[]): string[] {
  return marks.flatMap(({ line, use }) => {
    if (!use?.isPreceded) {
      return [];
    }
    use.mostChange &&= Infinity;
    use.key = undefined;
    return `Line ${line} has other code before its use of the variable. Its runs are those of the whole line, which may skip or repeat that use.`;
  });
}
