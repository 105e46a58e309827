// Raman's deterministic choice of a multiply-shift function: fix the multiplier's bits from the
// lowest up, each time taking the bit that leaves the fewer collisions to be expected.

/** The difference of two keys, with the number of zero bits at its low end. */
interface Pair {
  difference: bigint;
  trailingZeros: number;
}

/**
 * An odd multiplier under which at most `pairs · 2 / 2^cellBits` pairs of `words` share the top
 * `cellBits` bits of their product. The words are distinct and below 2^wordBits.
 */
export function chooseMultiplier(words: bigint[], wordBits: number, cellBits: number): bigint {
  if (cellBits === 0) {
    // All words share the one cell, whatever the multiplier.
    return 1n;
  }
  const cellWidthBits = wordBits - cellBits;
  // A pair that differs only in the bits of the cell never collides.
  const pairs = pairsOf(words).filter((pair) => pair.trailingZeros < cellWidthBits);
  const odds = new CollisionOdds(wordBits, cellWidthBits);

  // Until its known bits reach into the cell's, a pair has the same odds whatever is chosen.
  const pairsByFirstBit: Pair[][] = Array.from({ length: wordBits }, () => []);
  pairs.forEach((pair) => pairsByFirstBit[cellWidthBits - pair.trailingZeros].push(pair));

  let multiplier = 1n;
  let atRisk: Pair[] = [];
  for (let bit = 1; bit < wordBits; bit++) {
    atRisk = atRisk.concat(pairsByFirstBit[bit]);
    const withBit = multiplier | (1n << BigInt(bit));
    const ifClear = odds.given(multiplier, bit + 1, atRisk);
    const ifSet = odds.given(withBit, bit + 1, atRisk);
    const setsBit = ifSet.expected < ifClear.expected;
    multiplier = setsBit ? withBit : multiplier;
    atRisk = setsBit ? ifSet.stillAtRisk : ifClear.stillAtRisk;
  }
  return multiplier;
}

function pairsOf(words: bigint[]): Pair[] {
  return words.flatMap((word, position) =>
    words.slice(0, position).map((other) => {
      const difference = word - other;
      return { difference, trailingZeros: (difference & -difference).toString(2).length - 1 };
    }),
  );
}

/** Two keys can share a cell only if their products are less than a cell's width apart. */
class CollisionOdds {
  private readonly cellWidth: bigint;

  constructor(
    private readonly wordBits: number,
    cellWidthBits: number,
  ) {
    this.cellWidth = 1n << BigInt(cellWidthBits);
  }

  /** How many pairs come that close, over all multipliers with these `knownBits` lowest bits. */
  given(
    multiplier: bigint,
    knownBits: number,
    pairs: Pair[],
  ): { expected: number; stillAtRisk: Pair[] } {
    let expected = 0;
    const stillAtRisk: Pair[] = [];
    for (const pair of pairs) {
      const productBits = Math.min(this.wordBits, knownBits + pair.trailingZeros);
      const product = multiplier * pair.difference;
      const isJustAbove = BigInt.asUintN(productBits, product) < this.cellWidth;
      const isJustBelow = BigInt.asUintN(productBits, -product) < this.cellWidth;
      if (isJustAbove || isJustBelow) {
        expected += 1 / (1 << (this.wordBits - productBits));
        stillAtRisk.push(pair);
      }
    }
    return { expected, stillAtRisk };
  }
}
