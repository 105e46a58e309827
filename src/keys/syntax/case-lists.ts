// Switches whose labels are not the keys: they only lead to them, or stand beside them.
import { mergeSpans, overlapsAny, spanOfAll } from '../span';
import { labelsOf } from './cases';
import { keyOfField } from './element';
import { elementsOf } from './entries';
import { isLiteral, isWord, stringsIn, type Element, type Group } from './items';

function labelTexts(list: Group): (string | undefined)[] {
  return labelsOf(list.elements).map((items) => {
    const label = keyOfField({ items }, '');
    return label.kind === 'string' ? label.text : undefined;
  });
}

/** Labels that are numbers, names or single characters. */
function hasNoWords(list: Group): boolean {
  return list.role === 'cases' && labelTexts(list).every((text) => (text ?? '').length <= 1);
}

export function hasLiteralLabels(list: Group): boolean {
  return labelsOf(list.elements).some((items) => isLiteral(keyOfField({ items }, '')));
}

function bodyOf(arm: Element): Element {
  const sign = arm.findIndex((item) => isWord(item, ':', '=>', '->'));
  return labelsOf([arm, []]).length > 0 ? arm.slice(sign + 1) : [];
}

/** The first string of each arm, as in `case ADD: return "add";`. */
export function stringsOfArms(list: Group): Group {
  const elements = list.elements.flatMap((arm) => {
    const [first] = stringsIn(bodyOf(arm));
    return first ? [[first]] : [];
  });
  return { ...list, role: 'list', description: 'strings of the cases', elements };
}

function innerSwitches(group: Group): Group[] {
  return group.elements.flat().flatMap((item) => {
    if (item.kind !== 'group') {
      return [];
    }
    return item.role === 'cases' && !hasNoWords(item) ? [item] : innerSwitches(item);
  });
}

/**
 * A switch on a length or a first letter only leads to the keys. These are the lists in its arms,
 * or none if most arms have no such list.
 */
export function listsBehind(list: Group, chains: Group[]): Group[] {
  if (!hasNoWords(list) || !hasLiteralLabels(list)) {
    return [];
  }
  const switches = innerSwitches(list);
  const inner = switches.length > 0 ? switches : chains;
  const keys = mergeSpans(inner.flatMap(elementsOf).map(spanOfAll));
  const arms = list.elements.filter((arm) => bodyOf(arm).length > 0);
  const leading = arms.filter((arm) => overlapsAny(keys, spanOfAll(arm)));
  return 2 * leading.length >= arms.length && leading.length > 0 ? inner : [];
}
