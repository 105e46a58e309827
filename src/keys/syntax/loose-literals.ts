// Literals that belong to no list.
import type { Literal } from '../findings';
import { EMPTY_LIST, isSelected, NO_LIST, type ReadJob, type Reading } from '../format';
import { hasLineBreak } from '../lines';
import { contains, firstWhere, spanOfAll, trimSpan } from '../span';
import { keyOfField } from './element';
import { isLiteral, isWord, type Element, type Group, type Item } from './items';
import { isLaterPiece, joinedAt } from './joined-strings';
import { ALL_STRINGS } from './list-doubts';

const EMPTY_COLLECTION = /(?:^|[a-z_])(?:[sS]et|[lL]ist|[mM]ap|Vec|dict|Array)$/;
const LONGEST_INDENTATION = 80;

function hasEmptyList({ elements }: Group, job: ReadJob): boolean {
  return elements.some((element) =>
    element.some((item, at) => {
      if (item.kind !== 'group' || !isSelected(job, item)) {
        return false;
      }
      const maker = element[at - 1];
      const isMade =
        item.role === 'fields' && maker?.kind === 'word' && EMPTY_COLLECTION.test(maker.text);
      const isList = isMade || (item.role !== 'code' && item.role !== 'fields');
      return item.elements.length === 0 ? isList : hasEmptyList(item, job);
    }),
  );
}

function isNothingButLiterals(root: Group, job: ReadJob): boolean {
  return root.elements
    .flat()
    .every((item) => !isSelected(job, item) || isLiteral(item) || isWord(item, ';', '-'));
}

/** A string that is given a name may be a list that is split elsewhere. */
function isAssigned(text: string, { start }: Item): boolean {
  return /=[\s(]*$/.test(text.slice(Math.max(0, start - LONGEST_INDENTATION), start));
}

/** Literals amid other code may be keys if the user has pointed at them. */
function areMeant(tokens: Item[], { source, selection, cursor = -1 }: ReadJob): boolean {
  if (selection.length > 0) {
    return tokens.length > 1 || tokens.some(({ kind }) => kind !== 'integer');
  }
  const isMeant = (token: Item): boolean =>
    token.kind === 'string' &&
    (isAssigned(source.text, token) || contains(token, { start: cursor, end: cursor }));
  return tokens.length > 0 && tokens.every(isMeant);
}

/** Where there is no list, the literals themselves may be the keys. */
export function readWithoutList(root: Group, job: ReadJob): Omit<Reading, 'literalAt'> {
  const { source, selection, findings } = job;
  const all = [...literalsOf(root)].filter((token) => isSelected(job, token));
  const hasStrings = all.some((token) => token.kind === 'string');
  const tokens = all.filter((token) => !hasStrings || token.kind !== 'integer');
  if (!hasStrings && hasEmptyList(root, job)) {
    return EMPTY_LIST;
  }
  const selected = selection.length > 0 ? trimSpan(source.text, spanOfAll(selection)) : undefined;
  const around = selected && tokens.find((token) => contains(token, selected));
  if (around && selected && around.start < selected.start && hasLineBreak(source.text, around)) {
    return { ...NO_LIST, isEmbedded: true };
  }
  const isCertain = around !== undefined || isNothingButLiterals(root, job);
  for (const token of isCertain || areMeant(tokens, job) ? tokens : []) {
    if (token.kind === 'bad') {
      findings.report(token, token.reason);
    } else if (isLiteral(token)) {
      findings.add(token);
    }
  }
  if (!isCertain && findings.count > 0) {
    const message = `No list was found, so the ${hasStrings ? 'strings' : 'integers'} that stand here are taken as the keys.`;
    findings.suspect(
      findings.spanAt(0),
      message,
      ...(hasStrings ? ALL_STRINGS : [{ format: 'lines' as const }]),
    );
  }
  return { description: 'loose literals', foundNoList: true };
}

function* literalsOf(group: Group): Generator<Item> {
  // In `put("key", "value")` only the first argument is a key.
  const startsWithLiteral = group.role === 'fields' && isLiteral(group.elements[0]?.[0]);
  for (const element of startsWithLiteral ? group.elements.slice(0, 1) : group.elements) {
    for (const [position, item] of element.entries()) {
      if (item.kind === 'group') {
        yield* literalsOf(item);
      } else if ((item.kind === 'bad' || isLiteral(item)) && !isLaterPiece(element, position)) {
        yield joinedAt(element, position)?.literal ?? withSign(element, position);
      }
    }
  }
}

/** A minus sign belongs to the integer after it, unless it subtracts from something. */
function withSign(element: Element, position: number): Item {
  const [before, sign, item] = [element[position - 2], element[position - 1], element[position]];
  const isOperand =
    before !== undefined && before.kind !== 'symbol' && !isWord(before, 'return', 'case');
  const isNegated = item.kind === 'integer' && isWord(sign, '-') && !isOperand;
  return isNegated ? keyOfField({ items: [sign, item] }, '') : item;
}

export function literalIn(group: Group, offset: number): Literal | undefined {
  const { elements } = group;
  const element =
    elements[firstWhere(elements.length, (index) => spanOfAll(elements[index]).end > offset)];
  const position =
    element?.findIndex((item) => contains(item, { start: offset, end: offset + 1 })) ?? -1;
  if (position < 0) {
    return undefined;
  }
  const item = withSign(element, position);
  if (item.kind === 'group') {
    return literalIn(item, offset);
  }
  return isLiteral(item) ? item : undefined;
}
