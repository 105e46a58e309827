// Rows of calls: `KEYWORD(auto, ALL)`, `put("a", 1);`, `table["a"] = 1;`, `.Case("a", 1)`.
import { spanOfAll } from '../../span';
import { keyOfField } from '../element';
import {
  isBracketed,
  isLiteral,
  isMacroName,
  isWord,
  splitAt,
  type Element,
  type Item,
  pairOf,
} from '../items';
import { MACRO_BODY } from '../macros';
import {
  impliedList,
  runsOf,
  type Code,
  type ImpliedList,
  type ListKind,
  type Statement,
} from './implied-list';
import {
  callsIn,
  isMemberSign,
  operandAt,
  spellingOf,
  type Call,
  type Sequence,
} from './sequences';
import { restOfStatement, startsLine } from './statement-ends';

interface Row extends Statement {
  family: string;
  kind: ListKind;
  /** How many rows like it make a list. */
  needs: number;
}

const MACRO_ROWS: ListKind = { origin: 'rows', role: 'rows', description: 'macro rows' };
const STRING_SWITCH: ListKind = {
  origin: 'comparisons',
  role: 'pairs',
  description: 'chain of cases',
};

/** Their strings are messages or files. */
const NO_KEYS =
  /print|^f?puts$|assert|^(?:require|import|include|log|debug|trace|info|warn(?:ing)?|p?error|fatal|panic|die|echo|format|write(?:l(?:ine|n))?)f?$|^(?:expect|check)_|_log$|^log_|(?:Error|Exception)$/i;
const CASE = /^Cases?(?:Lower)?$/;
const ROWS_OF_STRINGS = 2;
/** Any code calls a function with a number twice. */
const ROWS_OF_NUMBERS = 3;

function isStringArgument(argument: Element): boolean {
  return keyOfField({ items: argument }, '').kind === 'string';
}

/** `.Cases("a", "b", 1)` and `.Cases({"a", "b"}, 1)` give two entries, and `.Default(0)` none. */
function caseRow({ name, args }: Call): Row {
  const value = args.elements.at(-1) ?? [];
  const labels = args.elements
    .slice(0, -1)
    .flatMap((label) => (isBracketed(label[0], '{') ? label[0].elements : [label]));
  const entries = labels.map((label) => pairOf(keyOfField({ items: label }, ''), value));
  return { ...spanOfAll([name, args]), entries, family: 'Case', kind: STRING_SWITCH, needs: 1 };
}

/** A macro that stands as a statement of its own. In C no function can do without a semicolon. */
function isMacroRow({ text, dialect }: Code, items: Item[], { name, at, args }: Call): boolean {
  const before = items[at - 1];
  const standsAlone =
    before?.kind === 'group' ||
    isWord(before, ';') ||
    (startsLine(text, items, at) && !isWord(before, '='));
  const isBare = !isWord(items[at + 2], ';');
  const followsRow = isBracketed(before, '(') && isMacroName(items[at - 2]);
  const hasTwin =
    followsRow || isWord(items[at - 2], name.text) || isWord(items[at + 2], name.text);
  if (!standsAlone || args.elements.length === 0) {
    return false;
  }
  return isMacroName(name)
    ? isBare || !NO_KEYS.test(name.text)
    : isBare && hasTwin && dialect.hasCInitializers === true;
}

function callRow({ text }: Code, items: Item[], { name, at, args }: Call): Row | undefined {
  const hasString = args.elements.some(isStringArgument);
  if (NO_KEYS.test(name.text) || !(hasString || isLiteral(args.elements[0]?.[0]))) {
    return undefined;
  }
  const receiver = isMemberSign(items[at - 1]) ? items[at - 2] : undefined;
  // The first call of a chain has a receiver too, and belongs with the others.
  const isChained = receiver?.kind === 'group' || isWord(items[at + 3], name.text);
  const owner = receiver && !isChained ? `${spellingOf(text, [receiver])}.` : '';
  const family = owner + name.text;
  return {
    ...spanOfAll([name, args]),
    entries: [[name, args]],
    family,
    kind: { origin: 'rows', role: 'rows', description: `calls of ${family}` },
    needs: hasString ? ROWS_OF_STRINGS : ROWS_OF_NUMBERS,
  };
}

function rowsOfCalls(code: Code, { items }: Sequence): Row[] {
  const rows: Row[] = [];
  let lastMacro: { at: number; family: string } | undefined;
  for (const call of callsIn(items)) {
    const { name, at, args } = call;
    if (CASE.test(name.text) && isMemberSign(items[at - 1]) && args.elements.length > 1) {
      rows.push(caseRow(call));
    } else if (isMacroRow(code, items, call)) {
      // Rows of several macros that follow each other are one table.
      const distance = isWord(items[at - 1], ';') ? 3 : 2;
      const family = lastMacro?.at === at - distance ? lastMacro.family : name.text;
      lastMacro = { at, family };
      // Where the grammar could make nothing of the row, its commas are mere symbols.
      const elements = args.elements.flatMap((argument) => splitAt(argument, ','));
      const entries = [[name, { ...args, elements }]];
      rows.push({ ...spanOfAll([name, args]), entries, family, kind: MACRO_ROWS, needs: 2 });
    } else {
      rows.push(...[callRow(code, items, call) ?? []].flat());
    }
  }
  return rows;
}

function rowsOfAssignments({ text }: Code, { items }: Sequence): Row[] {
  return items.flatMap((index, at) => {
    if (!isBracketed(index, '[') || !isWord(items[at + 1], '=') || index.elements.length !== 1) {
      return [];
    }
    const key = keyOfField({ items: index.elements[0] }, '');
    const table = operandAt(items, at - 1, -1);
    const value = restOfStatement(text, items, at + 2);
    if (key.kind !== 'string' || table.length === 0 || value.length === 0) {
      return [];
    }
    const family = `${spellingOf(text, table)}[…]`;
    const kind: ListKind = {
      origin: 'rows',
      role: 'pairs',
      description: `assignments to ${family}`,
    };
    const span = spanOfAll([index, ...value]);
    return [{ ...span, entries: [pairOf(key, value)], family, kind, needs: ROWS_OF_STRINGS }];
  });
}

export function findCallRows(code: Code): ImpliedList[] {
  const rows = code.sequences
    // A call in the body of a macro is no row until that macro is used.
    .filter(
      ({ isInList, group }) =>
        !isInList && !(group.bracket === '' && group.description === MACRO_BODY),
    )
    .flatMap((sequence) => [...rowsOfCalls(code, sequence), ...rowsOfAssignments(code, sequence)]);
  return runsOf(rows, code)
    .filter((run) => run.some(({ needs }) => run.length >= needs))
    .map((run) => impliedList(run[0].kind, run));
}
