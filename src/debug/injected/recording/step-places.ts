import type { Debugger, Runtime } from 'node:inspector';
import type { Method } from './subject';

export interface Inspector {
  ask<Answer>(command: string, parameters?: object): Partial<Answer>;
  /** Gives an expression for the value. */
  lend(value: unknown): string;
  scriptIdOf(name: string): string | undefined;
}

/**
 * Where a call of one of the methods can take a step. The functions on the stack are left out: a
 * breakpoint in one of them would make V8 forget that the user is stepping through it.
 */
export function stepPlaces(inspector: Inspector, methods: Method[]): () => Debugger.Location[] {
  /** Each takes a breakpoint. V8 lists no more at once. */
  const MOST_PLACES = 1000;
  const { ask, lend, scriptIdOf } = inspector;
  const nameOf = (place: Debugger.Location): string => JSON.stringify(place);

  function placesBy(range: Debugger.GetPossibleBreakpointsParameterType): Debugger.BreakLocation[] {
    type Answer = Debugger.GetPossibleBreakpointsReturnType;
    return ask<Answer>('Debugger.getPossibleBreakpoints', range).locations ?? [];
  }

  function startOf(method: Method): Debugger.Location | undefined {
    const expression = lend(method);
    const { result } = ask<Runtime.EvaluateReturnType>('Runtime.evaluate', { expression });
    const { internalProperties = [] } = ask<Runtime.GetPropertiesReturnType>(
      'Runtime.getProperties',
      { objectId: result?.objectId, ownProperties: true },
    );
    const location = internalProperties.find(({ name }) => name === '[[FunctionLocation]]');
    return location?.value?.value as Debugger.Location | undefined;
  }

  function placesIn(method: Method, start: Debugger.Location): Debugger.BreakLocation[] {
    const lines = Function.prototype.toString.call(method).split('\n');
    const indent = lines.length === 1 ? (start.columnNumber ?? 0) : 0;
    const lineNumber = start.lineNumber + lines.length - 1;
    const columnNumber = indent + lines[lines.length - 1].length;
    return placesBy({ start, end: { scriptId: start.scriptId, lineNumber, columnNumber } });
  }

  const starts = methods.map(startOf);
  const scriptIds = new Set(starts.flatMap((start) => start?.scriptId ?? []));

  /** All of it, for the sake of the methods' helpers. Of a large one, only the methods. */
  function placesOfScript(scriptId: string): Debugger.BreakLocation[] {
    const all = placesBy({ start: { scriptId, lineNumber: 0 } });
    return all.length < MOST_PLACES
      ? all
      : starts.flatMap((start, at) =>
          start?.scriptId === scriptId ? placesIn(methods[at], start) : [],
        );
  }

  const lastPlaces = new Map<string, string>();
  /** A function goes by its last place. */
  function functionAt(start: Debugger.Location): string {
    const known = lastPlaces.get(nameOf(start));
    const last = known ?? nameOf(placesBy({ start, restrictToFunction: true }).at(-1) ?? start);
    lastPlaces.set(nameOf(start), last);
    return last;
  }

  function framesOnTheStack(): NodeJS.CallSite[] {
    const { prepareStackTrace, stackTraceLimit } = Error;
    Error.prepareStackTrace = (_, frames): NodeJS.CallSite[] => frames;
    Error.stackTraceLimit = Infinity;
    const frames = new Error().stack as unknown as NodeJS.CallSite[];
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    return frames;
  }

  function functionOf(frame: NodeJS.CallSite): string[] {
    const scriptId = scriptIdOf(frame.getScriptNameOrSourceURL() ?? '') ?? '';
    const lineNumber = (frame.getLineNumber() ?? 1) - 1;
    const columnNumber = (frame.getColumnNumber() ?? 1) - 1;
    return scriptIds.has(scriptId) ? [functionAt({ scriptId, lineNumber, columnNumber })] : [];
  }

  const found = [...scriptIds].flatMap(placesOfScript).filter(({ type }) => type !== 'return');
  const places = [...new Map(found.map((place) => [nameOf(place), place])).values()];
  return () => {
    const running = new Set(framesOnTheStack().flatMap(functionOf));
    return places.filter((place) => !running.has(functionAt(place)));
  };
}
