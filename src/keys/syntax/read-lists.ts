// From groups to keys: choose the lists, then read each.
import { quoteKey } from '../../structures/core/key';
import type { Literal } from '../findings';
import type { ReadJob, Reading } from '../format';
import type { Conventions } from './element';
import { isLiteral, type Group } from './items';
import { ListChooser } from './list-choice';
import { ListReader } from './list-reader';
import { literalIn, readLooseLiterals } from './loose-literals';

/** Reads source code: the selected lists, or the one that the cursor points to. */
export function readLists(root: Group, job: ReadJob, conventions: Conventions): Reading {
  const chooser = new ListChooser(root, job.source, conventions);
  if (job.selection.length > 0) {
    return readGroups(root, selectedLists(chooser, job), job, conventions);
  }
  const list = chooser.listWithoutSelection(job.cursor);
  const chosen = list && list !== root ? { start: list.start, end: list.end } : undefined;
  return { ...readGroups(root, list ? [list] : [], job, conventions), chosen };
}

/** Reads a data file: the selected lists, or else each document as a whole. */
export function readData(root: Group, job: ReadJob): Reading {
  const documents = root.elements.flat().filter((item) => item.kind === 'group');
  const lists =
    job.selection.length > 0
      ? selectedLists(new ListChooser(root, job.source, {}), job)
      : documents.map((document) => unwrapped(document, job));
  return readGroups(root, lists, job, {});
}

function selectedLists(chooser: ListChooser, job: ReadJob): Group[] {
  const lists = new Set(job.selection.flatMap((span) => chooser.listsSelectedBy(span)));
  // Keys must be found in the order of the text, so a list within a selected list is left to it.
  const sorted = [...lists].sort(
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

/** `{"keywords": […]}` is the array, not a set of one name. */
function unwrapped(document: Group, { findings }: ReadJob): Group {
  const [name, , value] = document.elements[0] ?? [];
  if (
    document.elements.length > 1 ||
    !isLiteral(name) ||
    value?.kind !== 'group' ||
    value.bracket !== '['
  ) {
    return document;
  }
  findings.notes.push(`The keys are taken from the list under ${quoteKey(name.text)}.`);
  return value;
}

function readGroups(root: Group, lists: Group[], job: ReadJob, conventions: Conventions): Reading {
  const literalAt = (offset: number): Literal | undefined => literalIn(root, offset);
  if (lists.length === 0) {
    readLooseLiterals(root, job);
    return { description: 'loose literals', foundNoList: true, literalAt };
  }
  const columns = lists.map((list) => new ListReader(list, job, conventions).read());
  return { description: lists[0].description, columns: columns[0], literalAt };
}
