import { emptyArray } from '../structures/core/key-cells';
import type { Alternative, Suspicion } from './doubts/doubt';
import { EntryTexts } from './entry-texts';
import { IntegerList } from './integer-list';
import { MAX_KEY_BYTES, MAX_KEYS } from './limits';
import { tooManyKeys, type Source } from './source';
import type { Span } from './span';

/** `bare` text has no quotes to give it a type: the list as a whole decides. */
export type LiteralKind = 'string' | 'integer' | 'bare';

export interface Literal extends Span {
  kind: LiteralKind;
  /** Decoded. For an integer, its decimal digits. */
  text: string;
}

/** Something in the list that gives no key, or that deserves a second look. */
export interface Problem extends Span {
  message: string;
  /** It is only a warning: the key is in the list. */
  keepsKey?: boolean;
}

export interface RecordField {
  name?: string;
  /** As it is written. */
  text: string;
}

/** An entry of source code that has fields, with those beside its key. */
export interface CodeRecord extends Span {
  fields: RecordField[];
}

const KINDS: readonly LiteralKind[] = ['bare', 'string', 'integer'];
const BARE = KINDS.indexOf('bare');
const MAX_UTF8_BYTES_PER_UNIT = 3;

function couldBeTooLong(length: number): boolean {
  return length * MAX_UTF8_BYTES_PER_UNIT > MAX_KEY_BYTES;
}

/** What a reader found, in the order of the text. Columns keep ten million entries small. */
export class Findings {
  readonly texts: EntryTexts;
  problems: Problem[] = [];
  readonly notes: string[] = [];
  readonly suspicions: Suspicion[] = [];
  readonly countOfKind: Record<LiteralKind, number> = { string: 0, integer: 0, bare: 0 };

  /** By entry. */
  readonly records = new Map<number, CodeRecord>();

  private readonly kinds = new IntegerList();
  private values: (string | undefined)[] | undefined;

  constructor(readonly source: Source) {
    this.texts = new EntryTexts(source.text);
  }

  get count(): number {
    return this.texts.count;
  }

  /** `value` is the text that the list pairs with the key. */
  add(literal: Literal, value?: string): void {
    this.checkLimits(literal);
    if (value !== undefined || this.values) {
      this.values ??= emptyArray<string>(this.count);
      this.values.push(value);
    }
    this.texts.add(literal.text, literal);
    this.kinds.push(KINDS.indexOf(literal.kind));
    this.countOfKind[literal.kind]++;
  }

  /** As `add`, for bare text as it stands in the source. It makes no string. */
  addBare(start: number, end: number): void {
    if (this.values || this.count >= MAX_KEYS || couldBeTooLong(end - start)) {
      this.add({ kind: 'bare', start, end, text: this.source.text.slice(start, end) });
      return;
    }
    this.texts.addVerbatim(start, end);
    this.kinds.push(BARE);
    this.countOfKind.bare++;
  }

  report({ start, end }: Span, message: string): void {
    this.problems.push({ start, end, message });
  }

  /** The reading may be wrong. The alternatives are worth a try. */
  suspect({ start, end }: Span, message: string, ...alternatives: Alternative[]): void {
    this.suspicions.push({ start, end, message, alternatives });
  }

  kindAt(entry: number): LiteralKind {
    return KINDS[this.kinds.at(entry)];
  }

  spanAt(entry: number): Span {
    return this.texts.spanAt(entry);
  }

  valueAt(entry: number): string | undefined {
    return this.values?.[entry];
  }

  private checkLimits({ text, start }: Literal): void {
    if (this.count >= MAX_KEYS) {
      throw tooManyKeys(this.source, start);
    }
    if (couldBeTooLong(text.length) && Buffer.byteLength(text) > MAX_KEY_BYTES) {
      const limit = `${MAX_KEY_BYTES / 1024} KiB`;
      throw this.source.refusalAt(start, `This key is longer than the limit of ${limit}.`);
    }
  }
}
