import type { SourceLine } from '../../../protocol/profiles';
import type { Recording, Site } from '../../../protocol/recordings';
import type { Kit } from './kit-type';
import type { RecorderSettings, Target, Watcher } from './subject';

/** By the number of a site, its line in the source as the debugger knows that. */
export type Places = Record<number, SourceLine>;

export interface Running {
  /** Where each site is. One with a column is still in terms of the code that runs. */
  sites(): Pick<Site, 'path' | 'line' | 'column'>[];
  read(places: Places): Recording;
  stop(places: Places): Recording;
}

export interface Outcome {
  isCounting: boolean;
  refusal?: string;
}

export function startRecorder(tools: Kit, value: unknown, settings: RecorderSettings): Outcome {
  // Finding it runs code that a step would stop in, so that is done once.
  const outer = tools.outerGlobal();
  const kit = { ...tools, outerGlobal: () => outer };
  const MOST_ITEMS_AT_THE_END = 200_000;
  const target = value as Target;
  const recording: Recording = { method: '', unit: 'probe', sites: [] };
  const subject = { target, recording, settings };
  const globals = [globalThis, outer];
  const handle = Symbol.for(settings.handle);
  const askedScripts = new Set<string>();

  function watch(): Watcher {
    if (settings.libraryNouns) {
      return kit.watchLibrary(kit, subject);
    }
    const isBuiltIn = ['map', 'set'].includes(kit.describeClass(target).nature);
    return isBuiltIn ? kit.watchBuiltIn(kit, subject) : kit.watchOwnClass(kit, subject);
  }

  const watcher = typeof value === 'object' && value !== null ? watch() : undefined;
  if (!watcher || watcher.nouns.size === 0) {
    return { isCounting: false };
  }
  if (!Object.isExtensible(target)) {
    const refusal = 'The object is frozen or sealed, so its operations cannot be counted.';
    return { isCounting: false, refusal };
  }
  if (Object.hasOwn(target, Symbol.for('keyscope shadows'))) {
    return { isCounting: false, refusal: 'This object is being profiled under another name.' };
  }
  const copy = kit.exitCopy(kit, settings.exitFile, withLastCapture);
  const restore = kit.shadowMethods(kit, subject, watcher, copy?.onUse);

  function withSourceMaps(): Recording {
    const compiled = recording.sites.filter(({ column }) => column !== undefined);
    const scripts = new Set(compiled.map(({ path }) => path));
    const unknown = [...scripts].filter((script) => !askedScripts.has(script));
    unknown.forEach((script) => askedScripts.add(script));
    recording.sourceMaps = { ...recording.sourceMaps, ...kit.sourceMapsOf(kit, unknown) };
    return recording;
  }

  function withLastCapture(): Recording {
    const last = !settings.libraryNouns && kit.captureNow(kit, target, MOST_ITEMS_AT_THE_END);
    return { ...withSourceMaps(), lastCapture: last ? JSON.stringify(last) : undefined };
  }

  function read(places: Places): Recording {
    watcher?.onPause?.();
    for (const [number, place] of Object.entries(places)) {
      Object.assign(recording.sites[Number(number)], place, { column: undefined });
    }
    copy?.write(withSourceMaps());
    return recording;
  }

  function stop(places: Places): Recording {
    restore();
    watcher?.stop?.();
    copy?.close();
    globals.forEach((each) => Reflect.deleteProperty(each, handle));
    return read(places);
  }

  const sites: Running['sites'] = () =>
    recording.sites.map(({ path, line, column }) => ({ path, line, column }));
  const running: Running = { sites, read, stop };
  globals.forEach((each) =>
    Reflect.defineProperty(each, handle, { value: running, configurable: true }),
  );
  return { isCounting: true };
}

/** Undefined in a context that does not see the recorder. */
export function askRecorder(handle: string, question: keyof Running, places: Places): unknown {
  return (Reflect.get(globalThis, Symbol.for(handle)) as Running | undefined)?.[question](places);
}
