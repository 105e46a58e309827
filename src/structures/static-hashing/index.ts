export { ChmTable, type ChmOptions } from './chm/chm-table';
export { DisplacementTable, type DisplacementOptions } from './displacement/displacement-table';
export { FksTable, type FksOptions } from './fks/fks-table';
export { GraphPerfectTable, type GraphPerfectOptions } from './graph-perfect/graph-perfect-table';
export { KeywordTable, type KeywordTableOptions } from './keyword-table/keyword-table';
export type { PerfectHashOptions } from './perfect-hash/options';
export { PerfectHash } from './perfect-hash/perfect-hash';
export { PerfectHashTable } from './perfect-hash/perfect-hash-table';
export { QuadraticPerfectTable, type QuadraticPerfectOptions } from './quadratic-perfect-table';
