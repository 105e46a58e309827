// Text to nested groups of words, without recursion: a given tree may be one long path.
import { ShapeError } from './words';

export interface Word {
  kind: 'word';
  text: string;
  isQuoted: boolean;
  /** What follows a colon, such as a colour. */
  note?: string;
  /** A bar joins it to the word before, as the next key of one node. */
  isJoined: boolean;
  lineOffset: number;
}

export interface Group {
  kind: 'group';
  opening: string;
  /** What the commas divide it into. */
  fields: Item[][];
  lineOffset: number;
}

export type Item = Word | Group;

const CLOSINGS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
/** Space, and then a mark, a word with its note, or what is neither. A colon may lead to a bracket. */
const TOKEN =
  /((?:\s|:(?=\s*[([{]))*)(?:([()[\]{},|])|("(?:[^"\\\n]|\\.)*"|[^\s()[\]{},|:"]+)(?::([\w.+-]+))?|(\S))/gy;

function wordOf(written: string, lineOffset: number): Pick<Word, 'text' | 'isQuoted'> {
  try {
    const isQuoted = written.startsWith('"');
    return { text: isQuoted ? (JSON.parse(written) as string) : written, isQuoted };
  } catch {
    throw new ShapeError(lineOffset, 'A quoted key must use the escapes of JSON.');
  }
}

/** The whole text, as a group without brackets. */
export function groupsIn(text: string): Group {
  const whole: Group = { kind: 'group', opening: '', fields: [[]], lineOffset: 0 };
  const open = [whole];
  let lineOffset = 0;
  let isJoined = false;
  for (const [, space, mark, written, note, stray] of text.matchAll(TOKEN)) {
    lineOffset += space.split('\n').length - 1;
    const { fields, opening } = open[open.length - 1];
    const items = fields[fields.length - 1];
    if (stray !== undefined) {
      const cause =
        stray === '"'
          ? 'This quote is not closed.'
          : 'A colon needs a key before it and a note after it.';
      throw new ShapeError(lineOffset, cause);
    } else if (written !== undefined) {
      items.push({ kind: 'word', ...wordOf(written, lineOffset), note, isJoined, lineOffset });
    } else if (mark === ',') {
      fields.push([]);
    } else if (mark in CLOSINGS) {
      const group: Group = { kind: 'group', opening: mark, fields: [[]], lineOffset };
      items.push(group);
      open.push(group);
    } else if (mark === CLOSINGS[opening]) {
      open.pop();
    } else if (mark !== '|') {
      const cause = opening ? `stands where ${CLOSINGS[opening]} must` : 'closes nothing';
      throw new ShapeError(lineOffset, `This ${mark} ${cause}.`);
    }
    isJoined = mark === '|';
  }
  const unclosed = open[open.length - 1];
  if (unclosed !== whole) {
    throw new ShapeError(unclosed.lineOffset, `A ${unclosed.opening} is not closed.`);
  }
  return whole;
}
