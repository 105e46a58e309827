export { ChainingTable, type ChainingOptions } from './chaining';
