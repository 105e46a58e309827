import { mergeSpans, spanOfAll, type Span } from '../../span';
import type { Dialect } from '../dialect';
import type { Element, Group, Role } from '../items';
import type { Sequence } from './sequences';

/** What the finders of lists are given. */
export interface Code {
  text: string;
  dialect: Dialect;
  /** The delimiter of the user's choice. */
  separator: string | undefined;
  sequences: Sequence[];
  functionAt(offset: number): number;
}

export type Origin =
  'split' | 'comparisons' | 'members' | 'rows' | 'words' | 'constants' | 'numbers';

/** A list that no brackets enclose: statements make it. */
export interface ImpliedList extends Group {
  origin: Origin;
  /** The statements that it accounts for, in order. */
  claims: Span[];
}

/** A statement, and the entries that it gives. */
export interface Statement extends Span {
  entries: Element[];
}

export interface ListKind extends Pick<
  Group,
  'description' | 'preferredColumn' | 'doubt' | 'remedy'
> {
  origin: Origin;
  role: Role;
}

export function impliedList(kind: ListKind, statements: Statement[]): ImpliedList {
  const elements = statements.flatMap(({ entries }) => entries);
  return {
    ...kind,
    ...spanOfAll(statements),
    kind: 'group',
    bracket: '',
    elements,
    claims: statements,
  };
}

/** Merged. A written list accounts for all that its brackets enclose. */
export function claimsOf(lists: (Group | ImpliedList)[]): Span[] {
  return mergeSpans(lists.flatMap((list): Span[] => ('claims' in list ? list.claims : [list])));
}

/** Those of one family in one function, in order. A statement within another is left out. */
export function runsOf<Member extends Statement & { family: string }>(
  members: Member[],
  { functionAt }: Code,
): Member[][] {
  const runs = new Map<string, Member[]>();
  for (const member of members.toSorted((first, second) => first.start - second.start)) {
    const name = `${functionAt(member.start)} ${member.family}`;
    const run = runs.get(name) ?? [];
    runs.set(name, run);
    if (member.start >= (run.at(-1)?.end ?? 0)) {
      run.push(member);
    }
  }
  return [...runs.values()];
}
