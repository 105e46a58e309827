// The real debuggers of JavaScript, Python and C++. What is drawn is compared with what each program prints of itself.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ChainingTable } from '../../../src/structures';
import { eventually } from '../../support/eventually';
import { countEvents } from '../../support/observe';
import { range } from '../../support/keys';
import { QUIET_DEBUGGER, useDebugger } from './debugger';
import { useWorkbench } from './workbench';

const SYSTEM_PYTHON = '/usr/bin/python3';

describe('debugging', () => {
  const editor = useWorkbench(QUIET_DEBUGGER, prepare);
  const {
    lineOf,
    debugTo,
    inspect,
    verdict,
    drawn,
    assertKeys,
    stepOver,
    drawnRows,
    assertAnnotation,
  } = useDebugger(editor);
  const inWorkspace = (name) => path.join(editor.workspace, name);
  const outputOf = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();

  /** This editor has no terminal to run the compile task in, and Debian's debugpy needs Debian's Python. */
  function prepare(workspace) {
    cpSync(path.join(workspace, 'debugging'), workspace, { recursive: true });
    cpSync('test/fixtures/debuggees', workspace, { recursive: true });
    cpSync('test/fixtures/debuggees/stops', workspace, { recursive: true });
    execFileSync('gcc', ['-g', 'lengths.c', '-o', 'lengths.out'], { cwd: workspace });
    const profiled = {
      entryPoints: ['test/fixtures/debuggees/profiled.ts'],
      outfile: path.join(workspace, 'profiled.js'),
    };
    buildSync({ ...profiled, bundle: true, platform: 'node', sourcemap: true });
    const map = readFileSync(`${profiled.outfile}.map`, 'utf8');
    writeFileSync(`${profiled.outfile}.map`, map.replace(/"[^"]*profiled\.ts"/, '"profiled.ts"'));
    ['buckets', 'shapes'].forEach((name) =>
      execFileSync('g++', [
        '-g',
        path.join(workspace, `${name}.cpp`),
        '-o',
        path.join(workspace, `${name}.out`),
      ]),
    );
    const file = path.join(workspace, '.vscode', 'launch.json');
    const [node, python, native] = JSON.parse(
      readFileSync(file, 'utf8').replaceAll('/debugging/', '/'),
    ).configurations;
    const other = (configuration, name) => ({
      ...configuration,
      name,
      program: `\${workspaceFolder}/${name}`,
    });
    Object.assign(python, { python: SYSTEM_PYTHON });
    delete native.preLaunchTask;
    const configurations = [
      node,
      python,
      native,
      other(node, 'profiled.js'),
      other(python, 'shapes.py'),
      other(native, 'shapes.out'),
      other(node, 'reverse.js'),
      other(python, 'threads.py'),
      other(native, 'lengths.out'),
    ];
    writeFileSync(file, JSON.stringify({ version: '0.2.0', configurations }));
  }

  /** The process that runs `name` in this workspace. */
  function debuggeeOf(name) {
    const candidates = outputOf('pgrep', '-f', name).split('\n');
    const [id, ...others] = candidates.filter(
      (each) => readlinkSync(`/proc/${each}/cwd`) === editor.workspace,
    );
    assert.deepEqual(others, []);
    return Number(id);
  }

  /** The key over which a named arrow stands. */
  function keyUnder(name) {
    return drawn('svg').evaluate((picture, label) => {
      const arrow = [...picture.querySelectorAll('.pointer text')]
        .find((text) => text.textContent === label)
        .getBoundingClientRect();
      const middle = (arrow.left + arrow.right) / 2;
      return [...picture.querySelectorAll('.key')].find((key) => {
        const { left, right, bottom } = key.parentElement.getBoundingClientRect();
        return left < middle && middle < right && bottom > arrow.bottom;
      }).textContent;
    }, `${name} ↓`);
  }
  const assertPointsAt = (name, key) =>
    eventually(async () => assert.equal(await keyUnder(name), key));

  const drawnBuckets = async () =>
    (await drawnRows())
      .map(([bucket, ...keys]) => [`bucket ${bucket}:`, ...keys].join(' '))
      .join('\n');
  const drawnKeys = async () => (await drawnRows()).flatMap(([, ...keys]) => keys);

  it('draws a hand-written JavaScript table at every stop, and profiles its steps', async () => {
    await debugTo('table.js', 'JavaScript: a poor hash');
    await inspect('table', 'Profile Operations on Variable');
    await verdict('Recognised 11 keys from table.');
    await editor.inspector.getByText('fullest bucket 7').waitFor();
    await stepOver(2);
    const oneCall = /^measured: 1 add call · [\d.]+ [µm]s$/;
    await assertAnnotation(oneCall);
    const before = await editor.inspector
      .getByText('Since the stop before: 1 added.')
      .waitFor()
      .then(drawnRows);
    await stepOver(3);
    await editor.inspector.getByText('resized from 8 to 16').waitFor();
    await editor.unfold('More');
    await editor.inspector.locator('.figures', { hasText: 'buckets 16' }).waitFor();
    assert.equal(await drawnBuckets(), outputOf(process.execPath, inWorkspace('table.js')));
    const after = await drawnRows();
    const moved = before.flatMap(([bucket, ...keys]) =>
      keys.filter((key) => !after[bucket].includes(key)),
    );
    await editor.inspector.getByText(`1 added, ${moved.length} moved`).waitFor();
    await assertAnnotation(/^measured: 1 add call · .* · 1 resize$/);
    await editor.command('Keyscope: Stop Profiling');
    await editor.button('Stop profiling').waitFor({ state: 'detached' });
    await assertAnnotation(oneCall);
    await editor.command('Keyscope: Clear Profile Annotations');
    await assertAnnotation(oneCall, false);

    await editor.inspector.getByLabel('Earlier stop').click();
    await editor.inspector.locator('.figures', { hasText: 'buckets 8' }).waitFor();
    await editor.inspector.getByLabel('Later stop').click();
    await editor.chooseOption('shape', 'keys');
    await editor.inspector.getByText('This is a model').waitFor();
    await editor.command('Debug: Continue');
    await editor.inspector.getByText('the debug session has ended').waitFor();

    await editor.closeAll();
    await debugTo('table.js', 'JavaScript: a poor hash', []);
    await inspect('table');
    assert.equal(await editor.inspector.getByLabel(/^shape/).inputValue(), 'keys');

    // The picture outlasts a program that is killed while it is paused.
    process.kill(debuggeeOf('table.js'), 'SIGKILL');
    await editor.inspector.getByText('the debug session has ended').waitFor();
    await editor.keyInPicture('user7').waitFor();

    await editor.button('Drop corrections').click();
    await verdict('Recognised 11 keys from table.');
  });

  it('draws the real cells of a Python set', async () => {
    await debugTo('multiples.py', 'Python: multiples of 1024');
    await inspect('pages', 'Profile Operations on Variable');
    await editor.inspector.locator('[data-verdict="real"]', { hasText: 'CPython set' }).waitFor();
    for (const stop of [2, 3, 4]) {
      await stepOver(stop);
    }
    await editor.inspector.getByText('Since the stop before: 1 removed').waitFor();
    await editor.inspector.locator('.canvas').getByText('†').waitFor();
    assert.equal(
      ['cells:', ...(await drawnKeys())].join(' '),
      outputOf(SYSTEM_PYTHON, inWorkspace('multiples.py')),
    );
    await assertAnnotation(/^measured: 1 insert · .* · 1 resize$/);
    await assertAnnotation(/^measured: 1 delete · /);
  });

  it('draws the real buckets of a C++ unordered_map', async () => {
    await debugTo('buckets.cpp', 'C++: unordered_map');
    await editor.command('Debug: Focus on Variables View');
    await editor.page.locator('.debug-variables').getByText('Locals').click();
    await editor.page.keyboard.press('ArrowRight');
    await editor.page
      .locator('.debug-variables .monaco-list-row', { hasText: 'table' })
      .first()
      .click({ button: 'right' });
    await editor.menuItem('Profile Operations on Variable');
    await editor.unfold('More');
    await editor.inspector.locator('.figures', { hasText: 'buckets 13' }).waitFor();
    assert.equal((await drawnRows())[0].length, 1 + 8);
    for (const stop of [2, 3, 4]) {
      await stepOver(stop);
    }
    await editor.inspector.getByText('Since the stop before: 1 removed').waitFor();
    assert.equal(await drawnBuckets(), outputOf(inWorkspace('buckets.out')));
    await assertAnnotation(/: 1 run · .*1 added · 1 resize$/);
  });

  it('counts library operations exactly, through a source map, in a program that runs to its end', async () => {
    const table = new ChainingTable([], { hash: 'division' });
    const probes = range(1000, (key) => countEvents(table, 'probe', () => table.insert(key * 64)));
    const mean = (probes.reduce((total, count) => total + count) / 1000).toFixed(1);
    await editor.setTheme('Light Modern');
    await debugTo('profiled.ts', 'profiled.js');
    await inspect('treap');
    await editor.inspector.getByText('The exact layout of this').waitFor();
    assert.deepEqual((await editor.inspector.locator('.canvas .key').allTextContents()).sort(), [
      '3',
      '5',
      '8',
    ]);
    await inspect('sealed');
    assert.deepEqual(await drawnRows(), [['0', 'a'], ['1'], ['2', 'b']]);
    await inspect('many');
    await verdict('Model 100,000 keys from many. This is a model');
    await inspect('table', 'Profile Operations on Variable');
    await editor.inspector.getByText('Exact counts').waitFor();
    await editor.command('Debug: Continue');
    await assertAnnotation(
      `measured: 1,000 inserts · ${mean} probes avg · ${Math.max(...probes)} max · ${table.stats().rehashes} resizes`,
    );
    await editor.inspector
      .locator('.profile li', {
        hasText: `profiled.ts:${lineOf('profiled.ts', 'lookups')} measured: 10 lookups`,
      })
      .waitFor();

    // The annotation outlasts the session and the panel, has a histogram, and goes with an edit.
    await editor.page.locator('.view-line').first().click();
    await editor.command('View: Close Editors in Other Groups');
    const annotated = editor.page
      .locator('.view-line', { hasText: '// inserts' })
      .locator('[class*="TextEditorDecorationType"]');
    await editor.page.setViewportSize({ width: 1800, height: 900 });
    await editor.page.waitForFunction(
      () => globalThis.document.querySelector('.monaco-editor').clientWidth > 1300,
    );
    await annotated.last().hover();
    await editor.page
      .locator('.monaco-hover:visible', { hasText: /probes\s+operations[^]*33–64/ })
      .waitFor();
    await editor.screenshot('debugging-profile');
    await editor.page.keyboard.type(' ');
    await annotated.first().waitFor({ state: 'detached' });
    await editor.command('File: Revert File');
    await editor.page.setViewportSize({ width: 1400, height: 900 });
  });

  it('models a built-in Map, and restores it when profiling stops', async () => {
    // The console follows a new session only while it is open.
    await editor.command('Debug Console: Focus on Debug Console View');
    await debugTo('profiled.ts', 'profiled.js', ['stop here', 'and here']);
    await inspect('words', 'Profile Operations on Variable');
    await editor.inspector.getByText('The probes and resizes are modelled').waitFor();
    await editor.command('Debug: Continue');
    await editor.inspector
      .locator('.profile li', { hasText: /modelled: 50 inserts · .* resizes/ })
      .waitFor();
    await editor.inspector.getByRole('button', { name: 'Stop profiling' }).click();
    await editor.inspector
      .getByRole('button', { name: 'Stop profiling' })
      .waitFor({ state: 'detached' });
    await editor.command('Debug: Continue');
    await editor.page.locator('.repl').getByText('shadowed: false false').waitFor();
    await editor.command('View: Toggle Panel Visibility');
  });

  it('reads Python dicts and trees, and says when a variable is out of scope', async () => {
    await debugTo('shapes.py', 'shapes.py', ['stop here', 'out of scope']);
    await inspect('many');
    await verdict('Real 100,000 keys from many. The real table of this CPython dict');
    await inspect('ages');
    assert.deepEqual((await drawnKeys()).sort(), ['ann', 'bob']);
    await inspect('root');
    assert.deepEqual(
      await editor.inspector.locator('.canvas text.key, .canvas text.label').allTextContents(),
      ['5', '3', '⇉ 1', '1'],
    );
    await editor.command('Debug: Continue');
    await editor.inspector.getByText('the variable is out of scope').waitFor();
    await editor.command('Debug: Navigate Down Call Stack');
    await editor.inspector.locator('[data-freshness="current"]').waitFor();
  });

  it('reads C++ strings, vectors and a list with a cycle', async () => {
    await debugTo('shapes.cpp', 'shapes.out');
    await inspect('names');
    assert.deepEqual((await drawnKeys()).sort(), [
      'a name that is too long for…',
      'ann',
      '⟨empty⟩',
    ]);
    await inspect('numbers');
    await verdict('3 items from numbers.');
    await assertKeys(['40', '10', '30']);
    await inspect('head');
    await assertKeys(['1', '2', '3']);
    await editor.inspector.locator('.canvas').getByText('↺ 2').waitFor();
  });

  it('moves named arrows through a list reversal', async () => {
    await debugTo('reverse.js', 'reverse.js');
    await inspect('head');
    await assertPointsAt('curr', '1');
    for (const [prev, curr] of ['12', '23']) {
      await editor.command('Debug: Continue');
      await assertPointsAt('curr', curr);
      await assertPointsAt('prev', prev);
    }
    const exported = readFileSync(await editor.exportAs('svg', 'list.svg'), 'utf8');
    assert.match(exported, />curr ↓<[^]*>Recognised: 1 node from head\./);
  });

  it('opens objects by click, keeps them open, and points at chosen indexes', async () => {
    await debugTo('reverse.js', 'reverse.js', ['searching']);
    await inspect('chain');
    await editor.inspector.getByRole('tab', { name: 'Objects' }).click();
    const assertBoxes = (count) =>
      eventually(async () => assert.equal(await drawn('.object').count(), count));
    await assertBoxes(12);
    await editor.button('Fit').click();
    await editor.inspector.getByRole('button', { name: /^Open next/ }).click();
    await assertBoxes(13);
    await stepOver(2);
    await editor.ready();
    await assertBoxes(13);
    await editor.inspector
      .getByRole('button', { name: /^Close/ })
      .nth(2)
      .click();
    await assertBoxes(3);

    await editor.page.locator('.view-line').first().click();
    await editor.command('View: Close Editors in Other Groups');
    await inspect('sorted');
    await editor.inspector.getByRole('tab', { name: 'Array', selected: true }).waitFor();
    assert.equal(await editor.button('Worst key').count(), 0);
    await editor.unfold('Options');
    const indexes = editor.inspector.getByRole('group', { name: 'Point at' });
    await indexes.getByRole('button', { name: 'lo' }).click();
    await editor.inspector.locator('.marker.is-focus').click();
    await assertPointsAt('lo', '3');
    await indexes.getByRole('button', { name: 'hi' }).click();
    await editor.button('Close-up').click();
    await editor.inspector.locator('.landmarks').getByRole('button', { name: 'hi' }).click();
    await assertPointsAt('hi', '1497');
  });

  it('follows Pause in Python, and a second thread', async () => {
    await debugTo('threads.py', 'threads.py');
    await inspect('items');
    await editor.command('Debug: Continue');
    await editor.inspector.getByText('the program is running').waitFor();
    await editor.command('Debug: Pause');
    await editor.inspector.locator('[data-freshness="current"]').waitFor();
    await assertKeys(['mine', 'stepped', 'running']);

    // The editor has selected no frame.
    await editor.command('View: Close Editors in Other Groups');
    await inspect('items');
    await editor.command('Debug: Focus on Call Stack View');
    const stack = editor.page.locator('.debug-call-stack');
    const frame = stack.locator('.stack-frame', { hasText: 'work' });
    if (!(await frame.isVisible())) {
      await stack.locator('.thread', { hasText: 'worker' }).click();
      await editor.page.keyboard.press('ArrowRight');
    }
    await frame.click();
    await assertKeys(['theirs']);
  });

  it('reads a C pointer again with the length that is typed', async () => {
    await debugTo('lengths.c', 'lengths.out');
    await inspect('squares');
    await editor.chooseOption('Length of squares', 'a number…');
    await editor.setOption('Number for Length of squares', '3');
    await assertKeys(['4', '9', '16']);
    await editor.inspector.getByText('Stop 1 of 1').waitFor();
    await editor.button('Drop corrections').click();
    await editor.button('Drop corrections').waitFor({ state: 'detached' });
    await eventually(async () => assert.notEqual(await drawn('.key').count(), 3));
  });
});
