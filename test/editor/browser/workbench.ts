// What a user does in the editor, by keyboard and mouse.
import assert from 'node:assert/strict';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { vsix } from '../../../scripts/lib/project.mjs';
import { cache } from '../../../scripts/lib/shell.mjs';
import { eventually } from '../../support/eventually';
import { launchEditor } from '../browser-editor';

const PALETTE_MS = 5000;
const PATIENCE_MS = 60_000;
const WHEEL_TURNS = 20;

/** Runs in the page, in one turn: a list can close between a mouse's press and its release. */
function clickFirstIfShown([row]) {
  const isShown = row?.checkVisibility() ?? false;
  if (isShown) {
    row.click();
  }
  return isShown;
}

/** Runs in the page. A decoration is a box behind the text, and only its dashed border tells ours. */
function textsOverTint(boxes) {
  return boxes
    .filter((box) => box.computedStyleMap().get('border-top-style').toString() === 'dashed')
    .map((box) => ({ page: box.ownerDocument, ...box.getBoundingClientRect().toJSON() }))
    .sort((first, second) => first.top - second.top || first.left - second.left)
    .map(({ page, left, right, top, height }) => {
      const [from, to] = [left + 1, right - 1].map((x) =>
        page.caretRangeFromPoint(x, top + height / 2),
      );
      from.setEnd(to.endContainer, to.endOffset);
      return from.toString();
    });
}

export class Workbench {
  async launch(settings = {}, prepare = undefined) {
    Object.assign(this, await launchEditor({ vsix, settings }));
    this.page.setDefaultTimeout(PATIENCE_MS);
    prepare?.(this.workspace);
    await this.openFolder();
    return this;
  }

  async openFolder() {
    await this.page.goto(this.url);
    await this.page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  }

  /** The window goes to another address by itself, which would cut off a navigation of ours. */
  async closeFolder() {
    await this.command('Workspaces: Close Workspace');
    await this.page.waitForURL(/\bew=true/);
    await this.page.locator('.monaco-workbench .statusbar').waitFor();
  }

  /** The inspector that is in front. */
  get inspector() {
    return this.page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');
  }

  /** The tabs whose title has `text`. */
  tabs(text = '') {
    return this.page.locator('.tabs-container .tab', { hasText: text });
  }

  async pick(text, row = text) {
    await this.page.locator('.quick-input-widget input').fill(text);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: row }).first().click();
  }

  command(title) {
    return this.quickOpen(`>${title}`, title);
  }

  goTo(line, column = 1) {
    return this.quickOpen(`:${line}:${column}`, `Go to line ${line}`);
  }

  /**
   * Starts over until the row is taken. The palette lists only the commands that exist when it
   * opens, and it closes whenever something else takes the focus.
   */
  async quickOpen(text, rowText) {
    const input = this.page.locator('.quick-input-widget input');
    const row = this.page.locator('.quick-input-list .monaco-list-row', { hasText: rowText });
    await eventually(async () => {
      try {
        // A webview that has the focus passes keys on only after a delay.
        await this.page.locator('.command-center-center').click({ timeout: PALETTE_MS });
        await input.fill(text, { timeout: PALETTE_MS });
        await row.first().waitFor({ timeout: PALETTE_MS });
        assert.ok(await row.evaluateAll(clickFirstIfShown), `The palette lost "${rowText}".`);
      } catch (error) {
        await this.page.keyboard.press('Escape');
        throw error;
      }
    }, PATIENCE_MS);
  }

  /** Opens a file of the workspace, and writes it first if there is `content`. */
  async open(name, content) {
    if (content !== undefined) {
      writeFileSync(path.join(this.workspace, name), content);
    }
    await this.refreshExplorer();
    await this.scrollExplorerTo(name);
    await this.explorerRow(name).dblclick();
    await this.page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  /** This editor has no file watcher. */
  async refreshExplorer() {
    await this.page.locator('.explorer-folders-view').hover();
    await this.page.getByRole('button', { name: 'Refresh Explorer' }).click();
  }

  /** The list has only the rows that are in view. */
  async scrollExplorerTo(name) {
    let turn = 0;
    await eventually(async () => {
      if ((await this.explorerRow(name).count()) === 0) {
        await this.page.locator('.explorer-folders-view').hover();
        await this.page.mouse.wheel(0, Math.floor(turn++ / WHEEL_TURNS) % 2 ? -300 : 300);
        assert.fail(`The explorer does not show ${name}.`);
      }
    }, PATIENCE_MS);
  }

  explorerRow(name) {
    return this.page.locator(`.explorer-folders-view .monaco-list-row[aria-label="${name}"]`);
  }

  async buildPerfectHash() {
    await this.command('Keyscope: Build Perfect Hash from Selection');
    await this.ready();
  }

  async buildStructure(id) {
    await this.command('Keyscope: Build Structure from Selection');
    await this.page.getByPlaceholder('Pick a structure to build').waitFor();
    await this.pick(id);
    await this.ready();
  }

  async ready() {
    await this.inspector.locator('main[data-status="ready"] .canvas svg').waitFor();
  }

  /** Points at the first `text` in the source, and returns the hover. */
  async hover(text) {
    const token = this.page
      .locator('.monaco-editor .view-line span span', { hasText: text })
      .first();
    const hover = this.page.locator('.monaco-hover:visible', { hasText: 'Show in inspector' });
    await this.page.mouse.move(0, 0);
    await hover.waitFor({ state: 'hidden' });
    await token.hover();
    await hover.waitFor();
    return hover;
  }

  async hoverAt(line, column) {
    await this.page
      .locator('.monaco-editor .view-lines')
      .first()
      .click({ position: { x: 5, y: 5 } });
    await this.goTo(line, column);
    await this.command('Show or Focus Hover');
    const hover = this.page.locator('.monaco-hover:visible .hover-contents', {
      hasText: 'Show in inspector',
    });
    await hover.waitFor();
    return hover;
  }

  tintedTexts() {
    return this.page.locator('.view-overlays .cdr').evaluateAll(textsOverTint);
  }

  async menuItem(title) {
    // A menu ignores a click that comes within 100 ms of its opening.
    await this.page.getByRole('menuitem', { name: title }).click({ delay: 200 });
  }

  /** Opens a fold by its button, unless it is open. */
  async unfold(name) {
    const open = this.inspector.getByRole('button', {
      name: name === 'More' ? 'Less' : name,
      expanded: true,
    });
    await this.button(name).or(open).waitFor();
    if ((await open.count()) === 0) {
      await this.button(name).click();
    }
  }

  async option(title) {
    await this.unfold('Options');
    // The label of a list has its choices as text too.
    return this.inspector
      .getByLabel(typeof title === 'string' ? new RegExp(`^${title}`) : title)
      .first();
  }

  async chooseOption(title, value) {
    await (await this.option(title)).selectOption(value);
  }

  async setOption(title, value) {
    await this.unfold('Options');
    const field = this.inspector.getByLabel(title, { exact: true });
    await field.fill(value);
    await field.press('Enter');
  }

  async operate(button, key) {
    await this.inspector.getByLabel('Key', { exact: true }).fill(key);
    await this.button(button).click();
  }

  button(name) {
    return this.inspector.getByRole('button', { name, exact: true });
  }

  /** The key of each row of a plain table, or _. */
  async cells() {
    const rows = await this.inspector
      .locator('.canvas svg > g')
      .evaluateAll((all) => all.map((row) => row.querySelector('.key')?.textContent ?? '_'));
    return rows.join(' ');
  }

  /** Chooses from the inspector's Export menu, and returns the path of the file. */
  async exportAs(format, name) {
    await this.inspector.getByLabel('Export').selectOption(format);
    return this.saveAs(name, `.${format}`);
  }

  /** Answers the dialog, once that proposes a name with this ending. */
  async saveAs(name, ending = path.extname(name)) {
    const input = this.page.locator('.quick-input-widget input');
    await eventually(async () => assert.ok((await input.inputValue()).endsWith(ending)));
    const file = path.join(this.workspace, name);
    await input.fill(file);
    await this.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await eventually(() => assert.ok(statSync(file).size > 0));
    return file;
  }

  /** Drags the sash until the inspector is so wide. */
  async setInspectorWidth(width) {
    const {
      x,
      y,
      width: present,
    } = await this.page.locator('iframe.webview:visible').boundingBox();
    await this.page.mouse.move(x - 1, y - 15);
    await this.page.mouse.down();
    await this.page.mouse.move(x - 1 + present - width, y - 15, { steps: 2 });
    await this.page.mouse.up();
  }

  async reload() {
    await this.page.reload();
    await this.explorerRow('keywords.txt').waitFor({ timeout: 60_000 });
  }

  keyInPicture(label) {
    return this.inspector.locator('.canvas text.key').getByText(label, { exact: true });
  }

  async setTheme(theme) {
    await this.command('Preferences: Color Theme');
    await this.page.getByPlaceholder('Select Color Theme').waitFor();
    await this.pick(theme);
  }

  /** Discards what is not saved, so that one test cannot stop the next. */
  async closeAll() {
    const discard = this.page.getByRole('button', { name: "Don't Save" });
    await this.page.keyboard.press('Escape');
    await this.command('View: Close All Editors');
    await eventually(async () => {
      if (await discard.isVisible()) {
        await discard.click({ timeout: PALETTE_MS });
      }
      assert.deepEqual(await this.tabs().allInnerTexts(), []);
    }, PATIENCE_MS);
  }

  /** What is open and what is being asked, for a log that comes without screenshots. */
  async describe() {
    const prompts = this.page
      .locator('.monaco-dialog-box, .quick-input-widget, .notification-toast')
      .filter({ visible: true });
    return { tabs: await this.tabs().allInnerTexts(), prompts: await prompts.allInnerTexts() };
  }

  async screenshot(name) {
    const folder = path.join(cache, 'screenshots');
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: path.join(folder, `${name}.png`) });
  }
}

/** Gives a suite an editor, which is emptied after each test. A failure leaves a screenshot. */
export function useWorkbench(settings, prepare) {
  const workbench = new Workbench();
  before(() => workbench.launch(settings, prepare));
  after(() => workbench.close?.());
  afterEach(async function () {
    if (this.currentTest.state === 'failed') {
      await workbench.screenshot(`failed ${this.currentTest.title}`);
      console.error('The editor at the failure:', await workbench.describe());
    }
    await workbench.closeAll();
  });
  return workbench;
}
