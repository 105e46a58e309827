// JSON with comments and trailing commas, and JSON Lines.
import { printParseErrorCode, visit, type JSONVisitor } from 'jsonc-parser';
import type { ReadJob, Reading } from '../format';
import { withoutZeroFraction } from '../key-text';
import { linesOf } from '../lines';
import { isEmpty, textOf, trimSpan, type Span } from '../span';
import { GroupBuilder, type GroupKind } from '../syntax/group-builder';
import type { Token } from '../syntax/items';
import { readData } from '../syntax/read-lists';
import { describeJsonError } from './json-outline';

const ARRAY: GroupKind = { role: 'list', description: 'JSON array' };
const OBJECT: GroupKind = { role: 'list', description: 'names of a JSON object' };

const BROKEN_STRINGS: Record<string, string> = {
  UnexpectedEndOfString: 'This quote is never closed.',
  InvalidUnicode: 'This string has a broken \\u escape.',
  InvalidEscapeCharacter: 'This string has an escape that JSON does not know.',
  InvalidCharacter: 'This string holds a control character, which JSON does not allow.',
};

/** Feeds the parser's events to a group builder. */
class JsonVisitor implements JSONVisitor {
  private isAfterName = false;
  private brokenString: Span | undefined;

  constructor(
    private readonly job: ReadJob,
    private readonly builder: GroupBuilder,
    /** Where the parsed piece starts in the text. */
    private readonly base: number,
  ) {}

  onObjectBegin = (offset: number): void => this.open(OBJECT, '{', offset);
  onArrayBegin = (offset: number): void => this.open(ARRAY, '[', offset);
  onObjectEnd = (offset: number, length: number): void => this.close(offset + length);
  onArrayEnd = this.onObjectEnd;

  onObjectProperty = (name: string, offset: number, length: number): void => {
    this.builder.endElement();
    const token = this.tokenOf(name, offset, length);
    this.builder.add(token);
    this.builder.add({ kind: 'symbol', text: ':', start: token.end, end: token.end });
    this.isAfterName = true;
  };

  onLiteralValue = (value: unknown, offset: number, length: number): void => {
    this.startValue();
    this.builder.add(this.tokenOf(value, offset, length));
  };

  onError: JSONVisitor['onError'] = (code, offset, length) => {
    const span = this.spanAt(offset, length);
    const name = printParseErrorCode(code);
    const followsBrokenString = name === 'CommaExpected' && this.brokenString !== undefined;
    this.brokenString = name in BROKEN_STRINGS ? span : undefined;
    if (!followsBrokenString) {
      const words = describeJsonError(code);
      this.job.findings.report(span, BROKEN_STRINGS[name] ?? `This is not valid JSON: ${words}.`);
    }
  };

  private spanAt(offset: number, length: number): Span {
    return { start: this.base + offset, end: this.base + offset + length };
  }

  private tokenOf(value: unknown, offset: number, length: number): Token {
    const { start, end } = this.spanAt(offset, length);
    if (start === this.brokenString?.start) {
      return { kind: 'bad', start, end, reason: 'This string is broken.' };
    }
    if (typeof value === 'string') {
      return { kind: 'string', start, end, text: value };
    }
    // The parser's number is rounded, so the digits are taken from the text.
    const text = withoutZeroFraction(this.job.source.text.slice(start, end));
    return { kind: /^-?\d+$/.test(text) ? 'integer' : 'symbol', start, end, text };
  }

  private startValue(): void {
    if (!this.isAfterName) {
      this.builder.endElement();
    }
    this.isAfterName = false;
  }

  private open(kind: GroupKind, bracket: string, offset: number): void {
    this.startValue();
    this.builder.open(kind, bracket, this.base + offset);
  }

  private close(end: number): void {
    this.isAfterName = false;
    this.builder.close(this.base + end);
  }
}

function addJson(job: ReadJob, builder: GroupBuilder, span: Span): void {
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  visit(textOf(job.source.text, span), new JsonVisitor(job, builder, span.start), options);
}

export function readJson(job: ReadJob): Reading {
  const builder = new GroupBuilder(job.source);
  addJson(job, builder, job.source.whole);
  return readData(builder.finish(), job);
}

export function readJsonLines(job: ReadJob): Reading {
  const { text, whole } = job.source;
  const builder = new GroupBuilder(job.source);
  builder.open({ role: 'list', description: 'JSON Lines', holdsRecords: true }, '', 0);
  for (const line of linesOf(text, whole)) {
    if (!isEmpty(trimSpan(text, line))) {
      addJson(job, builder, line);
    }
  }
  return readData(builder.finish(), job);
}
