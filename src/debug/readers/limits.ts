/** For a read that runs inside the program, in one request. */
export const MOST_OBJECTS = 400_000;
export const MOST_ITEMS = 1_500_000;
export const MOST_LAYOUT_ITEMS = 600_000;

/** For a read that takes a request for each object or page. */
const MOST_REQUESTS = 1500;
export const MOST_VARIABLES = 100_000;
const LONGEST_WALK_MS = 10_000;

/** Counts requests and time. A read that runs out ends with what it has. */
export class Budget {
  private requests = 0;
  private readonly deadline = performance.now() + LONGEST_WALK_MS;

  /** False if there is none left to spend. */
  spend(): boolean {
    return ++this.requests <= MOST_REQUESTS && performance.now() < this.deadline;
  }
}
