// The functions of the recorder, as each of them sees the others. Those that take the kit are spelt
// out here, since their own files need this one.
import type { HeapCapture } from '../../../protocol/heap';
import type { RecordedKey, Recording } from '../../../protocol/recordings';
import type { captureHeap } from '../capture-heap';
import type { describeClass } from '../describe-class';
import type { plainValue } from '../plain-value';
import type { shadowedFields } from '../shadowed-fields';
import type { bookWork } from './book-work';
import type { callSites } from './call-sites';
import type { findLookalike } from './lookalike';
import type { stepPlaces } from './step-places';
import type { Method, Subject, Watcher } from './subject';

export interface ExitCopy {
  /** An operation has been counted. */
  onUse(): void;
  write(recording: Recording): void;
  close(): void;
}

export interface StepCounter {
  isIdle(): boolean;
  begin(): void;
  /** The steps since `begin`, or 0 if the count was dropped. */
  end(recording: Recording): number;
  /** Drops the count that is under way. */
  abandon(): void;
  close(): void;
}

export interface Kit {
  captureHeap: typeof captureHeap;
  describeClass: typeof describeClass;
  plainValue: typeof plainValue;
  shadowedFields: typeof shadowedFields;
  bookWork: typeof bookWork;
  callSites: typeof callSites;
  findLookalike: typeof findLookalike;
  stepPlaces: typeof stepPlaces;
  outerGlobal(): typeof globalThis;
  nodeModule<Module>(kit: Kit, name: string): Module | undefined;
  captureNow(kit: Kit, value: unknown, mostItems: number): HeapCapture | undefined;
  recordKey(kit: Kit, key: unknown): RecordedKey;
  sourceMapsOf(kit: Kit, scripts: string[]): Record<string, string>;
  stepCounter(kit: Kit, methods: Method[], handle: string): StepCounter | undefined;
  exitCopy(kit: Kit, path: string, recordingNow: () => Recording): ExitCopy | undefined;
  shadowMethods(kit: Kit, subject: Subject, watcher: Watcher, onUse?: () => void): () => void;
  watchBuiltIn(kit: Kit, subject: Subject): Watcher;
  watchLibrary(kit: Kit, subject: Subject): Watcher;
  watchOwnClass(kit: Kit, subject: Subject): Watcher;
}
