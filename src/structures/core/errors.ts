/**
 * Input that Keyscope turns down: a bad key, an impossible option, a damaged file.
 * The message is written for the user. Any other error is a fault in Keyscope.
 */
export class RefusalError extends Error {
  override readonly name: string = 'RefusalError';
}

/** Throws from `check()` when a structure's invariant does not hold. */
export function invariant(holds: boolean, description: string): asserts holds {
  if (!holds) {
    throw new Error(`Broken invariant: ${description}`);
  }
}
