// From groups to keys: choose the lists, then read each.
import { quoteKey } from '../../structures/core/key';
import type { Literal } from '../findings';
import { isSelected, NO_LIST, type ReadJob, type Reading } from '../format';
import { spanOfAll } from '../span';
import { hasLiteralLabels, stringsOfArms } from './case-lists';
import { CodeChooser, type Choice } from './code-choice';
import { chooseAmong } from './data-choice';
import type { Dialect } from './dialect';
import type { Conventions } from './element';
import { findImpliedLists } from './implied';
import { isLiteral, listOf, type Element, type Group } from './items';
import { ListChooser } from './list-choice';
import {
  suspectManyLists,
  suspectMixedRows,
  suspectPassedOver,
  suspectUnusedStrings,
} from './list-doubts';
import { ListReader } from './list-reader';
import { literalIn, readWithoutList } from './loose-literals';

/** Reads source code: the selected lists, or the one that the cursor points to. */
export function readLists(root: Group, job: ReadJob, dialect: Dialect): Reading {
  dialect.tidy?.(root);
  gatherRecords(root);
  const written = new ListChooser(root, job.source, dialect);
  const implied = findImpliedLists(root, job, dialect);
  const choice = new CodeChooser(written, implied, job).choose();
  const isPinned =
    job.selection.length === 0 && choice.lists.length > 0 && choice.lists[0] !== root;
  const reading = readTree(root, choice, job, { ...dialect, isCode: true });
  return isPinned ? { ...reading, chosen: spanOfAll(choice.lists) } : reading;
}

/** A file that is included within an initialiser holds the records, and not their brackets. */
function gatherRecords(root: Group): void {
  const isRecord = ([item, next]: Element): boolean =>
    item.kind === 'group' && item.bracket !== '' && !next;
  if (root.elements.length > 1 && root.elements.every(isRecord)) {
    root.elements = [[listOf('records', root.elements)]];
  }
}

/** Reads a data file: the selected lists, or else each document as a whole. */
export function readData(root: Group, job: ReadJob): Reading {
  const documents = root.elements.flat().filter((item) => item.kind === 'group');
  const selected =
    job.selection.length > 0
      ? new ListChooser(root, job.source, {}).listsSelected(job.selection)
      : documents;
  const wholes = new Set(documents);
  const lists = selected.map((list) => (wholes.has(list) ? unwrapped(list, job) : list));
  return readTree(root, { lists, passedOver: [] }, job, {});
}

/** Reads a document whose lists its reader has found, and whose values it has decoded. */
export function readAmong(candidates: Group[], job: ReadJob, conventions: Conventions): Reading {
  const choice = chooseAmong(candidates, job);
  const { lists } = choice;
  if (lists.length === 0) {
    return NO_LIST;
  }
  return {
    ...readChoice(choice, job, conventions),
    chosen: job.selection.length === 0 && candidates.length > 1 ? spanOfAll(lists) : undefined,
    literalAt: (offset: number) => lists.map((list) => literalIn(list, offset)).find(Boolean),
  };
}

/** `{"keywords": […]}` is the array, not a set of one name. */
function unwrapped(document: Group, job: ReadJob): Group {
  const [name, , value] = document.elements[0] ?? [];
  if (
    document.elements.length > 1 ||
    !isLiteral(name) ||
    value?.kind !== 'group' ||
    value.bracket !== '[' ||
    !isSelected(job, value)
  ) {
    return document;
  }
  job.findings.notes.push(`The keys are taken from the list under ${quoteKey(name.text)}.`);
  return value;
}

function readTree(root: Group, choice: Choice, job: ReadJob, conventions: Conventions): Reading {
  const literalAt = (offset: number): Literal | undefined => literalIn(root, offset);
  if (choice.lists.length === 0) {
    return { ...readWithoutList(root, job), literalAt };
  }
  const reading = readChoice(choice, job, conventions);
  suspectManyLists(choice, job);
  if (choice.passedOver.length === 0) {
    suspectUnusedStrings(root, choice, job);
  }
  const isEmptyHanded = job.findings.count === 0 && job.findings.suspicions.length > 0;
  return { ...reading, foundNoList: isEmptyHanded, literalAt };
}

type ListReading = Omit<Reading, 'literalAt'>;

function readChoice(choice: Choice, job: ReadJob, conventions: Conventions): ListReading {
  const [first] = choice.lists.map((list) =>
    list.role === 'cases' ? readCases(list, job, conventions) : readList(list, job, conventions),
  );
  suspectPassedOver(choice, job);
  return first;
}

function readList(list: Group, job: ReadJob, conventions: Conventions): ListReading {
  const columns = new ListReader(list, job, conventions).read();
  suspectMixedRows(list, job);
  return {
    description: list.description,
    columns,
    opening: list.start,
    isImplied: 'claims' in list,
  };
}

/** The labels are the first column, and the strings that they lead to are the second. */
function readCases(list: Group, job: ReadJob, conventions: Conventions): ListReading {
  const strings = stringsOfArms(list);
  const selected = strings.elements.filter(([string]) => isSelected(job, string));
  if (selected.length === 0) {
    return readList(list, job, conventions);
  }
  const readsStrings = job.column === undefined ? !hasLiteralLabels(list) : job.column === '2';
  const firstEntry = job.findings.count;
  const inner = readsStrings ? { ...job, column: undefined } : job;
  const { description } = readList(readsStrings ? strings : list, inner, conventions);
  const areNumbers =
    firstEntry < job.findings.count && job.findings.kindAt(firstEntry) === 'integer';
  if (areNumbers && job.column === undefined) {
    const message = 'The labels are only numbers, and the strings beside them are not read.';
    job.findings.suspect(job.findings.spanAt(firstEntry), message, { column: '2' });
  }
  return { description, columns: { names: ['1', '2'], current: Number(readsStrings) } };
}
