// Links the keys of a given table in the order in which they stand there.
import { RefusalError } from '../core/errors';
import { quoteKey } from '../core/key';
import type { HashFunction } from '../hash-functions/hash-function';
import { ChainNodes, END } from './chain-nodes';
import { refuseTombstones, type GivenTable } from './given-table';

export function chainsAsGiven<Value>(
  table: GivenTable,
  hash: HashFunction,
): { heads: Int32Array; nodes: ChainNodes<Value> } {
  refuseTombstones(table, 'Bucket', 'a delete from a chain just unlinks the key');
  const { keys, places, length } = table;
  const heads = new Int32Array(length).fill(END);
  const nodes = new ChainNodes<Value>(keys.length);
  keys.forEach((key, node) => {
    const bucket = places[node];
    const home = hash.cellOf(key, length);
    if (home !== bucket) {
      throw new RefusalError(
        `${quoteKey(key)} is in bucket ${bucket}, but hashes to bucket ${home}.`,
      );
    }
    nodes.cells.put(node, key);
    nodes.next[node] = places[node + 1] === bucket ? node + 1 : END;
    if (heads[bucket] === END) {
      heads[bucket] = node;
    }
  });
  return { heads, nodes };
}
