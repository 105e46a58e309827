export { FksTable, type FksOptions } from './fks/fks-table';
export { PerfectHash, type PerfectHashOptions } from './perfect-hash/perfect-hash';
export { PerfectHashTable } from './perfect-hash/perfect-hash-table';
