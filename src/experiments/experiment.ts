import type { ExperimentTitle, Study } from '../protocol/studies';
import { Random } from '../structures/core/random';

export interface ExperimentSettings {
  seed: number;
  /** Small sizes, for a result within a few seconds. It is further from the published one. */
  quick: boolean;
  /** Told what is being measured now. */
  onProgress(step: string): void;
}

/** Runs the library's own structures, and counts through their observers and stats. */
export interface Experiment extends ExperimentTitle {
  run(settings: ExperimentSettings): Study[];
}

/** Distinct unsigned 32-bit integers. */
export function randomKeys(count: number, seed: number): number[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => random.word() >>> 0);
}
