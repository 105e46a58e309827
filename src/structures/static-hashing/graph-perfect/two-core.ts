// The size of the 2-core of a large random graph, after Pittel.

const BISECTIONS = 60;

/** An edge is in the 2-core if the graph goes on without end beyond both of its vertices. */
export function shareOutsideTwoCore(meanDegree: number): number {
  return 1 - giantComponentShare(meanDegree) ** 2;
}

/** The largest solution of x = 1 − e^(−meanDegree · x). */
function giantComponentShare(meanDegree: number): number {
  let below = 0;
  let above = 1;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (below + above) / 2;
    if (middle < -Math.expm1(-meanDegree * middle)) {
      below = middle;
    } else {
      above = middle;
    }
  }
  return below;
}
