// What operations on a live structure cost, by source line, and why.
import type { Changes } from './captures';
import type { Recording, Site, SourceLine } from './recordings';

export type { SourceLine };

/** How a line's figures come about. "compared" is the difference between two stops. */
export type Basis = 'measured' | 'modelled' | 'partial' | 'compared';

export interface Costs extends Omit<
  Site,
  keyof SourceLine | 'column' | 'costliest' | 'lookalike' | 'keys'
> {
  unit: Recording['unit'];
  /** Keys are as the picture labels them. */
  costliest?: { key: string; work: number };
  lookalike?: string;
}

/** What differs between the stop at a line and the next stop. */
export interface Stretch extends Pick<Changes, 'added' | 'removed' | 'moved' | 'resized'> {
  /** The next stop, unless one step led there. */
  until?: SourceLine;
}

export interface LineProfile extends SourceLine {
  basis: Basis;
  /** 0 is cheap, 1 worth a look, and 2 costly. */
  tint: 0 | 1 | 2;
  costs?: Costs;
  stretch?: Stretch;
}

/** For each bit of the hashes from the lowest, the share in which it is set. */
export interface BitBalance {
  shares: number[];
  /** How many of the lowest bits choose the place. Undefined where a remainder does. */
  used?: number;
}

/** One cause of slowness. */
export interface Finding {
  cause: string;
  evidence: string;
  remedy: string;
  /** Otherwise it is a hint, as a healthy table can get. */
  isWarning: boolean;
  /** Some that show it. */
  keys?: string[];
  bits?: BitBalance;
}

export interface Profile {
  /** How the figures come about, and what they miss. */
  method: string;
  isRunning: boolean;
  /** The costliest first. */
  lines: LineProfile[];
  /** What has happened that no line accounts for. */
  gaps: string[];
  findings: Finding[];
  /** The variable as it was last, where it or the program has ended before another stop. */
  lastCapture?: string;
}

export type Results = Omit<Profile, 'isRunning'>;

/** All that a worker needs to make a profile. */
export interface ProfileOrder {
  expression: string;
  /** A `Recording` as JSON. */
  recording?: string;
  /** The program has run on since, and has left no later one. */
  isRecordingOld: boolean;
  /** The variable at the latest stop that saw it. */
  capture: string;
  /** The program has run since that stop. */
  isCaptureOld: boolean;
  /** Where nothing records: what comparing the stops has found. */
  stretches: LineProfile[];
  /** Why nothing records. */
  refusal?: string;
}

export function operationsOf({ counts }: Pick<Costs, 'counts'>): number {
  return Object.values(counts).reduce((total, count) => total + count, 0);
}

export function meanWorkOf({ work }: Pick<Costs, 'work'>): number {
  return work && work.operations > 0 ? work.total / work.operations : 0;
}

/** Calls that were not timed are taken to last as long as the others. */
export function nanosecondsOf(costs: Costs): number | undefined {
  const { nanoseconds = 0, timed } = costs;
  return timed ? (nanoseconds / timed) * operationsOf(costs) : undefined;
}

/** The last line of a stretch that runs down its file. Of any other, only the start is known. */
export function lastLineOf({ path, line, stretch }: LineProfile): number {
  return stretch?.until?.path === path ? Math.max(line, stretch.until.line - 1) : line;
}

/** "table.js:12". */
export function nameOfLine({ path, line }: SourceLine): string {
  return `${path.split(/[/\\]/).at(-1)}:${line}`;
}
