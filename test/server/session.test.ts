// Sessions with real worker threads.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Session } from '../../src/server/session';
import { smallestEdit } from '../../src/server/edits';
import { range } from '../support/keys';

const at = (line, character = 0) => ({ line, character });
const RECIPE = { structure: 'perfect-hash', options: {}, choices: {}, history: [] };

describe('Session', () => {
  let session;
  let text;
  let onState = () => {};

  function start(content, selections = [], worker = 'dist/worker.js', name = 'keys.txt') {
    text = content;
    const subject = { uri: `untitled:${name}`, name, selections, recipe: RECIPE };
    session = new Session(1, subject, { text }, path.resolve(worker), (state) => onState(state));
    void session.rebuild();
  }

  function edit(changed, change = smallestEdit(text, changed, 0)) {
    session.follow({ text: changed }, [change]);
    text = changed;
  }

  const settled = () =>
    new Promise(
      (resolve) => (onState = (state) => state.status.kind !== 'working' && resolve(state)),
    );

  afterEach(() => session.dispose());

  it('follows its list through edits before, within and at the end of it', async () => {
    start('title\na\nb\nfooter', [{ start: at(1), end: at(2, 1) }]);
    assert.equal((await settled()).summary.list.place, 'keys.txt:2-3');
    edit('new\ntitle\na\nb\nfooter');
    edit('new\ntitle\na\nx\nb\nfooter');
    edit('new\ntitle\na\nx\nb\nc\nfooter', { start: 15, end: 15, length: 2 });
    edit('new\ntitle\na\nx\nb\nc\nfooter!');
    const { list } = (await settled()).summary;
    assert.deepEqual([list.place, list.keyCount], ['keys.txt:3-6', 4]);
  });

  it('stays with the list that the cursor was in', async () => {
    start(`x = ['a', 'b']\ny = ['c', 'd']`, [{ start: at(1, 6), end: at(1, 6) }]);
    await settled();
    edit(`x = ['a', 'b']\ny = ['d']`);
    edit(`w = ['z']\nx = ['a', 'b']\ny = ['d']`);
    assert.equal((await settled()).summary.list.place, 'keys.txt:3');
  });

  it('does not turn to other text when its list is deleted', async () => {
    start('1\n2\nx\ny', [{ start: at(0), end: at(2) }]);
    await settled();
    edit('x\ny');
    assert.match((await settled()).status.message, /list was deleted/);
  });

  it('reads a file from disk until the editor changes it', async () => {
    const subject = {
      uri: 'file:///keys.txt',
      name: 'keys.txt',
      path: 'examples/keywords.txt',
      selections: [],
      recipe: RECIPE,
    };
    session = new Session(1, subject, undefined, path.resolve('dist/worker.js'), (state) =>
      onState(state),
    );
    void session.rebuild();
    assert.equal((await settled()).summary.size, 100);
    text = readFileSync(subject.path, 'utf8');
    session.follow({ text });
    edit(`${text}more`);
    const state = await settled();
    assert.deepEqual([state.summary.size, state.path], [101, undefined]);
  });

  it('does not take over a new untitled file of the same name', async () => {
    start('a\nb');
    await settled();
    session.follow({ text: 'a\nother' });
    assert.equal(await session.aboutText('keyAt', at(0)), undefined);
    assert.equal(session.state.status.kind, 'ready');
  });

  it('never answers a hover from an earlier text', async () => {
    start('a\nb');
    await settled();
    const overtaken = session.aboutText('keyAt', at(0));
    edit('z\nb');
    assert.equal(await overtaken, undefined);
    assert.equal((await session.aboutText('keyAt', at(0))).story.operation.key, 'z');
  });

  it('can be cancelled, and built again', async () => {
    start(range(500_000).join('\n'));
    session.cancel();
    assert.equal(session.state.status.cause, 'cancelled');
    assert.equal(await session.aboutText('keyAt', at(0)), undefined);
    session.configure({});
    assert.equal((await settled()).summary.size, 500_000);
  });

  it('does not wait for a long question before it builds again', async () => {
    start(range(300_000).join('\n'));
    session.configure({ structure: 'treap' });
    await settled();
    const question = session.ask({ method: 'frame', args: [{ run: 'build', step: 1e9 }] });
    await new Promise((resolve) => setTimeout(resolve, 350));
    session.configure({ structure: 'sorted-array' });
    await assert.rejects(question, /stopped/);
    assert.equal((await settled()).status.kind, 'ready');
  });

  it('reports a refused option, and recovers', async () => {
    start('a\nb');
    session.configure({ options: { load: 7 } });
    assert.match((await settled()).status.message, /load must be a number from 0.5/);
    session.configure({ options: {} });
    assert.equal((await settled()).status.kind, 'ready');
  });

  it('keeps inserted keys when an option changes', async () => {
    start('a\nb');
    session.configure({ structure: 'chaining' });
    await settled();
    await session.ask({ method: 'operate', args: [{ name: 'insert', key: 'c' }] });
    session.configure({ options: { seed: 2 } });
    assert.equal((await settled()).summary.size, 3);
  });

  it('reports a crashed worker, and starts a new one', async () => {
    start('crash\nb', [], 'test/fixtures/crashing-worker.js');
    const { status } = await settled();
    assert.deepEqual(
      [status.cause, /crashed \(exit code 7\)/.test(status.message)],
      ['crashed', true],
    );
    edit('a\nb');
    assert.equal((await settled()).summary.size, 2);
  });
});
