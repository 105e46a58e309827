// Progress of a build that has stages, or that may have to start again.
import type { ProgressListener } from './observer';

/** Long loops report once in this many steps. */
export const PROGRESS_INTERVAL = 16_384;

const SHARE_LEFT_FOR_RETRIES = 0.25;

/** A listener for one stage, whose own 0 to 1 is `from` to `to` of the whole. */
export function stageOf(
  whole: ProgressListener | undefined,
  from: number,
  to: number,
): ProgressListener | undefined {
  return whole && ((fraction: number): void => whole(from + fraction * (to - from)));
}

/** Each attempt, counted from 1, takes most of what is left, so progress never runs backwards. */
export function attemptOf(
  whole: ProgressListener | undefined,
  attempt: number,
): ProgressListener | undefined {
  const left = SHARE_LEFT_FOR_RETRIES ** (attempt - 1);
  return stageOf(whole, 1 - left, 1 - left * SHARE_LEFT_FOR_RETRIES);
}
