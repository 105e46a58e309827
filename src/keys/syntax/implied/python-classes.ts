// Python has no brackets around a class's members. Their indentation shows them.
import { isBracketed, isWord, type Item } from '../items';
import { indentationAt, startsLine } from './statement-ends';

interface OpenClass {
  head: Item;
  indentation: number;
  bodyIndentation?: number;
}

function isClassHead(items: Item[], at: number): boolean {
  const colon = at + (isBracketed(items[at + 2], '(') ? 3 : 2);
  return isWord(items[at], 'class') && isWord(items[colon], ':');
}

/** For each item that starts a statement directly within a class, the word `class` of that one. */
export function classesOfMembers(text: string, items: Item[]): Map<Item, Item> {
  const classes = new Map<Item, Item>();
  const open: OpenClass[] = [];
  items.forEach((item, at) => {
    const isHead = isClassHead(items, at);
    if ((open.length === 0 && !isHead) || !startsLine(text, items, at)) {
      return;
    }
    const indentation = indentationAt(text, item.start);
    while (indentation <= (open.at(-1)?.indentation ?? -1)) {
      open.pop();
    }
    const around = open.at(-1);
    if (around && indentation === (around.bodyIndentation ??= indentation)) {
      classes.set(item, around.head);
    }
    if (isHead) {
      open.push({ head: item, indentation });
    }
  });
  return classes;
}
