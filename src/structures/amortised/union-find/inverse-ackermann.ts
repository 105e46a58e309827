/** Tarjan's A(i, j), or infinity once it is past `limit`. Row 1 is 2^j. */
function ackermann(row: number, column: number, limit: number): number {
  if (column > limit) {
    return Infinity;
  }
  if (row === 1) {
    return 2 ** column;
  }
  return ackermann(row - 1, column === 1 ? 2 : ackermann(row, column - 1, limit), limit);
}

/** α(m, n), the least i with A(i, ⌊m/n⌋) > log2 n. It is at most 4 for any n that fits a computer. */
export function inverseAckermann(operations: number, elements: number): number {
  const limit = Math.log2(Math.max(2, elements));
  const column = Math.max(1, Math.floor(operations / Math.max(1, elements)));
  let row = 1;
  while (ackermann(row, column, limit) <= limit) {
    row++;
  }
  return row;
}
