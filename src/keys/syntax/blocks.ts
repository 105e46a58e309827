// Without a grammar, braces are first taken for a collection. What they hold may show a block.
import { forEachGroup, isWord, type Element, type Group } from './items';

const STATEMENT_WORDS = 'for foreach if unless while return my our local var val let'.split(' ');

function isStatement([first, second]: Element): boolean {
  return (
    isWord(first, ...STATEMENT_WORDS) && second !== undefined && !isWord(second, ':', '=', '=>')
  );
}

export function markBlocks(root: Group): void {
  forEachGroup(root, (group) => {
    if (group.role === 'object' && group.bracket === '{' && group.elements.some(isStatement)) {
      group.role = 'code';
    }
  });
}
