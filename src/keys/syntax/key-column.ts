// Which field of a list's entries holds the keys.
import { columnIndex } from '../columns';
import type { ReadJob } from '../format';
import { HALF, shareOf } from '../sample';
import { spanOfAll } from '../span';
import {
  fieldsOf,
  isBareName,
  keyOfField,
  recordGroupOf,
  type Conventions,
  type Field,
} from './element';
import { isLiteral, isMacroName, type Element, type Group } from './items';
import { MACRO_BODY } from './macros';

export interface KeyColumn {
  names: string[];
  current: number;
  /** Set if the entries name their fields. */
  name: string | undefined;
  /** A plain name in it is a key, as the macro's user turns it into a string. */
  takesNames: boolean;
}

const ENTRIES_TO_SAMPLE = 500;

function isKey(field: Field | undefined): boolean {
  return field !== undefined && isLiteral(keyOfField(field, ''));
}

function stringOf(field: Field | undefined): string | undefined {
  const key = field && keyOfField(field, '');
  return key?.kind === 'string' ? key.text : undefined;
}

/** Named fields may be missing from the first entry, and a later row may be longer. */
function namesOf(records: Field[][]): string[] {
  const first = records[0].map((field, index) => field.name ?? String(index + 1));
  const later = records.flat().flatMap(({ name }) => name ?? []);
  return records[0][0].name === undefined
    ? first
    : [...first, ...new Set(later.filter((name) => !first.includes(name)))];
}

function namesIn(records: Field[][], column: number): number {
  return shareOf(records, (fields) => fields[column] !== undefined && isBareName(fields[column]));
}

/** The first field, unless it is a literal in no entry, as in `{ OP_ADD, "add" }`. */
function defaultColumn(
  list: Group,
  entries: Element[],
  records: Field[][],
  conventions: Conventions,
): number {
  const startsWithKey = (entry: Element): boolean =>
    isKey(fieldsOf(entry, list.role, conventions)[0]);
  if (list.role === 'enum' || entries.some(startsWithKey)) {
    return 0;
  }
  const holdsStrings = (_: Field, column: number): boolean =>
    shareOf(records, (fields) => stringOf(fields[column]) !== undefined) > HALF;
  const ofStrings = records[0].findIndex(holdsStrings);
  const isRecord = recordGroupOf(entries[0]) !== undefined;
  const isNamed = isMacroList(list, entries, conventions) && namesIn(records, 0) > HALF;
  const ofLiterals = isRecord && !isNamed ? records[0].findIndex(isKey) : -1;
  const isFirstLiteral = list.role !== 'rows' && ofLiterals >= 0;
  return Math.max(0, isFirstLiteral || ofStrings < 0 ? ofLiterals : ofStrings);
}

function isMacroList(list: Group, entries: Element[], { hasCInitializers }: Conventions): boolean {
  const isCall = isMacroName(entries[0][0]) && recordGroupOf(entries[0]) !== undefined;
  return list.role === 'rows'
    ? !list.description.startsWith('calls')
    : isCall && hasCInitializers === true;
}

/** Skipping a field is a guess. It is a weak one if the strings read as descriptions. */
function remarkOnSkipped(
  entries: Element[],
  records: Field[][],
  column: number,
  job: ReadJob,
): void {
  job.findings.notes.push(`The entries start with no literal, so field ${column + 1} is the key.`);
  const areSentences =
    shareOf(records, (fields) => /\S \S/.test(stringOf(fields[column]) ?? '')) > HALF;
  const areNumbers = stringOf(records[0][column]) === undefined;
  if ((areSentences || areNumbers) && namesIn(records, 0) > HALF) {
    const message = `Field ${column + 1} is taken as the key, and the names before it could be meant.`;
    job.findings.suspect(spanOfAll(entries[0]), message, { column: '1' });
  }
}

export function chooseColumn(
  list: Group,
  entries: Element[],
  job: ReadJob,
  conventions: Conventions,
): KeyColumn {
  const records = entries
    .slice(0, ENTRIES_TO_SAMPLE)
    .map((entry) => fieldsOf(entry, list.role, conventions));
  const names = namesOf(records);
  const { preferredColumn: preferred, doubt, remedy } = list;
  const known = typeof preferred === 'string' ? names.indexOf(preferred) : (preferred ?? -1);
  const wanted =
    job.column && !names.includes(job.column)
      ? (list.aliases?.get(job.column) ?? job.column)
      : job.column;
  let current = wanted ? columnIndex(wanted, names) : known;
  if (current < 0) {
    current = defaultColumn(list, entries, records, conventions);
    if (current > 0) {
      remarkOnSkipped(entries, records, current, job);
    }
  }
  if (doubt !== undefined && job.column === undefined) {
    const others = names.filter((_, column) => column !== current).map((column) => ({ column }));
    job.findings.suspect(spanOfAll(entries[0]), doubt, ...(remedy ? [remedy] : []), ...others);
  }
  const isAsked = job.column !== undefined && names.length > 1;
  const isOfNames =
    list.description === MACRO_BODY && list.bracket !== '[' && namesIn(records, 0) === 1;
  const mayBeNames = isAsked || isOfNames || isMacroList(list, entries, conventions);
  const isNamed = current >= records[0].length || records[0][current].name !== undefined;
  return {
    names,
    current,
    name: isNamed ? names[current] : undefined,
    takesNames: mayBeNames && namesIn(records, current) > HALF,
  };
}
