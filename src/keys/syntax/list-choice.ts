// Which of a text's lists the user means.
import { SeveralListsError, type ListChoice } from '../format';
import { lineAround } from '../lines';
import type { Source } from '../source';
import { contains, firstWhere, overlaps, spanOfAll, trimSpan, type Span } from '../span';
import { stringsOfArms } from './case-lists';
import { fieldsOf, keyOfField, recordGroupOf, type Conventions } from './element';
import { elementsOf } from './entries';
import { isLiteral, isMacroName, type Element, type Group, type Item } from './items';

/** A group on the way from the whole text down to a place in it. */
interface Candidate {
  group: Group;
  /** It is one entry of the list around it, or the key of one. */
  isEntry: boolean;
}

type ListTest = (group: Group) => boolean;

const LONGEST_LABEL = 60;

export class ListChooser {
  private readonly verdicts = new Map<Group, boolean>();

  constructor(
    private readonly root: Group,
    private readonly source: Source,
    private readonly conventions: Conventions,
  ) {}

  hasAnyList(): boolean {
    return this.allLists().length > 0;
  }

  /** Of the groups that this chooser gives, whether the keys are written in it. */
  givesKeys(group: Group): boolean {
    return !isWrittenAsList(group) || this.hasKeys(group) || this.hasOtherKeys(group);
  }

  /** Whether any entry's first field is a literal. */
  startsWithKeys(list: Group): boolean {
    return elementsOf(list).some((element) =>
      isLiteral(keyOfField(fieldsOf(element, list.role, this.conventions)[0], '')),
    );
  }

  /** A list without one literal is chosen last, and only so that its entries get reported. */
  listsSelected(selection: Span[]): Group[] {
    const lists = selection.flatMap((selected) => {
      const span = trimSpan(this.source.text, selected);
      const keyed = this.listsAt(span, this.hasKeys);
      return keyed.length > 0 ? keyed : this.listsAt(span, isWrittenAsList);
    });
    // Keys must be found in the order of the text, so a list within a selected list is left to it.
    return outermostOf([...new Set(lists)]);
  }

  /** The list around the cursor, or one on its line. */
  listNear(cursor: number): Group | undefined {
    const around = this.candidatesAround({ start: cursor, end: cursor });
    const innermost = (isList: ListTest): Group | undefined =>
      around.findLast(({ group, isEntry }) => !isEntry && isList(group))?.group;
    const line = lineAround(this.source.text, cursor);
    return (
      innermost(this.hasKeys) ??
      innermost(isWrittenAsList) ??
      outermostLists(this.root, line, this.hasKeys).at(0) ??
      outermostLists(this.root, line, this.hasOtherKeys).at(0)
    );
  }

  allLists(): Group[] {
    return outermostLists(this.root, this.source.whole, this.hasKeys);
  }

  listsWithOtherKeys(): Group[] {
    return outermostLists(this.root, this.source.whole, this.hasOtherKeys);
  }

  /** The text itself if it is a row of literals, or else a list whose entries will be reported. */
  lastResort(): Group[] {
    const { root, source } = this;
    return isRowOfLiterals(root.elements)
      ? [root]
      : outermostLists(root, source.whole, isWrittenAsList).slice(0, 1);
  }

  private listsAt(span: Span, isList: ListTest): Group[] {
    const isMeant = ({ group, isEntry }: Candidate): boolean => {
      const isPlainList = !isEntry && group.role !== 'fields' && group.role !== 'code';
      // A record, or a call's arguments, is meant only if several of its own literals are selected.
      return isPlainList
        ? isList(group)
        : !(isEntry && contains(span, group)) && isRowOfLiterals(touchedBy(span, group), isEntry);
    };
    const around = [{ group: this.root, isEntry: false }, ...this.candidatesAround(span)].findLast(
      isMeant,
    )?.group;
    if (!around) {
      return outermostLists(this.root, span, isList);
    }
    // In `colours: ['red', 'green'],` the array is meant, not the one entry of the object around it.
    const touched = touchedBy(span, around);
    const isOnePair = touched.length === 1 && !contains(span, around) && !recordGroupOf(touched[0]);
    const holdsList = (list: Group): boolean =>
      isList(list) && list.elements.length > 1 && !isRecord(list);
    const inner = isOnePair ? outermostLists(around, span, holdsList) : [];
    return inner.length > 0 ? inner : [around];
  }

  /** From the outermost to the innermost. */
  private candidatesAround(span: Span): Candidate[] {
    const candidates: Candidate[] = [];
    const isAround = (item: Item): item is Group => item.kind === 'group' && contains(item, span);
    for (let parent = this.root; ;) {
      const element = touchedBy({ start: span.start - 1, end: span.end + 1 }, parent).find(
        (items) => items.some(isAround),
      );
      const group = element?.find(isAround);
      if (!element || !group) {
        return candidates;
      }
      const isInKey = candidates.at(-1)?.isEntry && element === parent.elements[0];
      const isInList = isWrittenAsList(parent) && parent.role !== 'cases';
      const isEntry =
        (isInList || isInKey) && (recordGroupOf(element) === group || element[0] === group);
      candidates.push({ group, isEntry: isEntry ?? false });
      parent = group;
    }
  }

  /** A list is of interest if at least one of its keys is written as a literal. */
  private readonly hasKeys = (group: Group): boolean => {
    const hasKey = (element: Element): boolean =>
      fieldsOf(element, group.role, this.conventions)
        .slice(0, recordGroupOf(element) ? undefined : 1)
        .some((field) => isLiteral(keyOfField(field, '')) || field.items[0]?.kind === 'bad');
    const verdict =
      this.verdicts.get(group) ??
      (isWrittenAsList(group) && (group.role === 'rows' || elementsOf(group).some(hasKey)));
    this.verdicts.set(group, verdict);
    return verdict;
  };

  /** Its entries start with no literal, and have keys all the same. */
  private readonly hasOtherKeys = (group: Group): boolean => {
    if (!isWrittenAsList(group)) {
      return false;
    }
    const { hasCInitializers } = this.conventions;
    const hasKey = (element: Element): boolean =>
      (hasCInitializers === true && isMacroName(element[0]) && !!recordGroupOf(element)) ||
      fieldsOf(element, group.role, this.conventions).at(1)?.items[0]?.kind === 'string';
    const entries =
      group.role === 'cases' ? stringsOfArms(group).elements : group.elements.filter(hasKey);
    return entries.length > 1 && 2 * entries.length >= group.elements.length;
  };
}

function choiceOf({ text, lines }: Source, list: Group): ListChoice {
  const from = Math.max(0, list.start - LONGEST_LABEL);
  const near = text.slice(from, list.start + LONGEST_LABEL);
  const { start, end } = lineAround(near, list.start - from);
  const label = near
    .slice(start, end)
    .trim()
    .slice(0, LONGEST_LABEL)
    .replace(/\p{Cc}/gu, ' ');
  return { span: { start: list.start, end: list.end }, lines: lines.describeLines(list), label };
}

export function severalLists(source: Source, lists: Group[]): SeveralListsError {
  return new SeveralListsError(
    source.name,
    lists.map((list) => choiceOf(source, list)),
  );
}

/** In order, without those that lie within another. */
export function outermostOf(lists: Group[]): Group[] {
  const sorted = lists.toSorted(
    (first, second) => first.start - second.start || second.end - first.end,
  );
  const outermost: Group[] = [];
  for (const list of sorted) {
    if (list.start >= (outermost.at(-1)?.end ?? 0)) {
      outermost.push(list);
    }
  }
  return outermost;
}

export function touchedBy(span: Span, { elements }: Group): Element[] {
  const first = firstWhere(elements.length, (index) => spanOfAll(elements[index]).end > span.start);
  const end = firstWhere(elements.length, (index) => elements[index][0].start >= span.end);
  return elements.slice(first, end);
}

function outermostLists(parent: Group, span: Span, isList: ListTest): Group[] {
  return touchedBy(span, parent).flatMap((element) =>
    element.flatMap((item) => {
      if (item.kind !== 'group' || !overlaps(item, span)) {
        return [];
      }
      return isList(item) ? [item] : outermostLists(item, span, isList);
    }),
  );
}

/** `"a", "b", other`: all of them literals or, if not `strictly`, more than half. */
function isRowOfLiterals(elements: Element[], strictly = false): boolean {
  const literals = elements.filter((element) => isLiteral(keyOfField({ items: element }, '')));
  return (
    elements.length > 1 && literals.length > (strictly ? elements.length - 1 : elements.length / 2)
  );
}

/** Braces with names in them, as the value of a map's entry, describe that entry. */
function isRecord(group: Group): boolean {
  return group.bracket === '{' && group.elements.some((element) => element.length > 2);
}

function isWrittenAsList(group: Group): boolean {
  return (
    group.role !== 'code' &&
    group.role !== 'fields' &&
    group.elements.length > 0 &&
    !isOnlyAWrapper(group)
  );
}

/** The outer braces of C++'s `{{"a", "b"}}`, or the parentheses of `new Set([…])`. */
function isOnlyAWrapper(group: Group): boolean {
  const inner = group.elements.length === 1 ? recordGroupOf(group.elements[0]) : undefined;
  if (!inner || inner.role === 'fields' || group.bracket === '[' || group.holdsRecords) {
    return false;
  }
  const isUniform =
    new Set(inner.elements.map((element) => (element.length > 2 ? 'pair' : element.at(-1)?.kind)))
      .size === 1;
  return (
    group.bracket === '(' ||
    (inner.elements.length > 1 && isUniform && inner.elements[0].length <= 2)
  );
}
