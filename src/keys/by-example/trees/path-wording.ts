// A path in words.
import { quoted } from '../guess';
import type { Path, Step } from './path';
import { ARGUMENTS, ITEM } from './place';

const NOUNS = new Map([
  ['string', 'string'],
  ['number', 'number'],
  ['key', 'name'],
  ['value', 'value'],
  ['text', 'text'],
  ['attribute', 'value'],
  ['keyword', 'keyword'],
]);
/** Parents whose children have the user's own names as roles. */
const NAMING_PARENTS = new Set(['element', 'entry', 'bullet', 'section', 'file']);
const MOST_CLAUSES = 2;

function nounFor(type: string | undefined): string {
  return /identifier$|^word$/.test(type ?? '') ? 'name' : (NOUNS.get(type ?? '') ?? 'entry');
}

function clausesOf({ parentType, role, label, lastWord, position }: Step, below?: Step): string[] {
  const name = label ?? lastWord;
  if (NAMING_PARENTS.has(parentType) && role) {
    return [position ? `in ${quoted(role)} number ${position + 1}` : `in ${quoted(role)}`];
  }
  const clauses: string[] = [];
  if (position !== undefined && parentType !== ITEM) {
    clauses.push(`${parentType === ARGUMENTS ? 'as argument' : 'at position'} ${position + 1}`);
  }
  if (name !== undefined) {
    clauses.push(`${below?.parentType === ARGUMENTS ? 'of' : 'after'} ${quoted(name)}`);
  }
  return clauses;
}

/** "each string as argument 2 of “X”". */
export function describePath({ steps, isComplete }: Path, type: string | undefined): string {
  const clauses = steps.flatMap((step, index) => clausesOf(step, steps[index - 1]));
  const where = isComplete ? 'at the same level of one list or block' : 'in the same kind of place';
  return `each ${nounFor(type)} ${clauses.slice(0, MOST_CLAUSES).join(' ') || where}`;
}
