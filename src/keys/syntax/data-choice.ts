// Which lists of a document the user means, where its reader has found them all.
import { isSelected, type ReadJob } from '../format';
import { lineAround } from '../lines';
import { contains, overlaps, overlapsAny, spanOfAll } from '../span';
import type { Choice } from './code-choice';
import type { Group } from './items';
import { outermostOf, severalLists } from './list-choice';

function lengthOf({ start, end }: Group): number {
  return end - start;
}

function innermostOf(lists: Group[]): Group[] {
  return lists.toSorted((first, second) => lengthOf(first) - lengthOf(second)).slice(0, 1);
}

/** The outermost of those with several entries, and any list of one that is like them. */
function likeliest(lists: Group[], sizeOf: (list: Group) => number): Group[] {
  const touched = lists.filter((list) => sizeOf(list) > 0);
  const several = outermostOf(touched.filter((list) => sizeOf(list) > 1));
  if (several.length === 0) {
    return leavesOf(touched);
  }
  const descriptions = new Set(several.map(({ description }) => description));
  const isBeside = (list: Group): boolean =>
    descriptions.has(list.description) && !overlapsAny(several, list);
  return outermostOf([...several, ...touched.filter(isBeside)]);
}

/** Those that hold no other. */
function leavesOf(lists: Group[]): Group[] {
  const sorted = lists.toSorted(
    (first, second) => first.start - second.start || second.end - first.end,
  );
  return outermostOf(
    sorted.filter((list, index) => (sorted[index + 1]?.start ?? Infinity) >= list.end),
  );
}

function bySelection(lists: Group[], job: ReadJob): Choice {
  const sizes = new Map(
    lists.map((list) => [
      list,
      list.elements.filter((entry) => isSelected(job, spanOfAll(entry))).length,
    ]),
  );
  const sizeOf = (list: Group): number => sizes.get(list) ?? 0;
  const likely = likeliest(lists, sizeOf);
  const largest = likely.toSorted((first, second) => sizeOf(second) - sizeOf(first)).at(0);
  const isAlike = (list: Group): boolean => list.description === largest?.description;
  return { lists: likely.filter(isAlike), passedOver: likely.filter((list) => !isAlike(list)) };
}

function byCursor(lists: Group[], text: string, cursor: number): Group[] {
  const line = lineAround(text, cursor);
  const place = { start: cursor, end: cursor };
  const near = lists.filter((list) => contains(list, place) || overlaps(list, line));
  const several = near.filter(({ elements }) => elements.length > 1);
  // The cells of a row are its fields, and not a list of their own.
  const tall = several.filter((list) => !contains(line, list));
  const around = several.filter((list) => contains(list, place) && list.bracket === '[');
  return innermostOf([around, tall, several].find(({ length }) => length > 0) ?? []);
}

export function chooseAmong(lists: Group[], job: ReadJob): Choice {
  const { source, selection, cursor } = job;
  if (selection.length > 0) {
    return bySelection(lists, job);
  }
  const near = cursor === undefined ? [] : byCursor(lists, source.text, cursor);
  const chosen = near.length > 0 ? near : likeliest(lists, ({ elements }) => elements.length);
  if (chosen.length > 1) {
    throw severalLists(source, chosen);
  }
  return { lists: chosen, passedOver: [] };
}
