// A given shape, checked as a multiway search tree and laid out in rows from the root down.
import { RefusalError } from '../../core/errors';
import type { Given, GivenNode } from '../../core/given';
import { quoteKey, type Key } from '../../core/key';
import { compareKeys } from '../../core/order';
import { countOf } from '../../core/wording';
import { isAscending, LEFT, nameOfSide, RIGHT, type Side } from '../comparison-set';
import { keyLike, nameOfKeys, refuseNote, refuseUnless, rootOf } from '../given-tree';

/** The children of a row's nodes, in order, are the next row. */
export interface RowNode {
  keys: Key[];
  childCount: number;
  /** The keys above it that it lies between. */
  low?: Key;
  high?: Key;
}

export type Rows = RowNode[][];

type Waiting = Pick<RowNode, 'low' | 'high'> & { given: GivenNode };

/** `copiesLie` is the side of a guide on which a key may equal it, if inner keys are only guides. */
export function rowsOf(shape: Given, copiesLie?: Side): Rows {
  const root = rootOf(shape);
  const rows: Rows = [];
  let waiting: Waiting[] = root ? [{ given: root }] : [];
  while (waiting.length > 0) {
    const row = waiting.map((each) => checkedNode(each, copiesLie));
    checkEqualDepth(row);
    rows.push(row);
    waiting = waiting.flatMap(({ given }, index) => childrenOf(given, row[index]));
  }
  return rows;
}

/** Refuses a node with too many keys, or one below the root with too few. */
export function checkKeyCounts(row: RowNode[], fewest: number, most: number, tree: string): void {
  for (const { keys } of row) {
    const has = (): string => `${nameOfKeys(keys)} has ${countOf(keys.length, 'key')}`;
    refuseUnless(keys.length <= most, () => `${has()}, and ${tree} allows ${most} there.`);
    refuseUnless(keys.length >= fewest, () => `${has()}, and ${tree} needs ${fewest} there.`);
  }
}

export function keyCountOf(row: RowNode[]): number {
  return row.reduce((count, { keys }) => count + keys.length, 0);
}

function checkedNode({ given, low, high }: Waiting, copiesLie: Side | undefined): RowNode {
  const keys = given.keys.map((key) => keyLike(key, low ?? high ?? given.keys[0]));
  const childCount = given.children.filter((child) => child !== undefined).length;
  const name = (): string => nameOfKeys(keys);
  refuseUnless(keys.length > 0, () => 'A node has no key.');
  refuseUnless(isAscending(keys), () => `The keys of ${name()} do not ascend.`);
  refuseUnless(
    childCount === 0 || childCount === keys.length + 1,
    () =>
      `${name()} has ${childCount} ${childCount === 1 ? 'child' : 'children'}, and needs ${keys.length + 1}.`,
  );
  if (given.note) {
    refuseNote(name(), given.note);
  }
  checkBound(keys[0], low, RIGHT, copiesLie);
  checkBound(keys[keys.length - 1], high, LEFT, copiesLie);
  return { keys, childCount, low, high };
}

function checkBound(
  key: Key,
  bound: Key | undefined,
  side: Side,
  copiesLie: Side | undefined,
): void {
  if (
    bound === undefined ||
    compareKeys(key, bound) * side > 0 ||
    (key === bound && side === copiesLie)
  ) {
    return;
  }
  const place = `${quoteKey(key)} is in the branch to the ${nameOfSide(side)} of ${quoteKey(bound)}`;
  refuseUnless(key === bound, () => `${place}, but is ${side === LEFT ? 'larger' : 'smaller'}.`);
  throw new RefusalError(
    copiesLie === undefined
      ? `${quoteKey(key)} is in the tree twice.`
      : `${place}, but in this tree a key that equals a guide lies to its ${nameOfSide(copiesLie)}.`,
  );
}

function checkEqualDepth(row: RowNode[]): void {
  const leaf = row.find(({ childCount }) => childCount === 0);
  const inner = row.find(({ childCount }) => childCount > 0);
  if (leaf && inner) {
    throw new RefusalError(
      `${nameOfKeys(leaf.keys)} is a leaf, but ${nameOfKeys(inner.keys)} on its level has ` +
        'children. All leaves must be equally deep.',
    );
  }
}

function childrenOf({ children }: GivenNode, { keys, low, high }: RowNode): Waiting[] {
  return children
    .filter((child) => child !== undefined)
    .map((given, branch) => ({ given, low: keys[branch - 1] ?? low, high: keys[branch] ?? high }));
}
