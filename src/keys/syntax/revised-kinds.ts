// Without a grammar, brackets are judged by what stands before them. What they hold may refute that.
import { ARRAY } from './group-kinds';
import { forEachGroup, isWord, type Element, type Group } from './items';

const STATEMENT_WORDS = 'for foreach if unless while return my our local var val let'.split(' ');

function isStatement([first, second]: Element): boolean {
  return (
    isWord(first, ...STATEMENT_WORDS) && second !== undefined && !isWord(second, ':', '=', '=>')
  );
}

/** An index is no row of strings. In `member ["a", "b"]` a function is given a list. */
function holdsStrings({ elements }: Group): boolean {
  return elements.length > 1 && elements.every(([item, next]) => item.kind === 'string' && !next);
}

export function reviseKinds(root: Group): void {
  forEachGroup(root, (group) => {
    if (group.role === 'object' && group.bracket === '{' && group.elements.some(isStatement)) {
      group.role = 'code';
    } else if (group.role === 'fields' && group.bracket === '[' && holdsStrings(group)) {
      Object.assign(group, ARRAY);
    }
  });
}
