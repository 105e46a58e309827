// Which lists of source code the user means, of those that are written and those that are implied.
import { isSelected, type ReadJob } from '../format';
import { lineAround } from '../lines';
import {
  contains,
  firstWhere,
  isWithinAny,
  mergeSpans,
  overlaps,
  overlapsAny,
  spanOfAll,
  type Span,
} from '../span';
import { listsBehind } from './case-lists';
import { elementsOf } from './entries';
import { joinLists } from './implied';
import { claimsOf, type ImpliedList, type Origin } from './implied/implied-list';
import type { Group } from './items';
import { severalLists, touchedBy, type ListChooser } from './list-choice';

export interface Choice {
  lists: Group[];
  /** Lists that the user may have meant too. */
  passedOver: Group[];
}

/** Brackets are better evidence of a list than a repeated statement is. */
const WEIGHT_OF_WRITTEN = 2;
/** Most code has some of these, so they are not offered beside a real list. */
const WEAK_ORIGINS: Origin[] = ['words', 'constants', 'numbers'];

function byStart<List extends Span>(lists: List[]): List[] {
  return lists.toSorted((first, second) => first.start - second.start);
}

export class CodeChooser {
  private readonly sizes = new Map<Group, number>();

  constructor(
    private readonly written: ListChooser,
    private readonly implied: ImpliedList[],
    private readonly job: ReadJob,
  ) {}

  choose(): Choice {
    const { selection, cursor } = this.job;
    if (selection.length > 0) {
      return this.bySelection();
    }
    const near = cursor === undefined ? undefined : this.byCursor(cursor);
    return near ? { lists: this.withKeysBehind([near]), passedOver: [] } : this.inWholeText();
  }

  /** How many of its entries are selected. */
  private readonly sizeOf = (list: Group): number => {
    const size =
      this.sizes.get(list) ??
      elementsOf(list).filter((element) => isSelected(this.job, spanOfAll(element))).length;
    this.sizes.set(list, size);
    return size;
  };

  private totalOf(lists: Group[]): number {
    return lists.reduce((total, list) => total + this.sizeOf(list), 0);
  }

  private withKeysBehind(lists: Group[]): Group[] {
    const chains = this.implied.filter(({ origin }) => origin === 'comparisons');
    const chainSpans = mergeSpans(chains);
    return lists.flatMap((list) => {
      const hasChains = list.role === 'cases' && overlapsAny(chainSpans, list);
      const inner = hasChains ? listsWithin(list, chains) : [];
      const behind = listsBehind(list, inner.length > 0 ? [joinLists(inner)] : []);
      return behind.some(this.sizeOf) ? behind.filter(this.sizeOf) : [list];
    });
  }

  /** What a chain of comparisons does in its branches is no list beside it. */
  private withoutBranches(lists: ImpliedList[]): ImpliedList[] {
    const chains = lists.filter(({ origin }) => origin === 'comparisons');
    const chainSpans = mergeSpans(chains);
    const most = WEIGHT_OF_WRITTEN * this.totalOf(chains);
    const isBranch = (list: ImpliedList): boolean =>
      !['comparisons', 'split'].includes(list.origin) &&
      overlapsAny(chainSpans, list) &&
      this.sizeOf(list) <= most;
    const others = lists.filter((list) => !isBranch(list));
    const ofWords = others.filter(({ origin }) => origin !== 'numbers');
    return ofWords.length > 0 ? ofWords : others;
  }

  /** A list within an entry of another is that entry's value. */
  private outermost(written: Group[], implied: ImpliedList[]): [Group[], ImpliedList[]] {
    const claimed = claimsOf(
      implied.filter((list) => this.sizeOf(list) > 1 || list.origin === 'split'),
    );
    const strings = mergeSpans(implied.filter(({ origin }) => origin === 'split'));
    // In `(words("a b".split()), Keyword)` the tuple only carries the list.
    const carriesString = (list: Group): boolean =>
      overlapsAny(strings, list) && !this.written.startsWithKeys(list);
    const free = written.filter((list) => !isWithinAny(claimed, list) && !carriesString(list));
    const firm = mergeSpans(free.filter((list) => this.sizeOf(list) > 1));
    const standsOutside = ({ claims }: ImpliedList): boolean =>
      2 * claims.filter((claim) => isWithinAny(firm, claim)).length < claims.length;
    const outside = this.withoutBranches(implied.filter(standsOutside));
    const inner = mergeSpans(outside);
    const isWrapper = (list: Group): boolean => this.sizeOf(list) <= 1 && overlapsAny(inner, list);
    return [free.filter((list) => !isWrapper(list)), outside];
  }

  private bySelection(): Choice {
    const selected = this.withKeysBehind(this.written.listsSelected(this.job.selection));
    const keyed = selected.filter((list) => this.written.givesKeys(list) && this.sizeOf(list) > 0);
    const hasRows = this.implied.some((list) => list.origin === 'rows' && this.sizeOf(list) > 1);
    const hasList = hasRows || this.totalOf(keyed) > 1;
    const touched = this.implied.filter(
      (list) => this.sizeOf(list) > 0 && (list.origin !== 'words' || !hasList),
    );
    const several = touched.filter((list) => this.sizeOf(list) > 1 || list.origin === 'split');
    if (several.length === 0) {
      const lists = keyed.length > 0 || touched.length === 0 ? selected : touched.slice(-1);
      return { lists, passedOver: [] };
    }
    const [written, implied] = this.outermost(keyed, several);
    return this.largestKind(written, implied);
  }

  /** Lists of one kind are read together. Of several kinds, the one with the most entries is. */
  private largestKind(written: Group[], implied: ImpliedList[]): Choice {
    const byDescription = new Map<string, ImpliedList[]>();
    for (const list of implied.filter(({ origin }) => origin !== 'split')) {
      const name = `${list.description} ${list.preferredColumn}`;
      const alike = byDescription.get(name) ?? [];
      alike.push(list);
      byDescription.set(name, alike);
    }
    const stated = byStart([...written, ...implied.filter(({ origin }) => origin === 'split')]);
    const kinds = [stated, ...Array.from(byDescription.values(), (lists) => [joinLists(lists)])];
    const weightOf = (lists: Group[]): number =>
      this.totalOf(lists) * (lists === stated ? WEIGHT_OF_WRITTEN : 1);
    const [lists, ...others] = kinds.sort((first, second) => weightOf(second) - weightOf(first));
    return { lists, passedOver: others.flat() };
  }

  private byCursor(cursor: number): Group | undefined {
    const place = { start: cursor, end: cursor };
    const line = lineAround(this.job.source.text, cursor);
    const around = this.withoutBranches(
      this.implied.filter((list) => contains(list, place) || overlaps(list, line)),
    );
    const onLine = around.filter(({ claims }) => overlapsAny(claims, line));
    const implied = onLine.findLast(({ claims }) => isWithinAny(claims, place)) ?? onLine.at(0);
    const written = this.written.listNear(cursor);
    if (!written || !this.written.givesKeys(written)) {
      return implied ?? around.at(-1) ?? written;
    }
    return implied && this.isBetterThan(written, implied, place) ? implied : written;
  }

  private isBetterThan(written: Group, implied: ImpliedList, place: Span): boolean {
    if (isWithinAny(implied.claims, written)) {
      // The cursor may point at a list that is a value, but not at a tuple without brackets.
      const isValue = written.bracket !== '' && this.sizeOf(written) > 1;
      const holdsLabels = implied.origin === 'comparisons' && implied.role === 'pairs';
      return !contains(written, place) || !isValue || holdsLabels;
    }
    const [entry, ...others] = contains(written, implied) ? touchedBy(implied, written) : [];
    return entry !== undefined && others.length === 0 && contains(spanOfAll(entry), place);
  }

  /** A file's only list of literals is read without asking, but its rivals are named. */
  private besideOthers(only: Group, written: Group[], implied: ImpliedList[]): Choice {
    const lists = this.withKeysBehind([only]);
    const isRival = (list: ImpliedList): boolean =>
      !contains(only, list) && (list.origin === 'split' || this.sizeOf(list) > this.totalOf(lists));
    return {
      lists,
      passedOver: [...written.filter((list) => list !== only), ...implied.filter(isRival)],
    };
  }

  private inWholeText(): Choice {
    const all = this.written.allLists();
    const [written, implied] = this.outermost(all, this.implied);
    const plain = all.filter(({ role, isOfWords }) => role !== 'indexed' && !isOfWords);
    const isInClass = implied.some(({ origin }) => origin === 'members');
    if (
      plain.length === 1 &&
      (written.includes(plain[0]) || (isInClass && plain[0].bracket !== ''))
    ) {
      return this.besideOthers(plain[0], written, implied);
    }
    const stronger = implied.filter(({ origin }) => !WEAK_ORIGINS.includes(origin));
    const candidates = [[...written, ...stronger], this.written.listsWithOtherKeys(), implied];
    const lists = byStart(candidates.find(({ length }) => length > 0) ?? []);
    if (lists.length > 1) {
      throw severalLists(this.job.source, lists);
    }
    const isRival = (list: ImpliedList): boolean =>
      list !== lists[0] && this.sizeOf(list) > this.sizeOf(lists[0]);
    return lists.length > 0
      ? { lists: this.withKeysBehind(lists), passedOver: implied.filter(isRival) }
      : { lists: this.written.lastResort(), passedOver: [] };
  }
}

function listsWithin(list: Group, chains: ImpliedList[]): ImpliedList[] {
  const first = firstWhere(chains.length, (index) => chains[index].start >= list.start);
  const end = firstWhere(chains.length, (index) => chains[index].start >= list.end);
  return chains.slice(first, end).filter((chain) => contains(list, chain));
}
