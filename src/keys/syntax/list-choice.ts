// Which of a text's lists the user means.
import { SeveralListsError, type ListChoice, type ReadJob } from '../format';
import { lineAround } from '../lines';
import { contains, overlaps, spanOfAll, trimSpan, type Span } from '../span';
import { fieldsOf, keyOfField, recordGroupOf, type Conventions } from './element';
import { isLiteral, type Element, type Group } from './items';

/** A group that may be a list, and where it stands. */
interface Candidate {
  group: Group;
  /** The list of which this group is one record. */
  recordOf?: Group;
}

const ELEMENTS_TO_SAMPLE = 50;
const LONGEST_LABEL = 60;

export class ListChooser {
  constructor(
    private readonly root: Group,
    private readonly job: ReadJob,
    private readonly conventions: Conventions,
  ) {}

  /** The lists that one span of the selection is about. */
  listsSelectedBy(selected: Span): Group[] {
    const span = trimSpan(this.job.source.text, selected);
    const around = this.candidatesAround(span).findLast((candidate) =>
      this.isMeant(candidate, span),
    );
    if (!around) {
      return this.outermostLists(this.root, span);
    }
    // In `colours: ['red', 'green'],` the array is meant, not the one entry of the object around it.
    const touched = around.group.elements.filter((element) => overlaps(spanOfAll(element), span));
    const isOneEntry = touched.length === 1 && !contains(span, around.group);
    const inner =
      isOneEntry && !recordGroupOf(touched[0]) ? this.outermostLists(around.group, span) : [];
    return inner.length > 0 ? inner : [around.group];
  }

  /** The list around the cursor, one on its line, or the only one there is. */
  listWithoutSelection(): Group | undefined {
    const { cursor, source } = this.job;
    if (cursor !== undefined) {
      const around = this.candidatesAround({ start: cursor, end: cursor }).findLast(
        ({ group, recordOf }) => !recordOf && this.isList(group),
      );
      const nearby =
        around?.group ?? this.outermostLists(this.root, lineAround(source.text, cursor))[0];
      if (nearby) {
        return nearby;
      }
    }
    const lists = this.outermostLists(this.root, source.whole);
    if (lists.length > 1) {
      throw new SeveralListsError(
        source.name,
        lists.map((list) => this.choiceOf(list)),
      );
    }
    return lists[0];
  }

  /** A record, or a call's arguments, is meant only if several of its own fields are selected. */
  private isMeant({ group, recordOf }: Candidate, span: Span): boolean {
    if (!recordOf && group.role !== 'fields') {
      return this.isList(group);
    }
    const selected = group.elements.filter((element) => overlaps(spanOfAll(element), span));
    const isAllLiterals = selected.every(
      (element) => element.length === 1 && isLiteral(element[0]),
    );
    return selected.length > 1 && isAllLiterals && !(recordOf && contains(span, group));
  }

  /** From the outermost to the innermost. */
  private candidatesAround(span: Span): Candidate[] {
    const candidates: Candidate[] = [];
    let parent: Group | undefined = this.root;
    while (parent) {
      const isAround = (item: Element[number]): item is Group =>
        item.kind === 'group' && contains(item, span);
      const element: Element | undefined = parent.elements.find((items) => items.some(isAround));
      const group: Group | undefined = element?.find(isAround);
      if (element && group) {
        const isRecord = parent.role === 'list' && recordGroupOf(element) === group;
        const isInRecord = candidates.at(-1)?.recordOf && group.elements.length === 1;
        candidates.push({ group, recordOf: isRecord || isInRecord ? parent : undefined });
      }
      parent = group;
    }
    return candidates;
  }

  private outermostLists(parent: Group, span: Span): Group[] {
    const lists: Group[] = [];
    const visit = (group: Group): void => {
      for (const element of group.elements) {
        for (const item of element) {
          if (item.kind !== 'group' || !overlaps(item, span)) {
            continue;
          }
          if (this.isList(item) && !isOnlyAWrapper(item)) {
            lists.push(item);
          } else {
            visit(item);
          }
        }
      }
    };
    visit(parent);
    return lists;
  }

  /** A list is of interest if at least one of its elements is written as a literal. */
  private isList(group: Group): boolean {
    if (group.role === 'code' || group.role === 'fields') {
      return false;
    }
    const hasKey = (element: Element): boolean =>
      fieldsOf(element, group.role, this.conventions)
        .slice(0, recordGroupOf(element) || this.job.column ? undefined : 1)
        .some((field) => isLiteral(keyOfField(field, '')) || field.items[0]?.kind === 'bad');
    const { elements } = group;
    return (
      elements.slice(0, ELEMENTS_TO_SAMPLE).some(hasKey) ||
      elements.slice(-ELEMENTS_TO_SAMPLE).some(hasKey)
    );
  }

  private choiceOf(list: Group): ListChoice {
    const { text, lines } = this.job.source;
    const line = lineAround(text, list.start);
    const start = Math.max(line.start, list.start - LONGEST_LABEL);
    const label = text
      .slice(start, Math.min(line.end, start + LONGEST_LABEL))
      .replace(/\p{Cc}/gu, ' ');
    return {
      span: { start: list.start, end: list.end },
      lines: lines.describeLines(list),
      label: label.trim(),
    };
  }
}

/** The outer braces of C++'s `{{"a", "b"}}`, or parentheses around a list. */
function isOnlyAWrapper(group: Group): boolean {
  const inner = group.elements.length === 1 ? recordGroupOf(group.elements[0]) : undefined;
  if (!inner || inner.role === 'fields' || group.bracket === '[') {
    return false;
  }
  const kinds = new Set(inner.elements.map((element) => element[element.length - 1].kind));
  return group.bracket === '(' || (inner.elements.length > 1 && kinds.size === 1);
}
