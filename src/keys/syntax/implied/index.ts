// The lists that statements make, where no brackets enclose them.
import { mergeSpans, overlapsAny, spanOfAll, type Span } from '../../span';
import type { Dialect } from '../dialect';
import type { Group } from '../items';
import { findCallRows } from './call-rows';
import { findComparisons } from './comparisons';
import { findConstants } from './constants';
import type { Code, ImpliedList, Origin } from './implied-list';
import { functionFinder, sequencesOf } from './sequences';
import { findSplitStrings } from './split-strings';
import { findWordStrings } from './word-strings';

const FINDERS = [findSplitStrings, findComparisons, findWordStrings, findCallRows, findConstants];

/** Where two lists claim one statement, the first of these has it. */
const PRECEDENCE: Origin[] = [
  'members',
  'split',
  'comparisons',
  'words',
  'rows',
  'constants',
  'numbers',
];

function isMostlyClaimed({ claims }: ImpliedList, claimed: Span[]): boolean {
  return 2 * claims.filter((claim) => overlapsAny(claimed, claim)).length >= claims.length;
}

/** In the order of the text. */
export function findImpliedLists(root: Group, text: string, dialect: Dialect): ImpliedList[] {
  const sequences = sequencesOf(root);
  const code: Code = { text, dialect, sequences, functionAt: functionFinder(sequences) };
  const found = FINDERS.flatMap((find) => find(code));
  const splits = mergeSpans(found.filter(({ origin }) => origin === 'split' || origin === 'words'));
  let lists: ImpliedList[] = [];
  for (const origin of PRECEDENCE) {
    // A class whose members are split strings holds lists, and is no enum.
    const claimed =
      origin === 'members' ? splits : mergeSpans(lists.flatMap(({ claims }) => claims));
    const isFree = (list: ImpliedList): boolean =>
      origin === 'split' || !isMostlyClaimed(list, claimed);
    lists = [...lists, ...found.filter((list) => list.origin === origin && isFree(list))];
  }
  return lists.sort((first, second) => first.start - second.start);
}

/** Lists of one kind as one, since their entries may take turns. */
export function joinLists(lists: ImpliedList[]): ImpliedList {
  const claims = mergeSpans(lists.flatMap((list) => list.claims));
  const elements = lists
    .flatMap((list) => list.elements)
    .sort((first, second) => first[0].start - second[0].start);
  return { ...lists[0], ...spanOfAll(claims), claims, elements };
}
