// Zooming and panning a million keys in a real editor.
import type { Locator } from 'playwright-core';
import { Workbench } from '../test/editor/browser/workbench';
import { keysUpTo, printTable, printTarget } from './measure';

const MAPPED_KEYS = 1_000_000;
const GESTURE_MS = 2500;
const JUMPS = 12;
const MAPS = [['perfect-hash'], ['avl-tree'], ['cuckoo', 'Cuckoo graph']];

/** These run in the webview. A gesture sends one event for each frame, as a touchpad does. */
const IN_THE_PAGE = `
  window.frame = () => document.querySelector('.zoom-frame');
  window.nextFrame = () => new Promise(requestAnimationFrame);
  window.turnWheel = (deltaY) => {
    const { left, top, width, height } = frame().getBoundingClientRect();
    const at = { clientX: left + 0.6 * width, clientY: top + 0.6 * height };
    frame().dispatchEvent(new WheelEvent('wheel', { deltaY, ...at, cancelable: true }));
  };
  window.press = (key) => frame().dispatchEvent(new KeyboardEvent('keydown', { key }));
  window.framesASecond = async (act) => {
    let frames = 0;
    for (const start = performance.now(); performance.now() - start < ${GESTURE_MS}; frames++) {
      act((performance.now() - start) / ${GESTURE_MS});
      await nextFrame();
    }
    return (1000 * frames) / ${GESTURE_MS};
  };
  window.untilDrawn = async (act) => {
    const start = performance.now();
    act();
    while (frame().getAttribute('aria-busy') !== 'false') await nextFrame();
    await nextFrame();
    return performance.now() - start;
  };
  undefined`;

async function measureMap(body: Locator): Promise<Record<string, number>> {
  const run = (code: string): Promise<number> => body.evaluate(code);
  await body.evaluate(IN_THE_PAGE);
  const idle = await run('framesASecond(() => {})');
  const zooming = await run('framesASecond((done) => turnWheel(done < 0.7 ? -60 : 60))');
  const panning = await run(
    `framesASecond((done) => press(done < 0.5 ? 'ArrowRight' : 'ArrowLeft'))`,
  );
  await run('untilDrawn(() => turnWheel(100000))');
  const waits: number[] = [];
  for (let jump = 0; jump < JUMPS; jump++) {
    await body.page().waitForTimeout(300);
    waits.push(await run(`untilDrawn(() => turnWheel(-400))`));
  }
  waits.sort((first, second) => first - second);
  return {
    idle,
    zooming,
    panning,
    'median wait': waits[JUMPS >> 1],
    'longest wait': waits[JUMPS - 1],
  };
}

async function measureMaps(): Promise<void> {
  const editor = await new Workbench().launch();
  const rows: Record<string, Record<string, number>> = {};
  try {
    await editor.open('million.txt', keysUpTo(MAPPED_KEYS).join('\n'));
    for (const [structure, part] of MAPS) {
      await editor.open('million.txt');
      await editor.buildStructure(structure);
      if (part) {
        await editor.inspector.getByRole('tab', { name: part }).click();
        await editor.inspector.getByRole('tabpanel', { name: part }).waitFor();
      }
      await editor.inspector.locator('.map[aria-busy="false"]').waitFor();
      rows[part ?? structure] = await measureMap(editor.inspector.locator('body'));
      await editor.closeAll();
    }
  } finally {
    await editor.close();
  }
  printTable('A million keys: frames a second, and ms from a turn of the wheel to its scene', rows);
  for (const [name, { zooming, panning, 'longest wait': wait }] of Object.entries(rows)) {
    printTarget(`${name}, ms a frame`, 1000 / Math.min(zooming, panning), 33.3);
    printTarget(`${name}, longest wait for detail, ms`, wait, 150);
  }
}

void measureMaps();
