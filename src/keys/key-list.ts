import { vouchedDistinct } from '../structures/core/distinct-keys';
import { quoteKey, type IntegerKey, type Key, type KeyType } from '../structures/core/key';
import type { Doubt } from './doubts/doubt';
import type { EntryTexts } from './entry-texts';
import type { CodeRecord, Findings, Literal, Problem } from './findings';
import type { FormatName } from './choices';
import type { Reading } from './format';
import {
  areSheetIntegers,
  integerOfText,
  looksLikeInteger,
  whyNotAnInteger,
  withoutZeroFraction,
} from './key-text';
import { ListedKeys, NOT_A_KEY } from './listed-keys';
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

/** The distinct keys of a list, with where each stands in the text. */
export class KeyList {
  readonly type: KeyType;
  readonly problems: Problem[];
  readonly notes: string[];
  /** Why this reading may be wrong. */
  doubts: Doubt[] = [];
  readonly duplicateCount: number;
  /** The keys, not yet made into strings. An entry is one literal; several can be the same key. */
  readonly column: ListedKeys;

  private madeKeys: readonly Key[] | undefined;
  private entriesWithoutKey = 0;

  constructor(
    readonly source: Source,
    readonly format: FormatName,
    readonly reading: Reading,
    readonly findings: Findings,
    readonly chosenType: KeyType | undefined,
  ) {
    this.type = chosenType ?? inferType(findings);
    this.column = new ListedKeys(findings.texts, this.type, (entry) => this.admit(entry));
    this.duplicateCount = findings.count - this.entriesWithoutKey - this.size;
    this.problems = inOrder([...findings.problems, ...normalFormWarnings(this)]);
    this.notes = [...source.notes, ...findings.notes];
    if (
      source.text.includes('\ufffd') &&
      findings.texts.toArray().some((text) => text.includes('\ufffd'))
    ) {
      this.notes.push(
        'The text holds \ufffd, which stands for bytes that were read in the wrong encoding.',
      );
    }
  }

  get size(): number {
    return this.column.length;
  }

  /** It makes every string. For the count or for a few keys, ask `size` or the `column`. */
  get keys(): readonly Key[] {
    return (this.madeKeys ??= vouchedDistinct(
      Array.from({ length: this.size }, (_, position) => this.column.at(position)),
    ));
  }

  /** The keys in the order of the text, repeats included. */
  sequence(): Key[] {
    const positions = this.column.keyOfEntry.toArray().filter((position) => position !== NOT_A_KEY);
    return Array.from(positions, (position) => this.keys[position]);
  }

  /** The value of each key of `sequence()`. */
  sequenceOfValues(): (string | undefined)[] {
    return [...this.column.keyOfEntry.toArray()].flatMap((position, entry) =>
      position === NOT_A_KEY ? [] : [this.findings.valueAt(entry)],
    );
  }

  includes(key: Key): boolean {
    return this.column.positionOf(key) >= 0;
  }

  /** Among `keys`, or -1. */
  positionOf(key: Key): number {
    return this.column.positionOf(key);
  }

  /** Where the key first stands. */
  spanOf(key: Key): Span | undefined {
    const position = this.column.positionOf(key);
    // The keys of a running program have no text to stand in.
    return position < 0 || this.source.text === ''
      ? undefined
      : this.findings.spanAt(this.column.firstEntryOfKey.at(position));
  }

  /** The text that the list pairs with the key at `position`. */
  valueAt(position: number): string | undefined {
    return this.findings.valueAt(this.column.firstEntryOfKey.at(position));
  }

  recordAt(position: number): CodeRecord | undefined {
    return this.findings.records.get(this.column.firstEntryOfKey.at(position));
  }

  *duplicates(): Generator<Duplicate> {
    for (let entry = 0; this.duplicateCount > 0 && entry < this.column.keyOfEntry.length; entry++) {
      const position = this.column.keyOfEntry.at(entry);
      if (position !== NOT_A_KEY && this.column.firstEntryOfKey.at(position) !== entry) {
        const first = this.findings.spanAt(this.column.firstEntryOfKey.at(position));
        const hasOtherValue = this.findings.valueAt(entry) !== this.valueAt(position);
        yield {
          ...this.findings.spanAt(entry),
          key: this.column.at(position),
          first,
          hasOtherValue,
        };
      }
    }
  }

  /** The list's keys that touch `span`, in the order of the text. */
  *occurrencesIn(span: Span): Generator<KeyOccurrence> {
    const count = this.column.keyOfEntry.length;
    let entry = firstWhere(count, (candidate) => this.findings.spanAt(candidate).end >= span.start);
    for (; entry < count && this.findings.spanAt(entry).start <= span.end; entry++) {
      const position = this.column.keyOfEntry.at(entry);
      if (position !== NOT_A_KEY) {
        yield { ...this.findings.spanAt(entry), key: this.column.at(position) };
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

  private admit(entry: number): IntegerKey | boolean {
    const isOfType = this.takes(this.findings.kindAt(entry));
    const key = isOfType && (this.type === 'string' || (this.integerAt(entry) ?? false));
    if (key === false) {
      this.entriesWithoutKey++;
      this.findings.report(this.findings.spanAt(entry), this.whyNotAKey(entry));
    }
    return key;
  }

  private integerAt(entry: number): IntegerKey | undefined {
    const { texts } = this.findings;
    const plain = texts.plainIntegerAt(entry);
    return Number.isNaN(plain) ? integerIn(texts.at(entry)) : plain;
  }

  /** A string is taken as an integer, or the other way round, only if the user asked for it. */
  private takes(kind: Literal['kind']): boolean {
    return kind === 'bare' || kind === this.type || this.chosenType !== undefined;
  }

  private keyOf(kind: Literal['kind'], text: string): Key | undefined {
    if (!this.takes(kind)) {
      return undefined;
    }
    return this.type === 'string' ? text : integerIn(text);
  }

  private whyNotAKey(entry: number): string {
    const text = this.findings.texts.at(entry);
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
  return string === 0 && areIntegers(findings.texts) ? 'integer' : 'string';
}

function areIntegers(texts: EntryTexts): boolean {
  for (let entry = 0; entry < texts.count; entry++) {
    if (Number.isNaN(texts.plainIntegerAt(entry)) && !looksLikeInteger(texts.at(entry))) {
      const couldBeFromSheet = looksLikeInteger(withoutZeroFraction(texts.at(entry)));
      return couldBeFromSheet && areSheetIntegers(texts.toArray());
    }
  }
  return true;
}

function integerIn(text: string): IntegerKey | undefined {
  return integerOfText(text) ?? integerOfText(withoutZeroFraction(text));
}
