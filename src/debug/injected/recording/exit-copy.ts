import type { Recording } from '../../../protocol/recordings';
import type { Kit, ExitCopy } from './kit-type';

/**
 * Keeps the recording in a file, for when the program ends unasked. A test runner kills its workers,
 * so the file is also written whenever the program is idle, and marked when it is overtaken.
 */
export function exitCopy(
  kit: Kit,
  path: string,
  recordingNow: () => Recording,
): ExitCopy | undefined {
  /** Of one length, so that one can be written over the other. */
  const [CURRENT, OUTDATED] = ['{"isOutdated":false,', '{"isOutdated":true ,'];
  /** After its first second, writing may take a twentieth of the time. */
  const [FREE_MILLISECONDS, PAUSE_FOR_EACH] = [1000, 20];
  const IDLE_MILLISECONDS = 4;
  const files = kit.nodeModule<typeof import('node:fs')>(kit, 'fs');
  const timers = kit.nodeModule<typeof import('node:timers')>(kit, 'timers');
  const { process, performance } = kit.outerGlobal();
  const now = performance.now.bind(performance);
  let isOvertaken = false;
  let [spent, nextWrite] = [0, 0];

  function quietly(work: () => void): void {
    try {
      work();
    } catch {
      // The program runs on another machine, and must go on as it would have.
    }
  }

  function write(recording: Recording): void {
    isOvertaken = false;
    quietly(() => {
      files?.writeFileSync(`${path}.new`, CURRENT + JSON.stringify(recording).slice(1));
      files?.renameSync(`${path}.new`, path);
    });
  }

  function writeNow(): void {
    const start = now();
    quietly(() => write(recordingNow()));
    spent += now() - start;
    nextWrite = spent < FREE_MILLISECONDS ? 0 : now() + PAUSE_FOR_EACH * (now() - start);
  }

  function onUse(): void {
    if (!isOvertaken) {
      isOvertaken = true;
      quietly(() => files?.writeFileSync(path, OUTDATED, { flag: 'r+' }));
    }
  }

  function onIdle(): void {
    if (isOvertaken && now() >= nextWrite) {
      writeNow();
    }
  }

  if (!files || !timers) {
    return undefined;
  }
  // A timer that an operation set would take Step Into along with it.
  const timer = timers.setInterval(onIdle, IDLE_MILLISECONDS).unref();
  process.on('exit', writeNow);

  function close(): void {
    timers?.clearInterval(timer);
    process.off('exit', writeNow);
  }

  return { onUse, write, close };
}
