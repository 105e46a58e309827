// Strings that the code splits: on the spot, through a variable, or in a function of the same file.
import type { Literal } from '../../findings';
import { firstWhere, spanOfAll, type Span } from '../../span';
import { withinTime } from '../../time-limit';
import { isWord, type Element, type Item } from '../items';
import { splitLiteral, type Splitting } from '../string-parts';
import {
  impliedList,
  type Code,
  type ImpliedList,
  type ListKind,
  type Statement,
} from './implied-list';
import { callsIn, FUNCTION_WORDS, isBracketed, isName } from './sequences';
import { splitCallsIn, WHITE_SPACE, type SplitCall } from './split-calls';

const SPLIT: ListKind = { origin: 'split', role: 'list', description: 'string that is split' };
const JOINERS = ['+', '.', '..'];
const SHELL_LOOP = /\bfor \w+ in \$\{?(\w+)/g;
const RAN_AWAY =
  'A pattern by which the code splits a string was stopped, because it ran too long.';
const NOT_WRITTEN = 'The string is joined with something that is not written here.';

interface Joined {
  literal: Literal;
  /** What it is further joined with. */
  unknown?: Item;
}

/** The strings from `from` on that are joined into one, within parentheses or not. */
function joinedAt(items: Item[], from: number): Joined | undefined {
  const first = items[from];
  if (isBracketed(first, '(') && first.elements.length === 1) {
    return joinedAt(first.elements[0], 0);
  }
  if (first?.kind !== 'string') {
    return undefined;
  }
  const literal = { ...first };
  let at = from + 1;
  for (; isWord(items[at], ...JOINERS); at += 2) {
    const piece = items[at + 1];
    if (piece?.kind !== 'string') {
      return { literal, unknown: isWord(items[at], '+') ? piece : undefined };
    }
    literal.text += piece.text;
    literal.end = piece.end;
  }
  return { literal };
}

function statementOf(text: string, joined: Joined, splitting: Splitting, span: Span): Statement {
  const entries: Element[] = splitLiteral(text, joined.literal, splitting).map((part) => [part]);
  if (joined.unknown) {
    const { start, end } = joined.unknown;
    entries.push([{ kind: 'bad', start, end, reason: NOT_WRITTEN }]);
  }
  return { start: span.start, end: Math.max(span.end, joined.unknown?.end ?? 0), entries };
}

function variableOf(subject: Element): string | undefined {
  const last = subject.at(-1);
  return isName(last) ? last.text.replace(/^\$/, '') : undefined;
}

/** For each variable that is split, its assignment with what is added to it afterwards. */
function assignedStrings(
  { text, sequences }: Code,
  splittings: Map<string, Splitting>,
): Statement[][] {
  return sequences.flatMap(({ items }) => {
    const lists: Statement[][] = [];
    const latest = new Map<string, Statement[]>();
    items.forEach((item, at) => {
      const name = variableOf([item]) ?? '';
      const splitting = splittings.get(name);
      const isTyped = isWord(items[at + 1], ':') && isWord(items[at + 3], '=');
      const sign = at + (isTyped ? 3 : 1);
      const joined =
        splitting && isWord(items[sign], '=', ':=', ':', '+=') && joinedAt(items, sign + 1);
      if (joined) {
        const statement = statementOf(text, joined, splitting, spanOfAll([item, joined.literal]));
        const earlier = isWord(items[sign], '+=') ? latest.get(name) : undefined;
        const list = earlier ?? lists[lists.push([]) - 1];
        list.push(statement);
        latest.set(name, list);
      }
    });
    return lists;
  });
}

interface FunctionHead {
  name: string;
  parameter: string | undefined;
  start: number;
}

function functionHeads({ sequences }: Code): FunctionHead[] {
  const heads = sequences.flatMap(({ items }) =>
    items.flatMap((parameters, at) => {
      const isDeclared = isWord(items[at - 2], ...FUNCTION_WORDS);
      const isArrow = isWord(items[at - 1], '=') && isWord(items[at + 1], '=>');
      const name = isDeclared || isArrow ? items[at - (isArrow ? 2 : 1)] : undefined;
      if (!isBracketed(parameters, '(') || !isName(name)) {
        return [];
      }
      const parameter = variableOf(parameters.elements[0]?.slice(0, 1) ?? []);
      return [{ name: name.text, parameter, start: parameters.start }];
    }),
  );
  return heads.sort((first, second) => first.start - second.start);
}

/** Calls such as `words("a b")`, where that function splits its first parameter. */
function passedStrings(code: Code, calls: SplitCall[]): Statement[][] {
  const heads = functionHeads(code);
  const splitters = new Map<string, Splitting>();
  for (const call of calls) {
    const head = heads[firstWhere(heads.length, (index) => heads[index].start > call.start) - 1];
    if (head?.parameter !== undefined && head.parameter === variableOf(call.subject)) {
      splitters.set(head.name, call);
    }
  }
  return code.sequences.flatMap(({ items }) =>
    callsIn(items).flatMap(({ name, args }) => {
      const splitting = splitters.get(name.text);
      const joined = splitting && joinedAt(args.elements[0] ?? [], 0);
      return joined ? [[statementOf(code.text, joined, splitting, spanOfAll([name, args]))]] : [];
    }),
  );
}

function splitStatements(code: Code, calls: SplitCall[], looped: string[]): Statement[][] {
  const byVariable = new Map(looped.map((name) => [name, WHITE_SPACE]));
  const direct = calls.flatMap((call) => {
    const joined = joinedAt(call.subject, 0);
    const variable = joined ? undefined : variableOf(call.subject);
    if (variable !== undefined && !byVariable.has(variable)) {
      byVariable.set(variable, call);
    }
    return joined ? [[statementOf(code.text, joined, call, call)]] : [];
  });
  return [...direct, ...assignedStrings(code, byVariable), ...passedStrings(code, calls)];
}

export function findSplitStrings(code: Code): ImpliedList[] {
  const calls = code.sequences.flatMap(({ items }) => splitCallsIn(code, items));
  const looped = Array.from(code.text.matchAll(SHELL_LOOP), ([, name]) => name);
  if (calls.length === 0 && looped.length === 0) {
    return [];
  }
  return withinTime(code.text, RAN_AWAY, () => splitStatements(code, calls, looped))
    .map((statements) => impliedList(SPLIT, statements))
    .filter(({ elements }) => elements.length > 1);
}
