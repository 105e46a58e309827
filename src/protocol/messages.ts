// Who can ask whom for what:  extension → language server → worker. panels.ts has the webviews' part.
import type { ReadChoices } from '../keys/choices';
import type { Position, Range } from '../keys/lines';
import type { OptionValues } from '../structures/core/options';
import type { Captures, Changes } from './captures';
import type { ComparisonPlan, Measured, Skipped } from './comparison';
import type { Exported, ExportOrder, FileFreshness, GeneratedFile } from './exporting';
import type { Camera, MapRequest, PlaceRequest, Scene } from './maps';
import type { ProfileOrder, Results } from './profiles';
import type { Question, Reply } from './rpc';
import type { Frame, StepRequest } from './steps';
import type { ExperimentOrder, ExperimentTitle, Study } from './studies';
import type {
  Operation,
  PartView,
  Performance,
  Story,
  Summary,
  ViewRequest,
  WorstKey,
} from './views';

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
  /** The editor's text, a file to read, a saved inspection, or a variable of a debugged program. */
  content: DocumentText | { path: string } | { saved: string } | Captures;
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

/** The keys that are like some examples, the examples included. */
export interface LikeKeys {
  /** In the order of the text. No more than were asked for. */
  ranges: Range[];
  total: number;
  /** What they have in common, in words. */
  rule: string;
}

export interface ProfileApi {
  changesBetween(captures: Captures, recipe: Recipe): Changes;
  digestProfile(order: ProfileOrder, recipe: Recipe): Results;
}

export type PartFormat = 'dot' | 'csv';

/**
 * All that can be asked of a built structure. A call that is declared here and handled in
 * `InspectionService` can be made from the webview and the extension: those between pass it on.
 */
export interface InspectionApi {
  view(request: ViewRequest): PartView;
  scene(request: MapRequest): Scene;
  cameraOn(request: PlaceRequest): Camera | undefined;
  frame(request: StepRequest): Frame;
  keysContaining(text: string): string[];
  worstKey(): WorstKey;
  partAs(format: PartFormat, part: string | undefined): string;
  operate(operation: Operation): Story;
  runScript(text: string): Performance;
  rangeOfKey(key: string): Range | undefined;
  keyAt(position: Position): KeyAtPosition | undefined;
  /** The keys of the list that these stretches of its text touch. */
  keysIn(ranges: Range[]): string[];
  hintsIn(range: Range): SlotHint[];
}

/** An answer, and what its operations have changed, if anything. */
export interface Changing<Answer> {
  answer: Answer;
  change?: { summary: Summary; added: Operation[] };
}

/** Jobs that need no built structure. The server gives each a worker of its own. */
export interface JobApi extends ProfileApi {
  /** Reads the list, and tells by id why a structure cannot take it. */
  survey(order: BuildOrder): Summary['unfit'];
  /** The order's selections are the examples. */
  keysLike(order: BuildOrder, limit: number): LikeKeys;
  exportCode(order: BuildOrder, settings: ExportOrder): Exported;
  freshnessOf(file: GeneratedFile): FileFreshness;
  storedRecipe(order: BuildOrder): Recipe;
  savedText(order: BuildOrder): string;
  planComparison(order: BuildOrder): ComparisonPlan;
  /** For the latest plan. */
  measure(structure: string): Measured | Skipped;
  runExperiment(order: ExperimentOrder): Study[];
}

export interface WorkerApi extends JobApi {
  build(order: BuildOrder): BuildResult;
  ask(question: Question): Changing<unknown>;
  /** None, if a digest is given and the list was read from another text than that. */
  keyRangesAround(visible: Range[], digest: string | undefined): Range[];
}

export type WorkerMessage = Reply | ({ type: 'progress' } & Progress);

// Language server

export const CALL_REQUEST = 'keyscope/call';
export const STATE_NOTIFICATION = 'keyscope/state';
export const TEXT_PIECE_NOTIFICATION = 'keyscope/textPiece';
export const SHOW_KEY_COMMAND = 'keyscope.showKey';

/** A large document is opened with these, in place of one `didOpen`. */
export interface TextPiece extends Required<DocumentText> {
  uri: string;
  version: number;
  isFirst: boolean;
  isLast: boolean;
}

export interface Subject {
  uri: string;
  name: string;
  /** Set while the keys come from the file on disk, and not from the editor's text. */
  path?: string;
  /** The bytes of a .keyscope file as it was opened, in base 64. They count before all else. */
  saved?: string;
  /** An empty one is a cursor. */
  selections: Range[];
  recipe: Recipe;
}

export type Status =
  | ({ kind: 'working' } & Progress)
  | { kind: 'ready' }
  | { kind: 'undecided'; lists: ListOption[] }
  | { kind: 'stopped'; cause: 'refused' | 'cancelled' | 'crashed'; message: string };

export interface InspectionState extends Omit<Subject, 'saved'> {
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
  keysLike(subject: Subject, version: number, limit: number): LikeKeys;
  exportCode(subject: Subject, version: number | undefined, settings: ExportOrder): Exported;
  freshnessOf(file: GeneratedFile): FileFreshness;
  storedRecipe(subject: Subject): Recipe;
  savedText(subject: Subject, version: number | undefined): string;
  /** Comparisons and experiments run under an id too, so that `close` can end them. */
  planComparison(id: number, subject: Subject, version: number | undefined): ComparisonPlan;
  measure(id: number, structure: string): Measured | Skipped;
  listExperiments(): ExperimentTitle[];
  runExperiment(id: number, order: ExperimentOrder): Study[];
  configure(id: number, changes: Partial<Recipe>): void;
  cancel(id: number): void;
  close(id: number): void;
  /** Any call of `InspectionApi`. It fails unless the structure is built. */
  ask(id: number, question: Question): unknown;
  /** For a question about the text: it waits for a build, and has no answer if the text changes. */
  askIfCurrent(id: number, question: Question): unknown;
  /** Where the keys stand in and near what an editor shows of this version of the document. */
  keyRangesAround(id: number, visible: Range[], version: number): Range[] | undefined;
}
