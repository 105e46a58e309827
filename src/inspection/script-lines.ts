// Cuts a script into statements. Each is a line, but for a tree or a table to start from.

export interface Statement {
  /** Counted from 1. */
  line: number;
  text: string;
  /** The text is the tree or table that follows the word `start`. */
  isShape: boolean;
}

const START = /^\s*start(?:\s+from\b)?(?![\w-]):?(.*)$/is;
const END_OF_SHAPE = /^\s*(?:end)?\s*$/i;

/** A shape is the rest of the line. After a bare `start`, it runs up to a blank line or `end`. */
export function* statementsOf(script: string): Generator<Statement> {
  const lines = script.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    const rest = START.exec(lines[index])?.[1].trim();
    if (rest !== '') {
      yield { line: index + 1, text: rest ?? lines[index], isShape: rest !== undefined };
      continue;
    }
    const first = ++index;
    while (index < lines.length && !END_OF_SHAPE.test(lines[index])) {
      index++;
    }
    const text = lines.slice(first, index).join('\n');
    yield { line: text === '' ? first : first + 1, text, isShape: true };
  }
}
