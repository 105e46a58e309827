import type { Site } from '../../../protocol/recordings';
import type { Method, Subject } from './subject';

export interface CallSites {
  /** The frame that has called `method`. Undefined for the debugger's own evaluation. */
  callerOf(method: Method): NodeJS.CallSite | undefined;
  siteAt(caller: NodeJS.CallSite): Site | undefined;
}

export function callSites({ recording, settings }: Subject): CallSites {
  const TOO_MANY = `Only the first ${settings.mostSites} places that use it were counted.`;
  const FRAMES_PAST_NATIVE_CODE = 4;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  const keepFrames = (_: Error, frames: NodeJS.CallSite[]): NodeJS.CallSite[] => frames;
  const sitesOfScripts = new Map<string, Map<number, Site>>();

  function framesAbove(method: Method, count: number): NodeJS.CallSite[] {
    const { prepareStackTrace, stackTraceLimit } = Error;
    Error.prepareStackTrace = keepFrames;
    Error.stackTraceLimit = count;
    try {
      Error.captureStackTrace(holder, method);
      return holder.stack ?? [];
    } finally {
      Error.prepareStackTrace = prepareStackTrace;
      Error.stackTraceLimit = stackTraceLimit;
    }
  }

  function callerOf(method: Method): NodeJS.CallSite | undefined {
    const isInScript = (frame?: NodeJS.CallSite): boolean => !!frame?.getLineNumber();
    const [nearest] = framesAbove(method, 1);
    // A method that is passed to forEach is called from native code.
    const caller = isInScript(nearest)
      ? nearest
      : framesAbove(method, FRAMES_PAST_NATIVE_CODE).find(isInScript);
    const script = caller?.getScriptNameOrSourceURL();
    return !script || script.startsWith('eval-') ? undefined : caller;
  }

  function addSite(caller: NodeJS.CallSite, path: string): Site | undefined {
    if (recording.sites.length >= settings.mostSites) {
      recording.gaps = [...new Set([...(recording.gaps ?? []), TOO_MANY])];
      return undefined;
    }
    const [line, column] = [caller.getLineNumber() ?? 0, caller.getColumnNumber() ?? 0];
    const site: Site = { path, line, column, counts: {} };
    const sites = sitesOfScripts.get(path) ?? new Map<number, Site>();
    sitesOfScripts.set(path, sites.set(caller.getPosition(), site));
    recording.sites.push(site);
    return site;
  }

  function siteAt(caller: NodeJS.CallSite): Site | undefined {
    const path = caller.getScriptNameOrSourceURL() ?? '';
    return sitesOfScripts.get(path)?.get(caller.getPosition()) ?? addSite(caller, path);
  }

  return { callerOf, siteAt };
}
