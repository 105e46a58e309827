export { ChainingTable } from './chaining';
export type { ChainingOptions } from './chaining-options';
export { DynamicPerfectTable } from './dynamic-perfect/dynamic-perfect-table';
export type { DynamicPerfectOptions } from './dynamic-perfect/options';
export { DoubleHashingTable, type DoubleHashingOptions } from './open-addressing/double-hashing';
export { LinearProbingTable, type LinearProbingOptions } from './open-addressing/linear-probing';
export type { OpenAddressingOptions } from './open-addressing/open-addressing-table';
export {
  QuadraticProbingTable,
  type QuadraticProbingOptions,
} from './open-addressing/quadratic-probing';
export { RobinHoodTable } from './open-addressing/robin-hood';
export { SwissTable, type SwissTableOptions } from './swiss/swiss-table';
