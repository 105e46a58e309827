// The columns of a comparison.
import { BASELINE, type Measured } from '../protocol/comparison';
import { catalogEntry } from '../structures/catalog';
import { formatDuration, formatNumber } from './wording';

export interface Column {
  title: string;
  /** In full, with its unit. */
  axis: string;
  field: Exclude<keyof Measured, 'structure' | 'canChange' | 'isOrdered'>;
  format(value: number): string;
}

export const rounded = (value: number): string => formatNumber(Number(value.toPrecision(3)));
export const nanoseconds = (value: number): string => `${formatNumber(Math.round(value))} ns`;

export const COLUMNS: Column[] = [
  { title: 'bytes a key', axis: 'bytes a key', field: 'bytesPerKey', format: rounded },
  {
    title: 'lookup',
    axis: 'nanoseconds a lookup',
    field: 'lookupNanoseconds',
    format: nanoseconds,
  },
  {
    title: 'insert',
    axis: 'nanoseconds an insert',
    field: 'insertNanoseconds',
    format: nanoseconds,
  },
  {
    title: 'delete',
    axis: 'nanoseconds a delete',
    field: 'deleteNanoseconds',
    format: nanoseconds,
  },
  { title: 'hit mean', axis: 'mean probes of a hit', field: 'meanHitProbes', format: rounded },
  {
    title: 'hit worst',
    axis: 'most probes of a hit',
    field: 'worstHitProbes',
    format: formatNumber,
  },
  { title: 'miss mean', axis: 'mean probes of a miss', field: 'meanMissProbes', format: rounded },
  {
    title: 'miss worst',
    axis: 'most probes of a miss',
    field: 'worstMissProbes',
    format: formatNumber,
  },
  {
    title: 'build',
    axis: 'milliseconds to build',
    field: 'buildMilliseconds',
    format: formatDuration,
  },
];

export function cellOf(row: Measured, { field, format }: Column): string {
  const value = row[field];
  return value === undefined ? '–' : format(value);
}

export function titleOfRow(structure: string): string {
  return structure === BASELINE ? 'Built-in Set' : catalogEntry(structure).title;
}
