// The size of the 3-core of a large random graph, after Pittel, Spencer and Wormald.

const ITERATIONS = 10_000;

/** The share of vertices. It jumps from 0 to 0.27 at a mean degree of 3.35. */
export function shareInThreeCore(meanDegree: number): number {
  // A neighbour stays if two of its other neighbours do. From above, this finds the largest solution.
  let staying = meanDegree;
  for (let step = 0; step < ITERATIONS; step++) {
    staying = meanDegree * (1 - Math.exp(-staying) * (1 + staying));
  }
  return 1 - Math.exp(-staying) * (1 + staying + staying ** 2 / 2);
}
