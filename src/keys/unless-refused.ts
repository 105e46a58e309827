import { RefusalError } from '../structures/core/errors';

/** For a reading that is only a trial. Any other error is a fault, and is passed on. */
export async function unlessRefused<Result>(
  read: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof RefusalError) {
      return undefined;
    }
    throw error;
  }
}
