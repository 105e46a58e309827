// Literals that belong to no list.
import type { Literal } from '../findings';
import { isSelected, type ReadJob } from '../format';
import { contains, firstWhere, spanOfAll } from '../span';
import { keyOfField } from './element';
import { isLiteral, isWord, type Element, type Group, type Item } from './items';

/** Where there is no list, as in a row of `add("a")` calls, the literals themselves are the keys. */
export function readLooseLiterals(root: Group, job: ReadJob): void {
  const tokens = [...literalsOf(root)].filter((token) => isSelected(job, token));
  const hasStrings = tokens.some((token) => token.kind === 'string');
  if (tokens.length > 0) {
    job.findings.notes.push(
      `There is no list here, so the ${hasStrings ? 'strings' : 'integers'} that stand here are the keys.`,
    );
  }
  for (const token of tokens) {
    if (token.kind === 'bad') {
      job.findings.report(token, token.reason);
    } else if (isLiteral(token) && (token.kind === 'string' || !hasStrings)) {
      job.findings.add(token);
    }
  }
}

function* literalsOf(group: Group): Generator<Item> {
  // In `put("key", "value")` only the first argument is a key.
  const startsWithLiteral = group.role === 'fields' && isLiteral(group.elements[0]?.[0]);
  for (const element of startsWithLiteral ? group.elements.slice(0, 1) : group.elements) {
    for (const [position, item] of element.entries()) {
      if (item.kind === 'group') {
        yield* literalsOf(item);
      } else if (item.kind === 'bad' || isLiteral(item)) {
        yield withSign(element, position);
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
