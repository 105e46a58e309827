// Runs in the extension host, and times what a user waits for.
import { execFileSync } from 'node:child_process';
import { readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { targetLine } from '../measure';
import { PICTURE_STAMP } from './stamp';

const ROUNDS = 5;
const HOVERS = 200;
const SETTLING_MS = 1500;
const PATIENCE_MS = 30_000;
const INSPECTIONS = 50;
const PEER = 'vscode.grunt';

const workspace = vscode.workspace.workspaceFolders?.[0].uri.fsPath ?? '';

/** The runner prints the lines that start so. */
function report(line: string): void {
  console.log(`│ ${line}`);
}

function median(values: number[]): number {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

async function openList(keyCount: number): Promise<vscode.TextDocument> {
  const file = path.join(workspace, `${keyCount}.txt`);
  await writeFile(file, Array.from({ length: keyCount }, (_, index) => `key${index}`).join('\n'));
  return vscode.workspace.openTextDocument(file);
}

function build(): Thenable<unknown> {
  return vscode.commands.executeCommand('keyscope.buildPerfectHash');
}

/** The peer: what the editor takes to show any new webview. */
function showEmptyWebview(): void {
  const place = { viewColumn: vscode.ViewColumn.Two, preserveFocus: true };
  const { webview } = vscode.window.createWebviewPanel('peer', 'Peer', place, {
    enableScripts: true,
  });
  webview.html = '<main data-status="ready"><div class="canvas"><svg></svg></div></main>';
}

async function timeToPicture(
  list: vscode.TextDocument,
  show: () => unknown = build,
  pause = SETTLING_MS,
): Promise<number> {
  const stamp = path.join(workspace, PICTURE_STAMP);
  await vscode.window.showTextDocument(list, { viewColumn: vscode.ViewColumn.One, preview: false });
  await rm(stamp, { force: true });
  await sleep(pause);
  const start = Date.now();
  await show();
  while (Date.now() < start + PATIENCE_MS) {
    await sleep(20);
    const drawnAt = await readFile(stamp, 'utf8').catch(() => '');
    if (drawnAt) {
      return Number(drawnAt) - start;
    }
  }
  throw new Error('No picture was drawn.');
}

async function closeInspectors(): Promise<void> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  await vscode.window.tabGroups.close(
    tabs.filter(({ input }) => input instanceof vscode.TabInputWebview),
  );
}

async function medianTimeToPicture(
  list: vscode.TextDocument,
  show?: () => unknown,
  inNewPanel = true,
): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    if (inNewPanel) {
      await closeInspectors();
    }
    times.push(await timeToPicture(list, show));
  }
  return median(times);
}

/** Through the editor's own command, so the time holds a round trip to its window as well. */
async function hoverTimes(list: vscode.TextDocument): Promise<number[]> {
  const times: number[] = [];
  for (let hover = 0; hover < HOVERS; hover++) {
    const position = new vscode.Position(Math.floor((hover * list.lineCount) / HOVERS), 1);
    const start = performance.now();
    const hovers = await vscode.commands.executeCommand<unknown[]>(
      'vscode.executeHoverProvider',
      list.uri,
      position,
    );
    times.push(performance.now() - start);
    if (hovers.length === 0) {
      throw new Error('The hover is empty.');
    }
  }
  return times;
}

async function serverUse(): Promise<string> {
  await sleep(SETTLING_MS);
  const found = execFileSync('pgrep', ['-P', `${process.pid}`, '-f', 'dist/server.js']);
  const row = execFileSync('ps', ['-o', 'nlwp=,rss=', '-p', `${found}`.trim()]);
  const [threads, kilobytes] = `${row}`.trim().split(/\s+/).map(Number);
  return `${threads} threads, ${Math.round(kilobytes / 1024)} MB`;
}

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Runs `work`, and reports the longest time for which the host was busy without a break. Time in
 * which the machine ran another process does not count.
 */
async function watchingStalls(name: string, work: () => Promise<unknown>): Promise<void> {
  let last = { clock: performance.now(), processor: processorMilliseconds() };
  let longest = 0;
  const timer = setInterval(() => {
    const now = { clock: performance.now(), processor: processorMilliseconds() };
    longest = Math.max(longest, Math.min(now.clock - last.clock, now.processor - last.processor));
    last = now;
  }, 2);
  await work();
  clearInterval(timer);
  report(targetLine(`  longest stall of the host ${name}, ms`, longest, 50));
}

async function measureThousand(list: vscode.TextDocument): Promise<void> {
  await watchingStalls('for an empty webview', async () => {
    report(`an empty webview, ms: ${await medianTimeToPicture(list, showEmptyWebview)}`);
  });
  await watchingStalls('for 1,000 keys', async () => {
    report(targetLine('1,000 keys in a new panel, ms', await medianTimeToPicture(list), 300));
    report(
      targetLine(
        '1,000 keys in its open panel, ms',
        await medianTimeToPicture(list, build, false),
        300,
      ),
    );
  });
  await closeInspectors();
  report(`server before ${INSPECTIONS} inspections: ${await serverUse()}`);
  for (let inspection = 0; inspection < INSPECTIONS; inspection++) {
    await timeToPicture(list, build, 0);
    await closeInspectors();
  }
  report(`server after them: ${await serverUse()}`);
}

async function measureMillion(list: vscode.TextDocument): Promise<void> {
  await watchingStalls('for a million keys', async () => {
    report(targetLine('a million keys in a new panel, ms', await medianTimeToPicture(list), 3000));
    await sleep(SETTLING_MS);
    report(targetLine('median hover among them, ms', median(await hoverTimes(list)), 20));
  });
  report(`server with the panel open: ${await serverUse()}`);
  await closeInspectors();
  report(`server with the panel closed: ${await serverUse()}`);
}

async function activationTime(id: string): Promise<number> {
  const extension = vscode.extensions.getExtension(id);
  if (!extension || extension.isActive) {
    throw new Error(`${id} is not waiting to be activated.`);
  }
  await sleep(SETTLING_MS);
  const start = performance.now();
  await extension.activate();
  return performance.now() - start;
}

/** Most of the time is the editor's own: it asks its window for the extension's stored state. */
async function measureActivation(): Promise<void> {
  report(
    `activation of the small built-in ${PEER}, ms: ${(await activationTime(PEER)).toFixed(2)}`,
  );
  report(targetLine('activation, ms', await activationTime('keyscope.keyscope'), 30));
  await sleep(SETTLING_MS);
  const start = performance.now();
  await vscode.commands.executeCommand('keyscope.stopProfiling');
  report(`loading the rest on first use, ms: ${(performance.now() - start).toFixed(2)}`);
}

export async function run(): Promise<void> {
  const [thousand, million] = [await openList(1000), await openList(1_000_000)];
  await sleep(6 * SETTLING_MS);
  await measureActivation();
  await watchingStalls('while the server starts', async () => {
    report(`first picture of all, of a million keys, ms: ${await timeToPicture(million)}`);
  });
  await measureMillion(million);
  await measureThousand(thousand);
}
