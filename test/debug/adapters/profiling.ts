// A profile of a program under a real adapter, driven as the editor drives it.
import { readFileSync } from 'node:fs';
import { changesBetweenStops } from '../../../src/debug/inspect-variable';
import { ignoreRefusal } from '../../../src/debug/paused-frame';
import { digestProfile } from '../../../src/debug/profile/digest';
import { Profiler } from '../../../src/debug/profile/profiler';
import { readVariable } from '../../../src/debug/read-variable';
import { describeLine } from '../../../src/wording/profile-wording';

const jobs = { digestProfile, changesBetween: changesBetweenStops };
const server = { call: async (name, ...args) => jobs[name](...args) };
const recipe = () => ({ structure: 'as-it-is', options: {}, choices: {}, history: [] });

/** The line that ends with the comment `mark`. */
export function lineOf(source, mark) {
  const lines = readFileSync(source, 'utf8').split('\n');
  return lines.findIndex((line) => line.endsWith(` ${mark}`)) + 1;
}

export async function profileIn(debuggee, expression, lineBudget = 25_000) {
  const order = { expression, choices: {} };
  async function stopNow() {
    const capture = await readVariable(debuggee.frame, order).catch(ignoreRefusal);
    return capture && { place: { path: debuggee.source, line: debuggee.line }, capture };
  }
  const { traffic } = debuggee;
  const context = { ...order, channel: debuggee, traffic, lineBudget, server, recipe };
  const profiler = await Profiler.start(context, debuggee.frame, await stopNow());
  function withText(results) {
    const at = (mark) =>
      results.lines.find(
        ({ path, line }) => path === debuggee.source && line === lineOf(path, mark),
      );
    return { ...results, at, textAt: (mark) => at(mark) && describeLine(at(mark)) };
  }
  return {
    async resume(command = 'continue') {
      profiler.onResume(command !== 'continue');
      await debuggee.resume(command);
      await profiler.onStop(debuggee.frame, await stopNow());
      return withText(await profiler.results());
    },
    async runToEnd() {
      profiler.onResume(false);
      await debuggee.runToEnd();
      return withText(await profiler.finish(true));
    },
    stop: async () => withText(await profiler.finish(false)),
  };
}
