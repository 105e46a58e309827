// What passes between a webview and the extension.
import type { Range } from '../keys/lines';
import type { ComparisonPlan, Measured, Skipped } from './comparison';
import type { DebugAction, DebugState } from './debugging';
import type { ExportLanguage } from './exporting';
import type { InspectionState, PartFormat, Recipe, Subject } from './messages';
import type { ExperimentOrder, ExperimentTitle, Study } from './studies';

/** The pages that the webview bundle can show. Each is also the type of its panel. */
export const PAGES = ['inspector', 'comparison', 'experiments'] as const;
export type Page = (typeof PAGES)[number];

/** What an inspector shows: a list in a text, a variable of a program, or a .keyscope file. */
export type PanelRole = 'list' | 'variable' | 'document';

export interface PanelState extends InspectionState {
  role: PanelRole;
  canUndo: boolean;
  canRedo: boolean;
}

/** A picture comes from the webview, an SVG as text and a PNG in base 64. */
export type FileOrder =
  | { format: 'svg' | 'png'; content: string }
  | { format: PartFormat; part: string | undefined }
  | { format: 'keyscope' };

/** The panel's own calls. Its webview can also make those of `InspectionApi`. */
export interface InspectorApi {
  /** The webview has loaded, and wants the state. */
  ready(): void;
  /** Builds again, also when nothing changes. */
  configure(changes: Partial<Recipe>): void;
  cancel(): void;
  undo(): void;
  redo(): void;
  revealKey(key: string): void;
  revealRange(range: Range): void;
  /** Builds from other lines of the same text. */
  select(range: Range): void;
  openAsText(): void;
  compare(): void;
  exportCode(language: ExportLanguage): void;
  saveFile(order: FileOrder): void;
  debug(action: DebugAction): void;
}

export type InspectorEvent =
  | { type: 'state'; state: PanelState }
  | { type: 'showKey'; key: string }
  /** The keys under the cursors of the source. */
  | { type: 'pointAt'; keys: string[] }
  | { type: 'debugging'; state: DebugState };

/** The comparison and the experiments. */
export interface ReportApi {
  planComparison(): { plan: ComparisonPlan; subject: Subject };
  measure(structure: string): Measured | Skipped;
  openStructure(structure: string): void;
  listExperiments(): ExperimentTitle[];
  runExperiment(order: ExperimentOrder): Study[];
  /** Ends the work that is running. */
  stop(): void;
}

/** What a webview has the editor keep, so that its panel survives a reload of the window. */
export interface Remembered {
  subject?: Subject;
  part?: string;
  experiment?: string;
  /** The folds of the inspector that are open. */
  unfolded?: string[];
}

/** All that is needed to open the same inspection again, without what it has found. */
export function subjectOf({ uri, name, path, selections, recipe }: Subject): Subject {
  return { uri, name, path, selections, recipe };
}
