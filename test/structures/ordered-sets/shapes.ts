// Trees as the tests of this folder write and read them.
import { Random } from '../../../src/structures/core/random';
import { range } from '../../support/keys';
import { treeText } from '../../support/observe';

export const pictureOf = (tree) => treeText(tree.layout()[0]);

/** What the layout shows, as a shape to adopt. A colour becomes the note. */
export function shapeOf(tree) {
  const [part] = tree.layout();
  const nodeOf = (number) => {
    const { cells, children, note } = part.nodeAt(number);
    return {
      keys: cells.map(({ key }) => key),
      children: children.map((child) => (child === undefined ? child : nodeOf(child))),
      note: note ?? cells[0]?.colour,
    };
  };
  return part.roots.length === 0 ? undefined : nodeOf(part.roots[0]);
}

/** Reads the notation of `treeText`, in which a node may also have a note: `(20:black 10:red -)`. */
export function given(text) {
  const words = text.match(/[()]|[^\s()]+/g);
  const nodeOf = (word) => {
    const [keys, note] = word.split(':');
    const keyOf = (key) => (/^\d+$/.test(key) ? Number(key) : key);
    return { keys: keys.split('|').map(keyOf), children: [], note };
  };
  const read = () => {
    const word = words.shift();
    if (word !== '(') {
      return word === '-' ? undefined : nodeOf(word);
    }
    const node = nodeOf(words.shift());
    while (words[0] !== ')') {
      node.children.push(read());
    }
    words.shift();
    return node;
  };
  return { tree: read() };
}

export function shuffledRange(count, seed = 1) {
  const random = new Random(seed);
  const keys = range(count);
  for (let last = count - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [keys[last], keys[other]] = [keys[other], keys[last]];
  }
  return keys;
}
