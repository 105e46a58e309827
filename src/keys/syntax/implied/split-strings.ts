// Strings that the code splits: on the spot, through a variable, or in a function of the same file.

import { firstWhere, spanOfAll, type Span } from '../../span';
import { withinTime } from '../../time-limit';
import { isBracketed, isWord, splitAt, type Element, type Item } from '../items';
import { joinedAt, type Joined } from '../joined-strings';
import { splitLiteral, type Splitting } from '../string-parts';
import {
  impliedList,
  type Code,
  type ImpliedList,
  type ListKind,
  type Statement,
} from './implied-list';
import { callsIn, FUNCTION_WORDS, isName } from './sequences';
import { splitCallsIn, WHITE_SPACE, type SplitCall } from './split-calls';

const SPLIT: ListKind = { origin: 'split', role: 'list', description: 'string that is split' };

/** As in `: &'static str =`. */
const LONGEST_TYPE = 6;
const SHELL_LOOP = /\bfor \w+ in \$\{?(\w+)/g;
const RAN_AWAY =
  'A pattern by which the code splits a string was stopped, because it ran too long.';
const NOT_WRITTEN = 'The string is joined with something that is not written here.';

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

/** Where the `=` of an assignment would stand: after the name, or after its type. */
function signAfter(items: Item[], name: number): number {
  const isTyped = isWord(items[name + 1], ':') && items[name + 2]?.kind !== 'string';
  const type = isTyped ? items.slice(name + 1, name + 1 + LONGEST_TYPE) : [];
  return (
    name +
    1 +
    Math.max(
      0,
      type.findIndex((item) => isWord(item, '=')),
    )
  );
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
      const sign = splitting ? signAfter(items, at) : at;
      const joined =
        splitting && isWord(items[sign], '=', ':=', ':', '+=') && joinedAt(items, sign + 1);
      if (joined) {
        const statement = statementOf(text, joined, splitting, spanOfAll([item, joined.literal]));
        const earlier = isWord(items[sign], '+=') ? latest.get(name) : undefined;
        const list = earlier ?? [];
        if (!earlier) {
          lists.push(list);
        }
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
      const isAssigned = isWord(items[at - 1], 'function') && isWord(items[at - 2], '=', ':');
      const distance = [isDeclared, isArrow, isAssigned].indexOf(true) + 1;
      const name = distance > 0 ? items[at - distance] : undefined;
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
function indirectCalls(code: Code, calls: SplitCall[]): SplitCall[] {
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
      const [subject] = args.elements;
      return splitting && subject ? [{ ...splitting, ...spanOfAll([name, args]), subject }] : [];
    }),
  );
}

/** `a + " " + b` has both split. */
function variablesIn(subject: Element): string[] {
  const [first] = subject;
  const items = isBracketed(first, '(') ? first.elements.flat() : subject;
  return splitAt(items, '+').flatMap((piece) => variableOf(piece) ?? []);
}

function splitStatements(code: Code, direct: SplitCall[], looped: string[]): Statement[][] {
  const calls = [...direct, ...indirectCalls(code, direct)];
  const byVariable = new Map(looped.map((name) => [name, WHITE_SPACE]));
  for (const call of calls.toReversed()) {
    variablesIn(call.subject).forEach((variable) => byVariable.set(variable, call));
  }
  const onTheSpot = calls.flatMap((call) => {
    const joined = joinedAt(call.subject, 0);
    return joined ? [[statementOf(code.text, joined, call, call)]] : [];
  });
  return [...onTheSpot, ...assignedStrings(code, byVariable)];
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
