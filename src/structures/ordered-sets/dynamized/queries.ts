// A query is decomposable if its answer for a union follows from its answers for the parts
// (Bentley, "Decomposable searching problems", 1979). Only such queries survive cutting a set up.
import type { Key } from '../../core/key';
import { compareKeys } from '../../core/order';
import type { CellListener } from '../binary-search';
import type { Side } from '../comparison-set';
import { mergeRuns } from './merge';
import type { Entry, StaticSet } from './static-set';

export interface DecomposableQuery<Value, Answer> {
  readonly ofEmptySet: Answer;
  ask(set: StaticSet<Value>, onRead?: CellListener): Answer;
  combine(first: Answer, second: Answer): Answer;
}

export function neighbourQuery<Value>(
  key: Key | undefined,
  side: Side,
): DecomposableQuery<Value, Key | undefined> {
  return {
    ofEmptySet: undefined,
    ask: (set, onRead) => set.beside(key, side, onRead)?.key,
    combine: (first, second) => {
      if (first === undefined || second === undefined) {
        return first ?? second;
      }
      return side * compareKeys(first, second) < 0 ? first : second;
    },
  };
}

export function rangeQuery<Value>(
  low?: Key,
  high?: Key,
): DecomposableQuery<Value, Iterable<Entry<Value>>> {
  return {
    ofEmptySet: [],
    ask: (set, onRead) => set.between(low, high, onRead),
    combine: (first, second) => mergeRuns([first, second]),
  };
}
