import { binary, bracedSyntax, indented, type WordSyntax } from '../perfect-hash/word-syntax';
import { wrapItems, type Item, type Lines } from '../text';

const INDENT = '    ';
const BRACED = bracedSyntax('>>');

export function pythonTable(name: string, items: Iterable<Item>): Lines {
  return [`${name} = (`, wrapItems(items, INDENT), ')', ''];
}

/** Python's integers never overflow. A sum is only ever multiplied, which cuts it too. */
function cutToWord(value: string): string {
  return binary(value, '&', '0xffffffff');
}

export const PYTHON_WORDS: WordSyntax = {
  ...BRACED,
  helper: (name) => `_${name}`,
  local: (name) => name,
  table: (name, items) => ({
    definition: pythonTable(`_${name.toUpperCase()}`, items),
    at: (index) => `_${name.toUpperCase()}[${index}]`,
  }),
  define: (helper, parameters, body, result) => [
    ['', `def ${helper}(${parameters}) -> int:`],
    [indented([body, `return ${result}`], INDENT), ''],
  ],
  wordParameter: (name) => `${name}: int`,
  constant: (name, value) => `${name} = ${value}`,
  variable: (name, value) => `${name} = ${value}`,
  statement: (text) => text,
  block: (keyword, condition, body) => [`${keyword} ${condition}:`, indented(body, INDENT)],
  times: (first, second) => cutToWord(BRACED.times(first, second)),
  rotateLeft: (word, places) => cutToWord(BRACED.rotateLeft(word, places)),
  text: {
    parameters: 'data: bytes',
    length: 'len(data)',
    lengthAsWord: 'len(data)',
    declareOffset: 'at = 0',
    byteAt: (offset) => `data[${offset}]`,
    wordAt: (offset) => `int.from_bytes(data[${offset} : ${offset} + 4], "little")`,
  },
};
