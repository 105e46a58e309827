// What an inspection shows, as plain data that survives JSON. Keys travel as text.
import type { FormatName, ReadChoices } from '../keys/choices';
import type { Range } from '../keys/lines';
import type { KeyType } from '../structures/core/key';
import type { PartHeading } from '../structures/core/layout';
import type { Place } from '../structures/core/observer';
import type { Figure, OperationName } from '../structures/core/structure';
import type { LiveSummary } from './debugging';
import type {
  ArrayView,
  BucketsView,
  CostView,
  GraphView,
  TreeView,
  WordsView,
  WordView,
} from './part-views';
import type { Part } from './parts';
import type { GridView, NetworkView, ObjectChoice, ObjectsView } from './variable-views';

export type * from './part-views';
export type * from './variable-views';

export type PartView =
  | BucketsView
  | GraphView
  | TreeView
  | WordsView
  | ArrayView
  | CostView
  | ObjectsView
  | NetworkView
  | GridView;

export interface Summary {
  list: ListSummary;
  size: number;
  figures: Figure[];
  warnings: string[];
  buildMilliseconds: number;
  parts: PartTab[];
  /** The build stopped at this key, for which there was no room. */
  stuckKey?: string;
  /** By id, why a structure cannot take this list. */
  unfit: Record<string, string>;
  /** Set for a variable of a debugged program. */
  live?: LiveSummary;
}

export interface PartTab extends PartHeading {
  kind: Part['kind'];
}

export interface ListSummary {
  type: KeyType;
  keyCount: number;
  /** "keywords.ts:3-118". */
  place: string;
  format: FormatName;
  description: string;
  columns?: { names: string[]; current: number };
  hasHeader?: boolean;
  /** The list that was chosen when nothing was selected. */
  chosen?: Range;
  duplicateCount: number;
  problemCount: number;
  /** The first duplicates and problems, by line. */
  remarks: Remark[];
  notes: string[];
  doubts: DoubtView[];
}

/** Why the keys may not be those that the user meant. */
export interface DoubtView {
  message: string;
  range: Range;
  readings: OtherReadingView[];
}

export interface OtherReadingView {
  /** Those to change. */
  choices: ReadChoices;
  /** Set if other lines are to be read. */
  range?: Range;
  description: string;
  firstKeys: string[];
  hasMoreKeys: boolean;
}

export interface Remark {
  kind: 'duplicate' | 'problem';
  message: string;
  range: Range;
  /** For a duplicate, where its key first stands. */
  first?: Range;
}

export interface Operation {
  name: ActionName;
  /** Its keys, as many as it takes. */
  key?: string;
  other?: string;
  /** For `start`: the tree or the table, as it was written. */
  shape?: string;
}

/** An operation of the structure, or starting anew from a given shape. */
export type ActionName = OperationName | 'start';

/** One operation, as it really ran. */
export interface Story {
  operation: Operation;
  /** How many operations the history held before it. */
  after: number;
  /** One sentence with the result. */
  outcome: string;
  /** False if the key was not found, or there was nothing to change. */
  succeeded: boolean;
  /** The key that the operation gave, such as a predecessor. */
  answer?: string;
  probes: number;
  /** What was worked out and which places were visited, such as hash, bucket and slot. */
  facts: { name: string; value: string }[];
  steps: string[];
  path: Place[];
  /** The other keys that it moved. */
  moved: string[];
  /** If the key found no room, its own places. */
  stuckAt?: Place[];
  /** The machine operations, where the structure works on packed words. */
  words: WordView[];
  /** The first of the keys that stand near this one, and how many there are. */
  neighbours?: { heading: string; keys: string[]; count: number };
  /** The key's line in the list, from 1. */
  line?: number;
}

/** The key and the places that a picture points out. */
export interface Focus extends Pick<Story, 'path' | 'moved' | 'stuckAt' | 'words'> {
  key: string | undefined;
}

export function focusOf({ operation, answer, path, moved, stuckAt, words }: Story): Focus {
  return { key: answer ?? operation.key, path, moved, stuckAt, words };
}

export interface ViewRequest {
  /** The title of a part. The first, if there is no such part. */
  part?: string;
  /** The first item of the window. If not set, the window is where the focus is. */
  start?: number;
  /** The first column of a window on a grid. */
  column?: number;
  /** What has been opened and closed among objects, the oldest first. */
  opened?: ObjectChoice[];
  /** A place to show and point out, in place of the focus. */
  spot?: Place;
  /** The node to show a tree from, if not its root. */
  subtree?: number;
  /** The room for a picture, in pixels. A large tree opens only the levels that fit it. */
  width?: number;
  /** The frame zooms, so a small part is wanted whole, and a large one has its map. */
  canZoom?: boolean;
  focus?: Focus;
}

export function focusOnPlace(place: Place): Focus {
  return { key: undefined, path: [place], moved: [], words: [] };
}

export interface ScriptError {
  /** From 1. */
  line: number;
  message: string;
}

/** Operations as they ran, after so many of the history. */
export interface OperationRun {
  after: number;
  operations: Operation[];
}

/** What came of one operation or of a script. */
export interface Performance {
  run: OperationRun;
  /** Of the last operation that ran. */
  story?: Story;
  /** A sentence for each operation. */
  outcomes: string[];
  errors: ScriptError[];
}

export interface WorstKey {
  key: string;
  /** How many keys were looked up, if not all could be. */
  among?: number;
}
