// The lists that statements make, where no brackets enclose them.
import type { ReadJob } from '../../format';
import { overlapsAny, spanOfAll, type Span } from '../../span';
import type { Dialect } from '../dialect';
import type { Group } from '../items';
import { findCallRows } from './call-rows';
import { findComparisons } from './comparisons';
import { findConstants } from './constants';
import { claimsOf, type Code, type ImpliedList, type Origin } from './implied-list';
import { functionFinder, sequencesOf } from './sequences';
import { findSplitStrings } from './split-strings';
import { findWordStrings } from './word-strings';

const FINDERS = [findSplitStrings, findComparisons, findWordStrings, findCallRows, findConstants];

/** Where two lists claim one statement, which gives way. Each kind comes after those that it names. */
const YIELDS_TO: [Origin, Origin[]][] = [
  ['split', []],
  ['words', ['split']],
  ['members', ['split', 'words']],
  ['comparisons', ['split', 'members']],
  ['rows', ['split', 'members', 'comparisons']],
  ['constants', ['split', 'words', 'comparisons', 'rows']],
  ['numbers', ['split', 'members', 'comparisons', 'rows', 'constants']],
];

function isMostlyClaimed({ claims }: ImpliedList, claimed: Span[]): boolean {
  return 2 * claims.filter((claim) => overlapsAny(claimed, claim)).length >= claims.length;
}

/** In the order of the text. */
export function findImpliedLists(
  root: Group,
  { source: { text }, separator }: ReadJob,
  dialect: Dialect,
): ImpliedList[] {
  const sequences = sequencesOf(root);
  const code: Code = { text, dialect, separator, sequences, functionAt: functionFinder(sequences) };
  const found = FINDERS.flatMap((find) => find(code));
  let lists: ImpliedList[] = [];
  for (const [origin, rivals] of YIELDS_TO) {
    const claimed = claimsOf(lists.filter((list) => rivals.includes(list.origin)));
    lists = [
      ...lists,
      ...found.filter((list) => list.origin === origin && !isMostlyClaimed(list, claimed)),
    ];
  }
  return lists.sort((first, second) => first.start - second.start);
}

/** Lists of one kind as one, since their entries may take turns. */
export function joinLists(lists: ImpliedList[]): ImpliedList {
  const claims = claimsOf(lists);
  const elements = lists
    .flatMap((list) => list.elements)
    .sort((first, second) => first[0].start - second[0].start);
  return { ...lists[0], ...spanOfAll(claims), claims, elements };
}
