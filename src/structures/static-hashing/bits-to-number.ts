/** The bits that it takes to tell `count` things apart. */
export function bitsToNumber(count: number): number {
  return count <= 1 ? 0 : 32 - Math.clz32(count - 1);
}
