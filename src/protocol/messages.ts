// Who can ask whom for what:  webview → extension → language server → worker.
import type { ReadChoices } from '../keys/format';
import type { Position, Range } from '../keys/lines';
import type { OptionValues } from '../structures/core/options';
import type { Captures, Changes } from './captures';
import type { DebugAction, DebugState } from './debugging';
import type { ExportLanguage, ExportSettings } from './exporting';
import type { Profile } from './profiles';
import type { Call, Reply } from './rpc';
import type { Operation, PartView, Story, Summary, ViewRequest } from './views';

/** With the text, all that is needed to build the same thing again. */
export interface Recipe {
  structure: string;
  options: OptionValues;
  choices: ReadChoices;
  /** The inserts and deletes made since the build. */
  history: Operation[];
  /** For a program's own structure: the shape and the fields that the user has named. */
  shape?: OptionValues;
}

export interface Progress {
  phase: string;
  fraction?: number;
}

export interface ListOption {
  range: Range;
  lines: string;
  label: string;
}

// Worker

export interface DocumentText {
  text: string;
  languageId?: string;
}

export interface BuildOrder {
  name: string;
  /** The editor's text, a file for the worker to read, or a variable of a debugged program. */
  content: DocumentText | { path: string } | Captures;
  selections: Range[];
  recipe: Recipe;
}

export type BuildResult = { summary: Summary } | { lists: ListOption[] };

export interface KeyAtPosition {
  range: Range;
  isInList: boolean;
  story: Story;
}

export interface SlotHint {
  position: Position;
  label: string;
}

/** Jobs that need no built structure. The server gives each a worker of its own. */
export interface ProfileApi {
  changesBetween(captures: Required<Captures>, recipe: Recipe): Changes;
  digestProfile(recorded: string, recipe: Recipe): Omit<Profile, 'isRunning'>;
}

export interface WorkerApi extends ProfileApi {
  build(order: BuildOrder): BuildResult;
  /** Reads the list, and tells by id why a structure cannot take it. */
  survey(order: BuildOrder): Summary['unfit'];
  exportCode(order: BuildOrder, settings: ExportSettings): string;
  view(request: ViewRequest): PartView;
  /** Brings a new summary if the operation changed the structure. */
  operate(operation: Operation): { story: Story; summary?: Summary };
  rangeOfKey(key: string): Range | undefined;
  keyAt(position: Position): KeyAtPosition | undefined;
  hintsIn(range: Range): SlotHint[];
}

export type WorkerMessage = Reply | ({ type: 'progress' } & Progress);

// Language server

export const CALL_REQUEST = 'keyscope/call';
export const STATE_NOTIFICATION = 'keyscope/state';
export const SHOW_KEY_COMMAND = 'keyscope.showKey';

export interface Subject {
  uri: string;
  name: string;
  /** Set while the keys come from the file on disk, and not from the editor's text. */
  path?: string;
  /** An empty one is a cursor. */
  selections: Range[];
  recipe: Recipe;
}

export type Status =
  | ({ kind: 'working' } & Progress)
  | { kind: 'ready' }
  | { kind: 'undecided'; lists: ListOption[] }
  | { kind: 'stopped'; cause: 'refused' | 'cancelled' | 'crashed'; message: string };

export interface InspectionState extends Subject {
  id: number;
  status: Status;
  /** From the latest build that succeeded. */
  summary?: Summary;
  /** Grows whenever the structure may have changed, so that views know to fetch again. */
  revision: number;
}

export interface ServerApi extends ProfileApi {
  /** Starts an inspection, or starts it over. It waits for the given version of the document. */
  open(id: number, subject: Subject, version: number | undefined): void;
  /** Starts the inspection of a variable, or turns it to another stop. */
  show(id: number, subject: Subject, captures: Captures): void;
  survey(subject: Subject, version: number | undefined): Summary['unfit'];
  exportCode(subject: Subject, version: number | undefined, settings: ExportSettings): string;
  configure(id: number, changes: Partial<Recipe>): void;
  cancel(id: number): void;
  close(id: number): void;
  view(id: number, request: ViewRequest): PartView;
  operate(id: number, operation: Operation): Story;
  rangeOfKey(id: number, key: string): Range | undefined;
  keyAt(id: number, position: Position): KeyAtPosition | undefined;
}

// Extension

export interface PanelApi {
  /** The webview has loaded, and wants the state. */
  ready(): void;
  /** Builds again, also when nothing changes. */
  configure(changes: Partial<Recipe>): void;
  cancel(): void;
  view(request: ViewRequest): PartView;
  operate(operation: Operation): Story;
  revealKey(key: string): void;
  revealRange(range: Range): void;
  exportCode(language: ExportLanguage): void;
  debug(action: DebugAction): void;
}

export type WebviewMessage = Call;
export type PanelMessage =
  | Reply
  | { type: 'state'; state: InspectionState }
  | { type: 'showKey'; key: string }
  | { type: 'debugging'; state: DebugState };
