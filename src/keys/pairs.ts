import { Findings, type Literal } from './findings';
import { KeyList } from './key-list';
import { endOfLine } from './lines';

const TWO_WORDS = /^(\S+?)(?:\s*(?:,|;|--|->)\s*|\s+)(\S+)$/d;
const QUOTED = /^(["'`])(.*)\1$/;
const ONE_WORD = /^[^\s,;]+$/;
const MOST_COUNTED_ELEMENTS = 1_000_000;

type Pair = [Literal, Literal];

/**
 * The same text as a list whose entries go two by two: a key with its value, the two words of a
 * line, or else each key with the next. An element that stands alone among pairs is its own partner.
 */
export function pairsOf(list: KeyList): KeyList {
  const pairs = writtenPairs(list);
  if (!pairs) {
    list.notes.push('The keys are taken two by two, as pairs.');
    return list;
  }
  const findings = new Findings(list.source);
  const count = leadingCount(pairs);
  if (count !== undefined) {
    const [first] = pairs.shift() as Pair;
    findings.notes.push(
      `The first line is taken as the number of elements: they are 0 to ${count - 1}.`,
    );
    const used = new Set(pairs.flat().map(({ text }) => text));
    for (let element = 0; element < count; element++) {
      const alone = { ...first, text: String(element) };
      if (!used.has(alone.text)) {
        pairs.push([alone, alone]);
      }
    }
  }
  pairs.flat().forEach((literal) => findings.add(literal));
  list.problems.forEach((problem) => findings.problems.push(problem));
  return new KeyList(list.source, list.format, list.reading, findings, list.chosenType);
}

/** Then a doubt that its keys look like rows of two columns says nothing. */
export function holdsPairs(list: KeyList): boolean {
  return writtenPairs(list) !== undefined;
}

function writtenPairs(list: KeyList): Pair[] | undefined {
  const found = Array.from({ length: list.findings.count }, (_, entry) => pairAt(list, entry));
  if (found.length > 0 && found.every((pair) => pair === undefined)) {
    return undefined;
  }
  const pairs = found.map((pair, entry) => pair ?? aloneAt(list, entry));
  return pairs.every((pair) => pair !== undefined) ? pairs : undefined;
}

function aloneAt({ findings }: KeyList, entry: number): Pair | undefined {
  const alone = {
    ...findings.spanAt(entry),
    kind: findings.kindAt(entry),
    text: findings.texts.at(entry),
  };
  return alone.kind !== 'bare' || ONE_WORD.test(alone.text) ? [alone, alone] : undefined;
}

/** Courses write N on a line before the pairs of 0 to N − 1. */
function leadingCount([head, ...rest]: Pair[]): number | undefined {
  const isAlone = ([first, second]: Pair): boolean => first === second;
  if (!head || !isAlone(head) || rest.some(isAlone)) {
    return undefined;
  }
  const numberOf = ({ text }: Literal): number =>
    /^(?:0|[1-9]\d*)$/.test(text) ? Number(text) : NaN;
  const count = numberOf(head[0]);
  const fits = rest.flat().every((literal) => numberOf(literal) < count);
  return fits && count <= MOST_COUNTED_ELEMENTS ? count : undefined;
}

function pairAt({ findings, source }: KeyList, entry: number): Pair | undefined {
  const text = findings.texts.at(entry);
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
