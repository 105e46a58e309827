// Many strings in one block, found by their offsets. A table of pointers would cost the compiler
// and the loader a relocation for each.

/** Up to here a plain table reads better, and costs nothing that anyone notices. */
const MOST_UNPOOLED = 2048;

export function isWorthPooling(items: readonly unknown[], isFirstEdition: boolean): boolean {
  return !isFirstEdition && items.length > MOST_UNPOOLED;
}

/** Where each item starts, and last where they end. */
export function offsetsOf(lengths: readonly number[]): number[] {
  let total = 0;
  return [0, ...lengths.map((length) => (total += length))];
}
