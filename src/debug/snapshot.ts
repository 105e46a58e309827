// One capture of a variable, as a picture with its verdict.
import type { Changes, LayoutCapture } from '../protocol/captures';
import { INDEXES_CHOICE, type Verdict } from '../protocol/debugging';
import type { HeapCapture } from '../protocol/heap';
import type { Part } from '../protocol/parts';
import { countOf } from '../wording/wording';
import type { Key } from '../structures/core/key';
import type { Cell } from '../structures/core/layout';
import type { ChoiceOption, OptionValues } from '../structures/core/options';
import { factsOfContainer, factsOfPicture, type TableFacts } from './diagnosis/table-facts';
import { distinctKeys } from './heap/distinct-keys';
import { Heap, type Entries } from './heap/heap';
import { labelOf } from './heap/labels';
import { simplified } from './heap/simplify';
import { isInteger } from './heap/values';
import { parseCapture } from './parse-capture';
import { objectsPart } from './pictures/objects';
import { arrayPart } from './pictures/parts';
import type { Picture } from './pictures/picture';
import { changesBetween, placementsIn, type Placement } from './pictures/placements';
import { Pointers } from './pictures/pointers';
import { revivePart } from './pictures/revive';
import { OBJECTS, recognise } from './recognition/best-reading';
import { checkedForLegibility } from './recognition/legibility';
import { KEYS } from './recognition/recogniser';

export interface Subject {
  expression: string;
  /** What the user has corrected or picked. */
  choices: OptionValues;
  lastShape?: string;
}

export interface Snapshot {
  shape: string;
  verdict: Verdict;
  count: number;
  amount: string;
  picture: Picture;
  /** The plain objects, unless they are the picture. */
  objects: Part[];
  /** Set where there is no layout to see. The picture then only lists them. */
  entries?: { keys: Key[]; valueAt(position: number): string | undefined };
  options: ChoiceOption[];
  readOptions: ChoiceOption[];
  indexes: string[];
  /** Such as "CPython set". */
  runtime?: string;
  /** Only a profile asks for this. Undefined unless it is a hash table. */
  table?(): TableFacts | undefined;
}

export function snapshotOf(captured: string, subject: Subject): Snapshot {
  const capture = parseCapture(captured);
  return capture.kind === 'layout' ? ofLibrary(capture, subject) : ofHeap(capture, subject);
}

function ofLibrary(capture: LayoutCapture, { expression }: Subject): Snapshot {
  const { type, size, parts, figures, shortfalls, warnings, heap } = capture;
  const picture = { parts: parts.map(revivePart), figures, warnings };
  const [first] = picture.parts;
  const isChained = first?.kind === 'buckets' && first.linked && first.groupsKeys;
  return {
    shape: 'real',
    verdict: {
      kind: shortfalls.length > 0 ? 'partial' : 'real',
      text: [...shortfalls, `The exact layout of this ${type}.`].join(' '),
    },
    count: size,
    amount: countOf(size, 'key'),
    picture,
    table: () => (isChained && shortfalls.length === 0 ? factsOfPicture(picture) : undefined),
    objects: heap ? [objectsPart(new Heap(heap), new Pointers([], []), expression)] : [],
    options: [],
    readOptions: [],
    indexes: [],
  };
}

function ofHeap(capture: HeapCapture, { expression, choices, lastShape }: Subject): Snapshot {
  const [original, heap] = [new Heap(capture), new Heap(simplified(capture))];
  const pointers = new Pointers(capture.locals, String(choices[INDEXES_CHOICE] ?? '').split(','));
  const objects = [objectsPart(original, pointers, expression)];
  const { shape, reading, verdict, options } = recognise(
    { heap, expression, pointers },
    choices,
    lastShape,
  );
  const common = { shape, options, readOptions: capture.options ?? [] };
  if (!reading || !verdict) {
    const plain = { count: 0, amount: 'The objects', picture: { parts: objects }, objects: [] };
    return { ...common, ...plain, verdict: verdictOnObjects(original, choices), indexes: [] };
  }
  const drawn = reading.draw();
  const { picture, entries } =
    'parts' in drawn ? { picture: drawn, entries: undefined } : listed(heap, drawn);
  const integers = capture.locals.filter(({ value }) => isInteger(value)).map(({ name }) => name);
  const { count, noun = 'key' } = reading;
  const indexes = picture.isIndexed ? integers : [];
  return {
    ...common,
    verdict: entries ? verdict : checkedForLegibility(verdict, picture),
    count,
    amount: countOf(count, noun),
    picture,
    objects,
    entries,
    indexes,
    runtime: reading.runtime,
    table: () =>
      reading.isHashTable
        ? factsOfPicture(picture)
        : factsOfContainer(heap, reading.containers?.[0], picture),
  };
}

function verdictOnObjects(heap: Heap, choices: OptionValues): Verdict {
  const { isForeign, notes, root } = heap.capture;
  const cause = isForeign ? 'Keyscope does not know this debugger' : 'No structure was recognised';
  const why = choices.shape === OBJECTS ? 'These are' : `${cause}, so these are`;
  const { problem = '', length } = heap.detailsOf(root);
  const isCut = length !== undefined;
  const whole = typeof length === 'number' ? countOf(length, 'item') : 'its items';
  const cut = isCut ? `${heap.countOf(root)} of ${whole} were read.` : '';
  const sentences = [cut, `${why} the objects as they are.`, problem, ...notes];
  return { kind: isCut ? 'partial' : 'objects', text: sentences.filter(Boolean).join(' ') };
}

function listed(
  heap: Heap,
  { keys: items, values }: Entries,
): Pick<Snapshot, 'picture' | 'entries'> {
  const keyAt = distinctKeys(heap, items);
  const keys = items.map((_, position) => keyAt(position));
  const valueAt = (position: number): string | undefined =>
    values.length > 0 ? labelOf(heap, values[position]) : undefined;
  const heading = {
    title: 'In order',
    unit: 'entry',
    caption: 'The keys as the container lists them.',
  };
  const cellAt = (position: number): Cell => ({ key: keys[position], value: valueAt(position) });
  return {
    picture: { parts: [arrayPart(heading, keys.length, cellAt)] },
    entries: { keys, valueAt },
  };
}

/** For a model: the keys of whatever is drawn. */
export function entriesOf({ entries, picture }: Snapshot): NonNullable<Snapshot['entries']> {
  if (entries) {
    return entries;
  }
  const placements = [...placementsIn(picture.parts)];
  return {
    keys: placements.map(({ key }) => key),
    valueAt: (position) => placements[position].value,
  };
}

/** Undefined where the two cannot be compared. */
export function changesSince(earlier: Snapshot, later: Snapshot): Changes | undefined {
  if (earlier.shape === OBJECTS || later.shape === OBJECTS) {
    return undefined;
  }
  // The places of two shapes mean different things, and those of a bare list of keys mean nothing.
  const countsMoves = earlier.shape === later.shape && later.shape !== KEYS;
  function* placementsOf({ picture }: Snapshot): Generator<Placement> {
    for (const placement of placementsIn(picture.parts)) {
      yield countsMoves ? placement : { ...placement, home: '' };
    }
  }
  const [before, after] = [earlier, later].map((snapshot) => ({
    parts: countsMoves ? snapshot.picture.parts : [],
    placements: placementsOf(snapshot),
  }));
  return changesBetween(before, after);
}
