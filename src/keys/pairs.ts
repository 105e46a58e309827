import { Findings, type Literal } from './findings';
import { KeyList } from './key-list';
import { endOfLine } from './lines';

const TWO_WORDS = /^(\S+?)(?:\s*(?:,|;|--|->)\s*|\s+)(\S+)$/d;
const QUOTED = /^(["'`])(.*)\1$/;

/**
 * The same text as a list whose entries go two by two: a key with its value, the two words of a
 * line, or else each key with the next.
 */
export function pairsOf(list: KeyList): KeyList {
  const { source, findings: entries } = list;
  const pairs = entries.texts.map((_, entry) => pairAt(list, entry));
  if (!pairs.every((pair) => pair !== undefined)) {
    list.notes.push('The keys are taken two by two, as pairs.');
    return list;
  }
  const findings = new Findings(source);
  pairs.flat().forEach((literal) => findings.add(literal));
  list.problems.forEach((problem) => findings.problems.push(problem));
  return new KeyList(source, list.format, list.reading, findings, list.chosenType);
}

/** Then a doubt that its keys look like rows of two columns says nothing. */
export function holdsPairs(list: KeyList): boolean {
  return list.findings.texts.every((_, entry) => pairAt(list, entry) !== undefined);
}

function pairAt({ findings, source }: KeyList, entry: number): [Literal, Literal] | undefined {
  const text = findings.texts[entry];
  const span = findings.spanAt(entry);
  const kind = findings.kindAt(entry);
  const value = findings.valueAt(entry);
  if (value !== undefined) {
    const offset = source.text
      .slice(span.end, endOfLine(source.text, span.end, span.end + 100 + value.length))
      .indexOf(value);
    const place =
      offset < 0
        ? { start: span.end, end: span.end }
        : { start: span.end + offset, end: span.end + offset + value.length };
    const unquoted = QUOTED.exec(value)?.[2];
    return [
      { ...span, kind, text },
      { ...place, kind: unquoted === undefined ? 'bare' : 'string', text: unquoted ?? value },
    ];
  }
  const words =
    kind === 'bare' && span.end - span.start === text.length
      ? TWO_WORDS.exec(text)?.indices
      : undefined;
  const wordAt = ([start, end]: [number, number]): Literal => ({
    kind,
    start: span.start + start,
    end: span.start + end,
    text: text.slice(start, end),
  });
  return words?.[1] && words[2] ? [wordAt(words[1]), wordAt(words[2])] : undefined;
}
