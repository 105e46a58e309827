// Checks the lists that were read against the text that they left unused.
import { quoteKey } from '../../structures/core/key';
import { countOf } from '../../structures/core/wording';
import type { Alternative } from '../doubts/doubt';
import type { Literal } from '../findings';
import { isSelected, type ReadJob } from '../format';
import { lineAround, wholeLines } from '../lines';
import { commonest } from '../sample';
import { isWithinAny, spanOfAll, type Span } from '../span';
import type { Choice } from './code-choice';
import { claimsOf, type ImpliedList } from './implied/implied-list';
import { stringsIn, type Group } from './items';

export const ALL_STRINGS: Alternative[] = [{ pattern: '"([^"]+)"' }, { pattern: "'([^']+)'" }];
const MOST_LISTS_OFFERED = 3;
const LONGEST_OPTION = 80;

function largestOf(lists: Group[]): Group[] {
  return lists
    .toSorted((first, second) => second.elements.length - first.elements.length)
    .slice(0, MOST_LISTS_OFFERED);
}

function linesOfLargest(lists: Group[], text: string): Alternative[] {
  return largestOf(lists).map((list) => ({ span: wholeLines(text, list) }));
}

export function suspectPassedOver(
  { passedOver }: Choice,
  { source, findings, selection }: ReadJob,
): void {
  const largest = largestOf(passedOver).at(0);
  if (largest) {
    const where = selection.length > 0 ? 'The selection' : 'The file';
    const message = `${where} holds another list, which is not read: ${largest.description}.`;
    findings.suspect(largest, message, ...linesOfLargest(passedOver, source.text));
  }
}

const JOINS_LISTS = /^[\s()]*(?:\+|\|)[\s(\w]*$/;

/** Several selections, and lists that the code itself joins, are together on purpose. */
export function suspectManyLists(
  { lists }: Choice,
  { source, selection, findings }: ReadJob,
): void {
  const standsApart = (list: Group, index: number): boolean =>
    index > 0 &&
    list.role !== 'cases' &&
    !JOINS_LISTS.test(source.text.slice(lists[index - 1].end, list.start));
  const second = selection.length === 1 ? lists.find(standsApart) : undefined;
  if (second) {
    const message = `The selection holds ${countOf(lists.length, 'list')}, which are read as one.`;
    findings.suspect(second, message, ...linesOfLargest(lists, source.text));
  }
}

/** A separator, a docstring and a keyword argument could not. */
function couldBeKey(text: string, { start, text: content }: Literal): boolean {
  const isDocstring = /^\w?(?:"""|''')/.test(text.slice(start, start + 4));
  const isOption = /[(,]\s*\w+=$/.test(text.slice(Math.max(0, start - LONGEST_OPTION), start));
  return /[\p{L}\p{N}]/u.test(content) && !isDocstring && !isOption;
}

/** One string before the list on its line is the name that the list is filed under. */
function unusedStrings(root: Group, lists: Group[], job: ReadJob): Literal[] {
  const { text } = job.source;
  const used = claimsOf(lists);
  const firstLine = lineAround(text, lists[0].start);
  const isUnused = (span: Span): boolean => isSelected(job, span) && !isWithinAny(used, span);
  const strings = [...stringsIn([root], isUnused)].filter((string) => couldBeKey(text, string));
  const labels = strings.filter(({ start }) => start >= firstLine.start && start < lists[0].start);
  return labels.length === 1 ? strings.filter((string) => string !== labels[0]) : strings;
}

export function suspectUnusedStrings(root: Group, { lists }: Choice, job: ReadJob): void {
  // What stands between comparisons or cases is what they lead to.
  const isChain = (list: Group | ImpliedList): boolean =>
    list.role === 'cases' || ('origin' in list && ['comparisons', 'numbers'].includes(list.origin));
  const unused =
    job.selection.length === 0 || lists.some(isChain) ? [] : unusedStrings(root, lists, job);
  if (unused.length > 0) {
    const others =
      unused.length > 1 ? ` and ${countOf(unused.length - 1, 'more string')} are` : ' is';
    const message = `${quoteKey(unused[0].text)}${others} selected, and not a part of the list.`;
    job.findings.suspect(unused[0], message, ...ALL_STRINGS);
  }
}

/** KEYWORD and CXX_KEYWORD make one table. KEYWORD and PUNCTUATOR may not. */
export function suspectMixedRows(list: Group, job: ReadJob): void {
  const names = list.elements
    .filter((element) => list.role === 'rows' && isSelected(job, spanOfAll(element)))
    .flatMap(([name]) => (name.kind === 'word' ? [name] : []));
  if (names.length === 0) {
    return;
  }
  const usual = commonest(names.map(({ text }) => text));
  const isAkin = (name: string): boolean =>
    name.includes(usual) || name.split('_').some((word) => word !== '' && usual.includes(word));
  const other = names.find(({ text }) => !isAkin(text) && !isAkin(text.toUpperCase()));
  if (other) {
    job.findings.suspect(other, `Rows of ${other.text} are read along with those of ${usual}.`, {
      pattern: String.raw`^\s*${usual.replaceAll('$', '\\$')}\s*\(\s*"?([^",)\s]+)`,
    });
  }
}
