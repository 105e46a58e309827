// The extension in a real editor. editor/host.ts measures; this tells it when a picture is drawn.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import type { Page } from 'playwright-core';
import { runInBrowser } from '../test/editor/browser-host';
import { PICTURE_STAMP } from './editor/stamp';

const outfile = path.resolve('.cache/bench/editor-host.js');

/** Runs in the frame that holds a webview. */
const WATCH_FOR_PICTURE = `
  let drawn;
  setInterval(() => {
    const webview = document.getElementById('active-frame')?.contentDocument;
    const picture = webview?.querySelector('main[data-status="ready"] .canvas svg');
    if (picture && picture !== drawn) {
      drawn = picture;
      requestAnimationFrame(() => pictureIsDrawn(Date.now()));
    }
  }, 5);`;

async function watchPictures({
  page,
  workspace,
}: {
  page: Page;
  workspace: string;
}): Promise<void> {
  const stamp = path.join(workspace, PICTURE_STAMP);
  await page.exposeFunction('pictureIsDrawn', (time: number) => writeFileSync(stamp, `${time}`));
  await page.addInitScript(
    `if (location.pathname.endsWith('pre/index.html')) { ${WATCH_FOR_PICTURE} }`,
  );
}

const entryPoints = ['bench/editor/host.ts'];
buildSync({ entryPoints, outfile, bundle: true, platform: 'node', external: ['vscode'] });
void runInBrowser(outfile, watchPictures);
