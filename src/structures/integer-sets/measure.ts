// Counts the probes of real queries for a set's figures. A sample keeps that quick for any size.
import type { IntegerKey } from '../core/key';
import type { Observer } from '../core/observer';
import { countProbes, observedBy } from '../core/observing';

interface Measurable {
  observer: Observer | undefined;
  minimum(): IntegerKey | undefined;
  maximum(): IntegerKey | undefined;
  predecessor(key: IntegerKey): IntegerKey | undefined;
  successor(key: IntegerKey): IntegerKey | undefined;
}

/** The most probes for the predecessor of a sampled key, or of the integer before one. */
export function mostSampledProbes(set: Measurable, sampleSize: number): number {
  const sample = observedBy(set, undefined, () => spreadKeys(set, BigInt(sampleSize)));
  const queries = [...sample, ...sample.slice(1).map((key) => BigInt(key) - 1n)];
  return Math.max(0, ...queries.map((key) => countProbes(set, () => set.predecessor(key))));
}

/** The smallest key, and the one after each of `steps` evenly spaced integers. */
function spreadKeys(set: Measurable, steps: bigint): IntegerKey[] {
  const least = set.minimum();
  if (least === undefined) {
    return [];
  }
  const span = BigInt(set.maximum() ?? least) - BigInt(least);
  const sample = [least];
  for (let step = 0n; step < steps; step++) {
    const point = BigInt(least) + (span * step) / steps;
    const key = point >= sample[sample.length - 1] ? set.successor(point) : undefined;
    if (key !== undefined) {
      sample.push(key);
    }
  }
  return sample;
}
