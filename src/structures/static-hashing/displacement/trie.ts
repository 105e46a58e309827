// The reduction to a small universe: a trie whose nodes have about n branches each. Its few used
// branches are the entries of a matrix with a column for each node and a row for each digit.
// A path ends as soon as one key is alone on it, since the lookup compares the whole key anyway.
import { RefusalError } from '../../core/errors';
import { groupBy } from '../../core/grouping';
import type { Key } from '../../core/key';
import { bitsToNumber } from '../../core/bits';
import { Digits, WORDS_PER_KEY } from './digits';

export const ROOT = 0;
/** No branch leads to the root, so its number can mean that a branch leads to no node. */
export const NO_CHILD = ROOT;

/** Two strings may share a hash. The seeds are then tried in a fixed order. */
const STRING_SEEDS = 8;

export class Trie {
  nodeCount = 1;
  depth = 0;
  // One element for each branch.
  readonly nodes: number[] = [];
  readonly branchDigits: number[] = [];
  readonly children: number[] = [];
  /** While the trie grows, the last branch so far on each key's path. */
  readonly branchOfKey: Int32Array;

  private readonly words: Int32Array;

  private constructor(
    keys: readonly Key[],
    readonly digits: Digits,
  ) {
    this.branchOfKey = new Int32Array(keys.length);
    this.words = new Int32Array(keys.length * WORDS_PER_KEY);
    keys.forEach((key, position) => digits.write(key, this.words, position * WORDS_PER_KEY));
  }

  static of(keys: readonly Key[]): Trie {
    const digitBits = Math.max(1, bitsToNumber(keys.length));
    for (let stringSeed = 0; stringSeed < STRING_SEEDS; stringSeed++) {
      const trie = new Trie(keys, new Digits(digitBits, stringSeed));
      if (trie.separateKeys()) {
        return trie;
      }
    }
    throw new RefusalError(
      `Under each of ${STRING_SEEDS} hash functions two of these strings collide. Use fks.`,
    );
  }

  private separateKeys(): boolean {
    let unsettled: Int32Array = this.branchOfKey.map((_, position) => position);
    while (unsettled.length > 0 && this.depth < this.digits.count) {
      unsettled = this.addLevel(unsettled);
      this.depth++;
    }
    return unsettled.length === 0;
  }

  /** Takes each of these keys one branch further, and returns those that share their branch. */
  private addLevel(positions: Int32Array): Int32Array {
    // The keys of a node are adjacent, and a stable sort by digit keeps those of a branch so.
    const digits = positions.map((position) => this.digitOf(position));
    const sorted = groupBy(digits, this.digits.base, positions).members;
    let branch = -1;
    for (const position of sorted) {
      const node = this.depth === 0 ? ROOT : this.children[this.branchOfKey[position]];
      const digit = this.digitOf(position);
      if (branch < 0 || this.nodes[branch] !== node || this.branchDigits[branch] !== digit) {
        branch = this.addBranch(node, digit);
      } else if (this.children[branch] === NO_CHILD) {
        this.children[branch] = this.nodeCount++;
      }
      this.branchOfKey[position] = branch;
    }
    return sorted.filter((position) => this.children[this.branchOfKey[position]] !== NO_CHILD);
  }

  private addBranch(node: number, digit: number): number {
    this.nodes.push(node);
    this.branchDigits.push(digit);
    return this.children.push(NO_CHILD) - 1;
  }

  private digitOf(position: number): number {
    return this.digits.read(this.words, position * WORDS_PER_KEY, this.depth);
  }
}
