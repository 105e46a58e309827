// Reads one variable of a paused program, in the best way that its debugger allows.
import { RefusalError } from '../structures/core/errors';
import { callOf, Code, sourceOf } from './injected/call';
import { captureHeap } from './injected/capture-heap';
import { captureLayout, natureOf, type Nature } from './injected/capture-layout';
import pythonSource from './injected/capture.py';
import { plainValue } from './injected/plain-value';
import { OutOfScope, ReadAborted, type Evaluated, type PausedFrame } from './paused-frame';
import { readUnordered } from './readers/libstdcxx';
import { MOST_ITEMS, MOST_LAYOUT_ITEMS, MOST_OBJECTS } from './readers/limits';
import { walkVariables } from './readers/variables-walk';

/** Returns a capture as JSON text. */
export async function readVariable(frame: PausedFrame, expression: string): Promise<string> {
  if (frame.isJavaScript) {
    return readJavaScript(frame, expression);
  }
  return frame.isPython ? readPython(frame, expression) : readByVariables(frame, expression);
}

function outOfScope(error: Error): never {
  throw error instanceof ReadAborted ? error : new OutOfScope(error.message.trim().split('\n')[0]);
}

function noCollection(expression: string): RefusalError {
  return new RefusalError(`${expression} is a single value here, and not a collection.`);
}

export async function natureIn(frame: PausedFrame, expression: string): Promise<Nature> {
  return JSON.parse(
    await frame.evaluateEncoded(callOf(natureOf, new Code(expression))).catch(outOfScope),
  ) as Nature;
}

async function readJavaScript(frame: PausedFrame, expression: string): Promise<string> {
  const [value, plain] = [new Code(expression), sourceOf(plainValue)];
  switch (await natureIn(frame, expression)) {
    case 'plain':
      throw noCollection(expression);
    case 'library':
      return frame.evaluateEncoded(callOf(captureLayout, value, MOST_LAYOUT_ITEMS, plain));
    case 'private':
      return JSON.stringify(await walkVariables(frame, await frame.evaluate(expression)));
    default:
      return frame.evaluateEncoded(callOf(captureHeap, value, MOST_OBJECTS, MOST_ITEMS, plain));
  }
}

async function readPython(frame: PausedFrame, expression: string): Promise<string> {
  // Unlike the value itself, this asks the debugger to print nothing of the program's.
  await frame.evaluate(`(${expression}) is None`).catch(outOfScope);
  const source = `__import__('base64').b64decode('${Buffer.from(pythonSource).toString('base64')}')`;
  const loaded = `(lambda names: (__import__('builtins').exec(${source}, names), names)[1])({})`;
  const capture = await frame.evaluateEncoded(
    `${loaded}['capture']((${expression}), ${MOST_OBJECTS}, ${MOST_ITEMS})`,
  );
  if (capture === 'null') {
    throw noCollection(expression);
  }
  return capture;
}

async function readByVariables(frame: PausedFrame, expression: string): Promise<string> {
  const root: Evaluated = await frame.evaluate(expression).catch(outOfScope);
  let note: string | undefined;
  try {
    const table = await readUnordered(frame, expression, root);
    if (table) {
      return JSON.stringify(table);
    }
  } catch (error) {
    if (!(error instanceof RefusalError)) {
      throw error;
    }
    note = `The real buckets cannot be shown. ${error.message}`;
  }
  if (root.variablesReference === 0 && note === undefined) {
    throw noCollection(expression);
  }
  return JSON.stringify({ ...(await walkVariables(frame, root)), note });
}
