// Checks a reading against its own keys, which the reader did not judge.
import { quoteKey } from '../../structures/core/key';
import { countOf } from '../../structures/core/wording';
import type { FormatName, ReadChoices } from '../choices';
import type { KeyList } from '../key-list';
import { looksLikeInteger, withoutZeroFraction } from '../key-text';
import { distinctShare, HALF, NEARLY_ALL, shareOf } from '../sample';
import type { Alternative } from './doubt';
import {
  COMMENT_SHAPES,
  LINE_SHAPES,
  SHAPES_IN_ANY_LIST,
  WORD_SHAPES,
  type KeyShape,
} from './key-shapes';

const KEYS_TO_SAMPLE = 2000;
/** It bounds the work of the patterns. */
const LONGEST_CHECKED = 200;
const ENTRIES_THAT_SHOW_A_HABIT = 4;
const LOSSES_AT_LEAST = 2;
const SHARE_OF_LOSSES = 0.25;

/** Where nothing marks the ends of a key, so that a reader can only guess them. */
const UNQUOTED_FORMATS: FormatName[] = ['lines', 'list', 'csv', 'tsv', 'markdown', 'hunspell'];

export function suspectKeys(list: KeyList, choices: ReadChoices): void {
  if (list.format === 'keyscope' || choices.pattern || list.findings.count === 0) {
    return;
  }
  const entries = sampleOfEntries(list);
  const texts = entries.map((entry) => list.findings.texts.at(entry).slice(0, LONGEST_CHECKED));
  // Keys of one shape often have another too, and the first says it best.
  for (const shape of list.type === 'string' ? shapesFor(list, choices) : []) {
    const found = shape.find(texts);
    if (found >= 0) {
      const message = `${quoteKey(texts[found])} ${shape.message}`;
      const alternatives = shape.alternatives(texts[found], list.format);
      list.findings.suspect(list.findings.spanAt(entries[found]), message, ...alternatives);
      break;
    }
  }
  if (choices.as === undefined) {
    suspectType(list);
  }
  if (choices.column === undefined) {
    suspectColumn(list, texts);
  }
  suspectLosses(list);
}

/** A few entries that give no key are just reported. Many show that the reader is astray. */
function suspectLosses(list: KeyList): void {
  const lost = list.problems.filter(({ keepsKey }) => !keepsKey);
  const least = Math.min(LOSSES_AT_LEAST, Math.max(1, list.size));
  if (lost.length >= least && lost.length > list.size * SHARE_OF_LOSSES) {
    const message = `With ${countOf(lost.length, 'problem')} to ${countOf(list.size, 'key')}, the list may be misread.`;
    list.findings.suspect(lost[0], message, ...otherColumns(list));
  }
}

/** The first entries, the last, and beyond them any that starts or goes on like no plain word. */
function sampleOfEntries({ type, findings: { texts } }: KeyList): number[] {
  const entries = Array.from(
    { length: Math.min(texts.count, KEYS_TO_SAMPLE) },
    (_, entry) => entry,
  );
  if (type === 'integer') {
    return entries;
  }
  for (const entry of texts.candidatesFor(
    texts.longest > LONGEST_CHECKED ? ANYTHING : MAY_BE_ODD,
  )) {
    if (
      entry >= KEYS_TO_SAMPLE &&
      isOdd(texts.at(entry)) &&
      entries.push(entry) === 2 * KEYS_TO_SAMPLE
    ) {
      break;
    }
  }
  return entries;
}

const ODD = /^[#;/%!<[=-]|[\t,;|]| .* /;
/** Finds in the whole text what `ODD` needs in a key. */
const MAY_BE_ODD = /(?<![\w.:/])[#/%!<[=-]|[\t,;| ]/g;
const ANYTHING = /[^]/g;

function isOdd(text: string): boolean {
  return text.length > LONGEST_CHECKED || ODD.test(text);
}

function shapesFor({ format, reading }: KeyList, { comment }: ReadChoices): KeyShape[] {
  const isPlain = UNQUOTED_FORMATS.includes(format);
  return [
    ...(isPlain && comment === undefined ? COMMENT_SHAPES : []),
    ...(format === 'lines' && reading.description !== 'selected keys' ? LINE_SHAPES : []),
    ...(isPlain ? WORD_SHAPES : []),
    ...SHAPES_IN_ANY_LIST,
  ];
}

/** Numbers that stayed text: through a spreadsheet's fraction, or one entry that is no number. */
function suspectType({ type, findings }: KeyList): void {
  const { texts, countOfKind } = findings;
  if (type === 'integer' || countOfKind.string > 0) {
    return;
  }
  const sample = texts.toArray(KEYS_TO_SAMPLE);
  const isWhole = (text: string): boolean => looksLikeInteger(withoutZeroFraction(text));
  const asIntegers: Alternative = { as: 'integer' };
  if (sample.every(isWhole) && !sample.every(looksLikeInteger)) {
    const entry = sample.findIndex((text) => !looksLikeInteger(text));
    const message = `${quoteKey(sample[entry])} is taken as text, and could be an integer.`;
    findings.suspect(findings.spanAt(entry), message, asIntegers);
    return;
  }
  const isHeaded = sample.length >= ENTRIES_THAT_SHOW_A_HABIT && sample.slice(1).every(isWhole);
  if (isHeaded || shareOf(sample, isWhole) >= NEARLY_ALL) {
    // Digits with a leading zero are text on purpose.
    const entry = texts
      .toArray()
      .findIndex((text) => !isWhole(text) && !/^\+?[\da-f]+$/i.test(text));
    if (entry >= 0) {
      const message = `Nearly all keys are integers, but ${quoteKey(texts.at(entry))} makes them text.`;
      const header: Alternative[] = entry === 0 ? [{ format: 'csv', header: true }] : [];
      findings.suspect(findings.spanAt(entry), message, ...header, asIntegers);
    }
  }
}

function otherColumns({ reading: { columns } }: KeyList): Alternative[] {
  return (columns?.names ?? []).flatMap((name, index, names) =>
    index === columns?.current
      ? []
      : [{ column: names.indexOf(name) === index ? name : `${index + 1}` }],
  );
}

function countsUp(texts: string[]): boolean {
  const first = Number(texts[0]);
  return (first === 0 || first === 1) && texts.every((text, row) => text === `${first + row}`);
}

function whyNotTheColumn(list: KeyList, texts: string[]): string | undefined {
  if (texts.length > 1 && distinctShare(texts) <= HALF) {
    return 'This column mostly repeats itself, so the keys may stand in another.';
  }
  const hasText = /\p{L}/u.test(list.valueAt(0) ?? '');
  return hasText && texts.length > 2 && list.reading.hasHeader !== true && countsUp(texts)
    ? 'This column only counts the entries, so the keys may stand in another.'
    : undefined;
}

function suspectColumn(list: KeyList, texts: string[]): void {
  const others = otherColumns(list);
  const message = others.length > 0 ? whyNotTheColumn(list, texts) : undefined;
  if (message) {
    list.findings.suspect(list.findings.spanAt(0), message, ...others);
  }
}
