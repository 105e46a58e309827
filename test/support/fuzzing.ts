// `npm test` runs each fuzz test briefly, with a fixed seed. `npm run fuzz` sets these variables.
import { RefusalError } from '../../src/structures';

export const FUZZ_SEED = Number(process.env.FUZZ_SEED ?? 20_261_220);

/** `brief` in a test run, and `long` under `npm run fuzz`. */
export const runsOf = (brief, long) => (process.env.FUZZ_SEED ? long : brief);

export const fuzzing = (brief, long) => ({ seed: FUZZ_SEED, numRuns: runsOf(brief, long) });

/** The result, or undefined after a clear refusal. Any other error is a fault. */
export async function unlessRefused(work) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof RefusalError) {
      return undefined;
    }
    throw error;
  }
}
