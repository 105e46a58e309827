import type { Debugger, Session } from 'node:inspector';
import type { Recording } from '../../../protocol/recordings';
import type { Kit, StepCounter } from './kit-type';
import type { Method } from './subject';

/**
 * Counts with breakpoints whose condition is never true, in a debugging session of the program's own.
 * That is slow, but unlike a proxy or a rewritten method it cannot change a result. Only in Node.
 */
export function stepCounter(kit: Kit, methods: Method[], handle: string): StepCounter | undefined {
  const MOST_STEPS = 10_000;
  const CUT = `A call of more than ${MOST_STEPS} steps counts as that many.`;
  const inspector = kit.nodeModule<typeof import('node:inspector')>(kit, 'inspector');
  const slot = Symbol.for(`${handle} steps`);
  const slotInCode = `globalThis[Symbol.for(${JSON.stringify(slot.description)})]`;
  const globals = [globalThis, kit.outerGlobal()];
  let session: Session | undefined;
  let placesNow: (() => Debugger.Location[]) | undefined;
  let breakpoints: string[] = [];
  let steps: number | undefined;

  /** A session on the program's own thread answers at once. */
  function ask<Answer>(command: string, parameters: object = {}): Partial<Answer> {
    let answer: object | undefined;
    session?.post(command, parameters, (_, result) => (answer = result));
    return answer ?? {};
  }

  function lend(value: unknown): string {
    globals.forEach((each) => Reflect.defineProperty(each, slot, { value, configurable: true }));
    return slotInCode;
  }

  function open(): () => Debugger.Location[] {
    const urls = kit.nodeModule<typeof import('node:url')>(kit, 'url');
    const scriptIds = new Map<string | undefined, string>();
    const scriptIdOf = (name: string): string | undefined =>
      scriptIds.get(name) ?? scriptIds.get(urls?.pathToFileURL(name).href);
    session = inspector && new inspector.Session();
    session?.on('Debugger.scriptParsed', ({ params }) =>
      scriptIds.set(params.url, params.scriptId),
    );
    session?.connect();
    ask('Debugger.enable');
    // Whether to pause, and which files to skip, stays with the user's debugger.
    ask('Debugger.setSkipAllPauses', { skip: true });
    ask('Debugger.setBlackboxPatterns', { patterns: ['.'] });
    return kit.stepPlaces({ ask, lend, scriptIdOf }, methods);
  }

  function removeBreakpoints(): void {
    breakpoints
      .splice(0)
      .forEach((breakpointId) => ask('Debugger.removeBreakpoint', { breakpointId }));
  }

  function countStep(): false {
    if (steps !== undefined && ++steps >= MOST_STEPS) {
      removeBreakpoints();
    }
    return false;
  }

  function begin(): void {
    placesNow ??= open();
    const condition = `${lend(countStep)}()`;
    breakpoints = placesNow().flatMap(
      (location) =>
        ask<Debugger.SetBreakpointReturnType>('Debugger.setBreakpoint', { location, condition })
          .breakpointId ?? [],
    );
    steps = 0;
  }

  function abandon(): void {
    steps = undefined;
    removeBreakpoints();
  }

  function end(recording: Recording): number {
    const counted = steps ?? 0;
    abandon();
    if (counted >= MOST_STEPS && !recording.gaps?.includes(CUT)) {
      (recording.gaps ??= []).push(CUT);
    }
    return counted;
  }

  function close(): void {
    abandon();
    session?.disconnect();
    session = undefined;
    globals.forEach((each) => Reflect.deleteProperty(each, slot));
  }

  return inspector && { isIdle: () => steps === undefined, begin, end, abandon, close };
}
