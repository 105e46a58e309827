// The time from one step to the next, in a large structure.
import { Inspection } from '../src/inspection/inspection';
import { Player } from '../src/inspection/stepping/player';
import { readKeys } from '../src/keys/read-keys';
import { Source } from '../src/keys/source';
import type { Run } from '../src/protocol/steps';
import { keysUpTo, printTable, printTarget } from './measure';

const STEPPED_KEYS = 100_000;
const STEPS = 100;
const STEPPED = [
  ['perfect-hash'],
  ['chaining'],
  ['cuckoo'],
  ['b-tree'],
  ['avl-tree'],
  ['cuckoo', 'Cuckoo graph'],
];

/** From nine tenths into the run, where a build has most of its keys. */
function timeSteps(
  player: Player,
  run: Run,
  part: string | undefined,
): { first: number; longest: number } {
  const timeOf = (step: number): number => {
    const start = performance.now();
    player.frameAt({ run, step, part, canZoom: true });
    return performance.now() - start;
  };
  const { stepCount } = player.frameAt({ run, step: 0, part, canZoom: true });
  const from = run === 'build' ? Math.floor(0.9 * stepCount) : 0;
  const [first, ...later] = Array.from(
    { length: Math.min(part ? 5 : STEPS, stepCount - from) },
    (_, offset) => timeOf(from + offset),
  );
  return { first, longest: Math.max(...later) };
}

async function measureSteps(): Promise<void> {
  const list = await readKeys(new Source(keysUpTo(STEPPED_KEYS).join('\n'), 'keys.txt'));
  const rows: Record<string, Record<string, number>> = {};
  for (const [structure, part] of STEPPED) {
    const inspection = new Inspection(list, { structure, options: {}, history: [] });
    const name = inspection.entry.operations.includes('insert') ? 'insert' : 'has';
    const { after, operation } = inspection.operate({ name, key: 'one more' });
    const ofBuild = timeSteps(new Player(inspection), 'build', part);
    const ofOperation = timeSteps(new Player(inspection), { after, operations: [operation] }, part);
    rows[part ?? structure] = {
      'the build itself': inspection.summarize().buildMilliseconds,
      'first step into it': ofBuild.first,
      'longest later step': Math.max(ofBuild.longest, ofOperation.longest),
    };
  }
  printTable('100,000 keys: ms in the worker', rows);
  Object.entries(rows).forEach(([name, row]) =>
    printTarget(`${name}, a step, ms`, row['longest later step'], 100),
  );
}

void measureSteps();
