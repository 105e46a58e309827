// A profile as a table, with a row for each line. What was not seen is left empty, and is not 0.
import { csvOf, type CsvRow } from './csv';
import {
  meanWorkOf,
  nameOfLine,
  nanosecondsOf,
  type LineProfile,
  type Results,
} from '../protocol/profiles';

const NANOSECONDS_IN_A_MILLISECOND = 1e6;

const rounded = (value: number): number => Number(value.toFixed(3));

function millisecondsOf({ costs }: LineProfile): number | undefined {
  const nanoseconds = costs && nanosecondsOf(costs);
  return nanoseconds && rounded(nanoseconds / NANOSECONDS_IN_A_MILLISECOND);
}

const FIGURES: Record<string, (line: LineProfile) => CsvRow[number]> = {
  misses: ({ costs }) => costs?.misses,
  'unit of work': ({ costs }) => costs?.work && costs.unit,
  'mean work': ({ costs }) => costs?.work && rounded(meanWorkOf(costs)),
  'most work': ({ costs }) => costs?.work?.most,
  'work samples': ({ costs }) => costs?.work?.samples,
  milliseconds: millisecondsOf,
  added: ({ costs, stretch }) => (costs ?? stretch)?.added,
  removed: ({ costs, stretch }) => (costs ?? stretch)?.removed,
  moved: ({ stretch }) => stretch?.moved,
  resizes: ({ costs }) => costs?.resizes,
  'capacity before': ({ costs, stretch }) => (costs?.capacity ?? stretch?.resized)?.from,
  'capacity after': ({ costs, stretch }) => (costs?.capacity ?? stretch?.resized)?.to,
  'costliest key': ({ costs }) => costs?.costliest?.key,
  until: ({ stretch }) => stretch?.until && nameOfLine(stretch.until),
};

export function profileCsv({ lines }: Pick<Results, 'lines'>): string {
  const nouns = [...new Set(lines.flatMap(({ costs }) => Object.keys(costs?.counts ?? {})))];
  const rowOf = (line: LineProfile): CsvRow => [
    line.path,
    line.line,
    line.basis,
    ...nouns.map((noun) => line.costs?.counts[noun] ?? 0),
    ...Object.values(FIGURES).map((figureOf) => figureOf(line)),
  ];
  return csvOf([['file', 'line', 'basis', ...nouns, ...Object.keys(FIGURES)], ...lines.map(rowOf)]);
}
