// Trees and tables in brackets. A node stands before the brackets of its children, as in
// `30(20, 40)` and `30(20)(40)`, or inside its own with them, as in `[30 [20] [40]]` and `((20) 30 (40))`.
import type { Given, GivenNode } from '../../structures/core/given';
import type { Key } from '../../structures/core/key';
import { compareKeys } from '../../structures/core/order';
import { groupsIn, type Group, type Item, type Word } from './brackets';
import { onLine, ShapeError, TOMBSTONE, VACANT, type KeyReader } from './words';

/** A node as it is written. Each child is the run of items that spells it. */
interface WrittenNode {
  words: Word[];
  children: Item[][];
}

const isWord = (item: Item): item is Word => item.kind === 'word';

function isPlain(item: Item, pattern: RegExp): boolean {
  return isWord(item) && !item.isQuoted && pattern.test(item.text);
}

function keyOf(word: Word, readKey: KeyReader): Key {
  return onLine(word.lineOffset, () => readKey(word.text));
}

/** Without commas, a child ends where a key follows that no bar joins to it. */
function childrenIn({ fields }: Group): Item[][] {
  if (fields.length > 1) {
    return fields;
  }
  const children: Item[][] = [];
  for (const item of fields[0]) {
    const continues = isWord(item) ? item.isJoined : item.opening === '(';
    if (continues && children.length > 0) {
      children[children.length - 1].push(item);
    } else {
      children.push([item]);
    }
  }
  return children;
}

function isKey(item: Item): item is Word {
  return isWord(item) && !isPlain(item, VACANT);
}

function nodeInside({ fields }: Group): WrittenNode {
  const items = fields.flat();
  return {
    words: items.filter(isKey),
    children: items.filter((item) => !isKey(item)).map((item) => [item]),
  };
}

/** In a binary tree, leaves need no brackets. The order of keys tells `(2 1 3)` from `(1 2 3)`. */
function withBareLeaves(group: Group, readKey: KeyReader): WrittenNode | undefined {
  const items = group.fields.flat();
  if (items.length !== 3 || items.filter(isKey).length < 2) {
    return undefined;
  }
  const [first, middle] = items;
  const isKeyFirst =
    isKey(first) &&
    (!isKey(middle) || compareKeys(keyOf(first, readKey), keyOf(middle, readKey)) > 0);
  const word = isKeyFirst ? first : middle;
  const children = items.filter((item) => item !== word).map((item) => [item]);
  return isKey(word) ? { words: [word], children } : undefined;
}

function nodeBeforeBrackets(items: Item[]): WrittenNode {
  const [first] = items;
  // The keys of a wide node may have brackets of their own: [25 50](…).
  const headLength = isWord(first) ? items.filter(isWord).length : 1;
  const words = isWord(first) ? items.slice(0, headLength) : first.fields.flat();
  const groups = items.slice(headLength).filter((item) => item.kind === 'group');
  if (!words.every(isWord) || headLength + groups.length < items.length) {
    throw new ShapeError(
      first.lineOffset,
      'Two nodes stand side by side here. Put a comma between children, and write one root.',
    );
  }
  const children =
    groups.length === 1 ? childrenIn(groups[0]) : groups.map(({ fields }) => fields.flat());
  return { words, children };
}

function writtenNode(items: Item[], isBinary: boolean, readKey: KeyReader): WrittenNode {
  const [first] = items;
  if (items.length === 0 || (items.length === 1 && isPlain(first, VACANT))) {
    return { words: [], children: [] };
  }
  if (items.length > 1 || isWord(first)) {
    return nodeBeforeBrackets(items);
  }
  return (isBinary && withBareLeaves(first, readKey)) || nodeInside(first);
}

/** An only child goes to the side where a search tree has it. */
function placeOnlyChild({ keys, children }: GivenNode): void {
  const [child] = children;
  if (keys.length === 1 && children.length === 1 && child) {
    children.splice(compareKeys(child.keys[0], keys[0]) < 0 ? 1 : 0, 0, undefined);
  }
}

export function treeInBrackets(
  text: string,
  isBinary: boolean,
  readKey: KeyReader,
): GivenNode | undefined {
  const { fields, lineOffset } = groupsIn(text);
  if (fields.length > 1) {
    throw new ShapeError(lineOffset, 'A tree has one root. Write it as 30(20, 40).');
  }
  const top: GivenNode = { keys: [], children: [] };
  const waiting = [{ parent: top, items: fields[0] }];
  const nodes: GivenNode[] = [];
  for (const { parent, items } of waiting) {
    const { words, children } = writtenNode(items, isBinary, readKey);
    if (words.length === 0 && children.length > 0) {
      throw new ShapeError(items[0].lineOffset, 'These brackets have children, but no key.');
    }
    const note = words.find((word) => word.note !== undefined)?.note;
    const node = { keys: words.map((word) => keyOf(word, readKey)), children: [], note };
    parent.children.push(words.length === 0 ? undefined : node);
    nodes.push(node);
    children.forEach((child) => waiting.push({ parent: node, items: child }));
  }
  nodes.forEach(placeOnlyChild);
  return top.children[0];
}

/** `[13, ·, 23]` has a key or none in each cell, and `[[30], [], [50 20]]` has buckets. */
export function tableInBrackets(text: string, readKey: KeyReader): NonNullable<Given['buckets']> {
  const whole = groupsIn(text);
  const outermost = whole.fields.flat();
  const { fields } = outermost.length === 1 && !isWord(outermost[0]) ? outermost[0] : whole;
  const buckets = fields.length > 1 ? fields : fields[0].map((item) => [item]);
  return buckets.map((bucket) => {
    if (bucket.length === 1 && isPlain(bucket[0], TOMBSTONE)) {
      return 'tombstone';
    }
    const items = bucket.flatMap((item) => (isWord(item) ? [item] : item.fields.flat()));
    if (!items.every(isWord)) {
      throw new ShapeError(bucket[0].lineOffset, 'A bucket holds keys, and no further brackets.');
    }
    return items.filter((word) => !isPlain(word, VACANT)).map((word) => keyOf(word, readKey));
  });
}
