export type { CuckooOptions } from './dictionary';
export * from './variants';
