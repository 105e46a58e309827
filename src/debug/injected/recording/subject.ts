// What a recorder watches.
import type { Recording, Site } from '../../../protocol/recordings';

export type Method = (this: unknown, ...args: unknown[]) => unknown;
export type Target = Record<PropertyKey, unknown>;

export interface RecorderSettings {
  /** The running recorder is kept under this global symbol. */
  handle: string;
  /** The recording is written here if the program ends first. */
  exitFile: string;
  /** For a structure of the library: by method, the noun that it is counted under. */
  libraryNouns?: Record<string, string>;
  mostSites: number;
  mostLogged: number;
}

export interface Subject {
  target: Target;
  recording: Recording;
  settings: RecorderSettings;
}

/** What is measured of one kind of object, beside the number of calls. */
export interface Watcher {
  /** By method, the noun that it is counted under. */
  nouns: Map<string, string>;
  /** Makes the call. */
  run(site: Site, name: string, method: Method, args: unknown[]): unknown;
  /** The program is paused, perhaps in the middle of a call. */
  onPause?(): void;
  stop?(): void;
}
