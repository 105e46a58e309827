import type { BuildOptions, OptionSpec } from '../../core/options';

export interface PerfectHashOptions extends BuildOptions {
  smallest?: boolean;
  compact?: boolean;
  bucketSize?: number;
  load?: number;
}

export const DEFAULT_BUCKET_SIZE = 3.55;
export const COMPACT_BUCKET_SIZE = 3.96;
export const DEFAULT_LOAD = 0.99;

export const perfectHashOptions: readonly OptionSpec[] = [
  {
    name: 'compact',
    title: 'compact',
    description: 'Under 2.2 bits a key in a large set, for a slower build.',
    kind: 'boolean',
    default: false,
    onlyWith: { option: 'smallest', values: [false] },
  },
  {
    name: 'bucketSize',
    title: 'bucket size',
    description: 'Mean keys in a bucket. More gives fewer bits a key and a slower build.',
    kind: 'number',
    min: 1,
    max: 4.5,
    default: DEFAULT_BUCKET_SIZE,
    onlyWith: { option: 'compact', values: [false] },
  },
  {
    name: 'load',
    title: 'load',
    description: 'Share of slots in use during the search. Each spare slot costs 16 bits.',
    kind: 'number',
    min: 0.5,
    max: 0.995,
    default: DEFAULT_LOAD,
    onlyWith: { option: 'smallest', values: [false] },
  },
  {
    name: 'smallest',
    title: 'smallest',
    description: 'Under 2 bits a key in a large set, by another method. The slowest build.',
    kind: 'boolean',
    default: false,
  },
];
