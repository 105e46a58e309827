// A profile in words, the same in an annotation, its hover and the inspector.
import type { Changes } from '../protocol/captures';
import {
  lastLineOf,
  meanWorkOf,
  nameOfLine,
  nanosecondsOf,
  operationsOf,
  type Costs,
  type LineProfile,
  type Stretch,
} from '../protocol/profiles';
import { countOf, formatDuration, formatNumber, pluralOf } from './wording';

const NANOSECONDS_IN = { microsecond: 1e3, millisecond: 1e6 };

const SHARE_THAT_STANDS_FOR_ALL = 0.6;

export function describeChanges({
  added,
  removed,
  moved,
  changed = 0,
}: Omit<Changes, 'keys'>): string[] {
  const parts = Object.entries({ added, removed, moved, changed }).filter(([, count]) => count > 0);
  return parts.map(([what, count]) => `${formatNumber(count)} ${what}`);
}

/** "grew from 8 to 8,192". */
export function describeGrowth({ from, to }: { from: number; to: number }): string {
  return from === to
    ? `stayed at ${formatNumber(to)}`
    : `${to > from ? 'grew' : 'shrank'} from ${formatNumber(from)} to ${formatNumber(to)}`;
}

export function formatNanoseconds(nanoseconds: number): string {
  return nanoseconds < NANOSECONDS_IN.millisecond
    ? `${Number((nanoseconds / NANOSECONDS_IN.microsecond).toPrecision(2))} µs`
    : formatDuration(nanoseconds / NANOSECONDS_IN.millisecond);
}

export function formatMean(mean: number): string {
  return mean < 100 ? mean.toFixed(1) : formatNumber(Math.round(mean));
}

export function isSampled(costs: Costs): boolean {
  return costs.work !== undefined && costs.work.samples < operationsOf(costs);
}

function describeWork(costs: Costs): string[] {
  const { work, unit } = costs;
  if (!work?.total) {
    return [];
  }
  const mean = `${formatMean(meanWorkOf(costs))} ${pluralOf(unit)} avg`;
  const standsForFew = work.operations < SHARE_THAT_STANDS_FOR_ALL * operationsOf(costs);
  const extent = standsForFew ? ` in ${formatNumber(Math.round(work.operations))}` : '';
  // The most of a sample is not the most of all.
  return isSampled(costs) ? [`≈${mean}${extent}`] : [mean, `${formatNumber(work.most)} max`];
}

function describeCosts(costs: Costs): string[] {
  const { counts, misses = 0, resizes = 0, added = 0, removed = 0, isCut } = costs;
  const nanoseconds = nanosecondsOf(costs);
  return [
    ...Object.entries(counts).map(
      ([noun, count]) => (isCut ? 'at least ' : '') + countOf(count, noun),
    ),
    ...(misses > 0 ? [`${formatNumber(misses)} missed`] : []),
    ...describeWork(costs),
    ...(nanoseconds === undefined ? [] : [formatNanoseconds(nanoseconds)]),
    ...describeChanges({ added, removed, moved: 0 }),
    ...(resizes > 0 ? [countOf(resizes, 'resize')] : []),
  ];
}

function describeStretch(stretch: Stretch): string[] {
  return [
    ...describeChanges(stretch),
    ...(stretch.resized ? [describeGrowth(stretch.resized)] : []),
  ];
}

function extentOf(line: LineProfile): string {
  const until = line.stretch?.until;
  if (!until) {
    return '';
  }
  const last = lastLineOf(line);
  return last > line.line ? `, lines ${line.line}–${last}` : `, from here to ${nameOfLine(until)}`;
}

/** "measured: 1,000 inserts · 2.4 probes avg". The basis leads, since the end is often clipped. */
export function describeLine(line: LineProfile): string {
  const { basis, costs, stretch } = line;
  const parts = [
    ...(costs ? describeCosts(costs) : []),
    ...(stretch ? describeStretch(stretch) : []),
  ];
  return `${basis}${extentOf(line)}: ${parts.join(' · ')}`;
}

/** Sentences on what the annotation has no room for. */
export function detailsOf({ costs }: LineProfile): string[] {
  if (!costs) {
    return [];
  }
  const { work, unit, capacity, nanoseconds = 0, timed } = costs;
  const details = timed ? [`One takes ${formatNanoseconds(nanoseconds / timed)} on average.`] : [];
  if (work && isSampled(costs)) {
    const [samples, share] = [work.samples, Math.round(work.operations)].map(formatNumber);
    details.push(
      `The ${pluralOf(unit)} are from a sample of ${samples}, which stands for ${share} of them. ` +
        `The most in it is ${formatNumber(work.most)}.`,
    );
  }
  return capacity ? [...details, `Here it ${describeGrowth(capacity)}.`] : details;
}

export function histogramLabel(bar: number): string {
  return bar < 3 ? String(bar) : `${2 ** (bar - 2) + 1}–${2 ** (bar - 1)}`;
}
