// Tries the alternatives to a doubtful reading, so that only those that work are offered.
import type { ReadChoices } from '../choices';
import type { KeyList } from '../key-list';
import { endOfLine } from '../lines';
import type { Source } from '../source';
import type { Span } from '../span';
import { unlessRefused } from '../unless-refused';
import type { Alternative, Doubt, OtherReading } from './doubt';

const MOST_DOUBTS = 3;
const MOST_ALTERNATIVES = 4;
const KEYS_SHOWN = 3;
/** Of a long text only the start is read again. */
const PREVIEW_LENGTH = 200_000;

interface Request {
  spans: readonly Span[];
  choices: ReadChoices;
}

type Read = (source: Source, spans: readonly Span[], choices: ReadChoices) => Promise<KeyList>;

async function preview(
  list: KeyList,
  request: Request,
  { span, ...changes }: Alternative,
  read: Read,
): Promise<KeyList | undefined> {
  const { source, reading } = list;
  // An inspector holds on to the list that a cursor has led to.
  const current = reading.chosen && request.spans.length > 0 ? [reading.chosen] : request.spans;
  const spans = span ? [span] : current;
  const end = endOfLine(source.text, ((spans[0] ?? reading.chosen)?.start ?? 0) + PREVIEW_LENGTH);
  const shown = end < source.text.length ? source.showingOnly({ start: 0, end }) : source;
  const clipped = spans
    .filter(({ start }) => start <= end)
    .map((whole) => ({ start: whole.start, end: Math.min(whole.end, end) }));
  return unlessRefused(() => read(shown, clipped, { ...request.choices, ...changes }));
}

/** Of a long text the preview has only the first keys, so its length says nothing. */
function hasSameKeys(other: KeyList, list: KeyList): boolean {
  const isCut = other.source.text.length !== list.source.text.length;
  return (
    (isCut || other.size === list.size) &&
    other.keys.every((key, position) => key === (position < list.size && list.column.at(position)))
  );
}

/** It gives other keys, or it confirms the same keys and so settles the doubt. */
function isWorthOffering(other: KeyList, list: KeyList): boolean {
  return other.size > 0 && (!hasSameKeys(other, list) || other.findings.suspicions.length === 0);
}

async function readingsFor(
  list: KeyList,
  request: Request,
  alternatives: Alternative[],
  read: Read,
): Promise<OtherReading[]> {
  const known: KeyList[] = [];
  const readings: OtherReading[] = [];
  for (const changes of alternatives.slice(0, MOST_ALTERNATIVES)) {
    const other = await preview(list, request, changes, read);
    // Other lines may hold the same lists again.
    const isNoBetter = changes.span !== undefined && other?.findings.suspicions.length !== 0;
    if (
      other &&
      !isNoBetter &&
      isWorthOffering(other, list) &&
      !known.some((earlier) => hasSameKeys(other, earlier))
    ) {
      known.push(other);
      readings.push({
        changes,
        description: other.reading.description,
        firstKeys: other.keys.slice(0, KEYS_SHOWN).map(String),
        hasMoreKeys: other.size > KEYS_SHOWN,
      });
    }
  }
  return readings;
}

export async function tryAlternatives(
  list: KeyList,
  request: Request,
  read: Read,
): Promise<Doubt[]> {
  const doubts: Doubt[] = [];
  for (const { alternatives, ...doubt } of list.findings.suspicions.slice(0, MOST_DOUBTS)) {
    doubts.push({ ...doubt, readings: await readingsFor(list, request, alternatives, read) });
  }
  return doubts;
}
