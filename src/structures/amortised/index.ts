export { ArrayStack, type ArrayStackOptions } from './array-stack';
export { BinaryCounter } from './binary-counter';
export { BinaryHeap } from './binary-heap';
export type { BinaryHeapOptions } from './heap-options';
export { IntervalSplitFind, type IntervalSplitFindOptions } from './interval-split-find';
export { LazyArray, type LazyArrayOptions } from './lazy-array';
export type { UnionFindOptions } from './union-find/options';
export { UnionFind } from './union-find/union-find';
