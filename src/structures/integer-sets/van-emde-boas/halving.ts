// What both forms of the van Emde Boas tree know about a key's two halves.
import { BELOW, type Side } from '../store';

/** The node, the key's own cluster, and the cluster that the summary names. */
const PROBES_AROUND_A_SUMMARY = 3;

export function liesBeyond(candidate: number, key: number, side: Side): boolean {
  return side === BELOW ? candidate < key : candidate > key;
}

export function lowBits(key: number, width: number): number {
  return key & ((1 << width) - 1);
}

/** The worst case of a search for a neighbour, which goes on in a cluster or in the summary. */
export function mostProbes(
  width: number,
  leafWidth: number,
  lowWidthOf: (width: number) => number,
): number {
  if (width <= leafWidth) {
    return 1;
  }
  const lowWidth = lowWidthOf(width);
  const inCluster = 1 + mostProbes(lowWidth, leafWidth, lowWidthOf);
  const inSummary = PROBES_AROUND_A_SUMMARY + mostProbes(width - lowWidth, leafWidth, lowWidthOf);
  return Math.max(inCluster, inSummary);
}
