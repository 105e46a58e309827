import { DistinctKeys } from '../structures/core/distinct-keys';
import { quoteKey, type Key, type KeyType } from '../structures/core/key';
import type { Doubt } from './doubts/doubt';
import type { CodeRecord, Findings, Literal, Problem } from './findings';
import type { FormatName } from './choices';
import type { Reading } from './format';
import { IntegerList } from './integer-list';
import {
  areSheetIntegers,
  integerOfText,
  looksLikeInteger,
  whyNotAnInteger,
  withoutZeroFraction,
} from './key-text';
import { normalFormWarnings } from './normal-forms';
import type { Source } from './source';
import { firstWhere, type Span } from './span';

export interface KeyOccurrence extends Span {
  key: Key;
}

export interface Duplicate extends KeyOccurrence {
  first: Span;
  hasOtherValue: boolean;
}

const NOT_A_KEY = -1;

/** The distinct keys of a list, with where each stands in the text. */
export class KeyList {
  readonly type: KeyType;
  readonly problems: Problem[];
  readonly notes: string[];
  /** Why this reading may be wrong. */
  doubts: Doubt[] = [];
  duplicateCount = 0;

  private readonly distinct: DistinctKeys;
  /** An entry is one literal in the text; several can be the same key. */
  private readonly keyOfEntry = new IntegerList();
  private readonly firstEntryOfKey = new IntegerList();

  constructor(
    readonly source: Source,
    readonly format: FormatName,
    readonly reading: Reading,
    readonly findings: Findings,
    readonly chosenType: KeyType | undefined,
  ) {
    this.type = chosenType ?? inferType(findings);
    this.distinct = new DistinctKeys(findings.texts.length);
    for (let entry = 0; entry < findings.texts.length; entry++) {
      this.keyOfEntry.push(this.admit(entry));
    }
    this.distinct.finish();
    this.problems = inOrder([...findings.problems, ...normalFormWarnings(this)]);
    this.notes = [...source.notes, ...findings.notes];
    if (source.text.includes('\ufffd') && findings.texts.some((text) => text.includes('\ufffd'))) {
      this.notes.push(
        'The text holds \ufffd, which stands for bytes that were read in the wrong encoding.',
      );
    }
  }

  get keys(): readonly Key[] {
    return this.distinct.keys;
  }

  /** The keys in the order of the text, repeats included. */
  sequence(): Key[] {
    const positions = this.keyOfEntry.toArray().filter((position) => position !== NOT_A_KEY);
    return Array.from(positions, (position) => this.keys[position]);
  }

  /** The value of each key of `sequence()`. */
  sequenceOfValues(): (string | undefined)[] {
    return this.findings.texts.flatMap((_, entry) =>
      this.keyOfEntry.at(entry) === NOT_A_KEY ? [] : [this.findings.valueAt(entry)],
    );
  }

  includes(key: Key): boolean {
    return this.distinct.positionOf(key) >= 0;
  }

  /** Among `keys`, or -1. */
  positionOf(key: Key): number {
    return this.distinct.positionOf(key);
  }

  /** Where the key first stands. */
  spanOf(key: Key): Span | undefined {
    const position = this.distinct.positionOf(key);
    // The keys of a running program have no text to stand in.
    return position < 0 || this.source.text === ''
      ? undefined
      : this.findings.spanAt(this.firstEntryOfKey.at(position));
  }

  /** The text that the list pairs with the key at `position`. */
  valueAt(position: number): string | undefined {
    return this.findings.valueAt(this.firstEntryOfKey.at(position));
  }

  recordAt(position: number): CodeRecord | undefined {
    return this.findings.records.get(this.firstEntryOfKey.at(position));
  }

  *duplicates(): Generator<Duplicate> {
    for (let entry = 0; this.duplicateCount > 0 && entry < this.keyOfEntry.length; entry++) {
      const position = this.keyOfEntry.at(entry);
      if (position !== NOT_A_KEY && this.firstEntryOfKey.at(position) !== entry) {
        const first = this.findings.spanAt(this.firstEntryOfKey.at(position));
        const hasOtherValue = this.findings.valueAt(entry) !== this.valueAt(position);
        yield { ...this.findings.spanAt(entry), key: this.keys[position], first, hasOtherValue };
      }
    }
  }

  /** The list's keys that touch `span`, in the order of the text. */
  *occurrencesIn(span: Span): Generator<KeyOccurrence> {
    const count = this.keyOfEntry.length;
    let entry = firstWhere(count, (candidate) => this.findings.spanAt(candidate).end >= span.start);
    for (; entry < count && this.findings.spanAt(entry).start <= span.end; entry++) {
      const position = this.keyOfEntry.at(entry);
      if (position !== NOT_A_KEY) {
        yield { ...this.findings.spanAt(entry), key: this.keys[position] };
      }
    }
  }

  /** A literal at `offset`, in the list or not, if it could be a key of the list's type. */
  literalAt(offset: number): KeyOccurrence | undefined {
    const literal = this.reading.literalAt(offset);
    const key = literal && this.keyOf(literal.kind, literal.text);
    return literal && key !== undefined
      ? { start: literal.start, end: literal.end, key }
      : undefined;
  }

  private admit(entry: number): number {
    const text = this.findings.texts[entry];
    const key = this.keyOf(this.findings.kindAt(entry), text);
    if (key === undefined) {
      this.findings.report(this.findings.spanAt(entry), this.whyNotAKey(entry));
      return NOT_A_KEY;
    }
    const earlier = this.distinct.add(key);
    if (earlier >= 0) {
      this.duplicateCount++;
      return earlier;
    }
    this.firstEntryOfKey.push(entry);
    return this.keys.length - 1;
  }

  /** A string is taken as an integer, or the other way round, only if the user asked for it. */
  private keyOf(kind: Literal['kind'], text: string): Key | undefined {
    if (kind !== 'bare' && kind !== this.type && !this.chosenType) {
      return undefined;
    }
    return this.type === 'string'
      ? text
      : (integerOfText(text) ?? integerOfText(withoutZeroFraction(text)));
  }

  private whyNotAKey(entry: number): string {
    const text = this.findings.texts[entry];
    if (this.type === 'string') {
      return `${text} is an integer, and this list holds strings.`;
    }
    return this.findings.kindAt(entry) === 'string' && !this.chosenType
      ? `${quoteKey(text)} is a string, and this list holds integers.`
      : whyNotAnInteger(text);
  }
}

/** Of several problems at one place, the first found is the cause of the others. */
function inOrder(problems: Problem[]): Problem[] {
  return problems
    .sort((first, second) => first.start - second.start)
    .filter((problem, position) => problem.start !== problems[position - 1]?.start);
}

function inferType(findings: Findings): KeyType {
  const { string, integer, bare } = findings.countOfKind;
  if (bare === 0) {
    return integer > string ? 'integer' : 'string';
  }
  const areIntegers = findings.texts.every(looksLikeInteger) || areSheetIntegers(findings.texts);
  return string === 0 && areIntegers ? 'integer' : 'string';
}
