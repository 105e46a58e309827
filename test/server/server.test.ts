import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { TEXT_PIECE_NOTIFICATION } from '../../src/protocol/messages';
import { PerfectHash } from '../../src/structures';
import { useScratchFolder } from '../support/cli';
import { eventually } from '../support/eventually';
import { range } from '../support/keys';
import { RECIPE, useServer } from './server-process';

const URI = 'file:///keys.txt';
const SUBJECT = { uri: URI, name: 'keys.txt', selections: [], recipe: RECIPE };
const SLOW = { ...RECIPE, structure: 'graph-perfect', options: { space: 0.4 } };

describe('the server', () => {
  const file = useScratchFolder();
  const server = useServer();
  const call = (method, ...args) => server.call(method, ...args);
  const openText = (text) =>
    server.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri: URI, languageId: 'plaintext', version: 1, text },
    });
  const typeAtStart = (version, text) =>
    server.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: URI, version },
      contentChanges: [
        { range: { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } }, text },
      ],
    });
  const stateWhere = (id, isWanted) =>
    eventually(() => (assert.ok(isWanted(server.states.get(id))), server.states.get(id)));
  const built = (id, size) =>
    stateWhere(id, (state) => state?.status.kind === 'ready' && state.summary.size === size);
  const building = (id) => stateWhere(id, (state) => state?.status.phase?.startsWith('Building'));

  function usage() {
    const row = execFileSync('ps', ['-o', 'nlwp=,rss=', '-p', `${server.child.pid}`], {
      encoding: 'utf8',
    });
    const [threads, kilobytes] = row.trim().split(/\s+/).map(Number);
    return { threads, megabytes: kilobytes / 1024 };
  }

  it('opens and closes 50 inspections without growing', async () => {
    await openText(range(2000).join('\n'));
    async function openAndClose(ids) {
      for (const id of ids) {
        await call('open', id, SUBJECT, 1);
        await built(id, 2000);
        await call('close', id);
      }
    }
    await openAndClose(range(10));
    const before = usage();
    await openAndClose(range(50, (index) => 10 + index));
    // One worker that stayed would take a thread and some 15 MB. A spare one may have started.
    await eventually(() => assert.ok(usage().threads <= before.threads + 1));
    assert.ok(
      usage().megabytes < before.megabytes + 60,
      `from ${before.megabytes} to ${usage().megabytes} MB`,
    );
  });

  it('ends the worker of an inspection or a comparison that is closed in mid-work', async () => {
    await openText(range(300_000).join('\n'));
    const idle = usage().threads;
    await call('open', 1, { ...SUBJECT, recipe: SLOW }, 1);
    await call('planComparison', 2, SUBJECT, 1);
    const measuring = call('measure', 2, 'displacement');
    await building(1);
    assert.equal(usage().threads, idle + 2);
    await Promise.all([call('close', 1), call('close', 2)]);
    assert.match((await measuring).error, /stopped/);
    await eventually(() => assert.equal(usage().threads, idle));
    assert.match((await call('ask', 1, { method: 'view', args: [{}] })).error, /closed/);
  });

  it('ends with the editor, also in mid-build', async () => {
    await openText(range(300_000).join('\n'));
    await call('open', 1, { ...SUBJECT, recipe: SLOW }, 1);
    await building(1);
    server.child.disconnect();
    await once(server.child, 'exit');
    assert.equal(server.states.get(1).status.kind, 'working');
  });

  it('keeps up with quick typing, and hovers what was typed last', async () => {
    const keys = range(5000, (index) => `key${index}`);
    await openText(keys.join('\n'));
    await call('open', 1, SUBJECT, 1);
    for (const version of range(120, (index) => index + 2)) {
      keys.unshift(`new${version}`);
      await typeAtStart(version, `${keys[0]}\n`);
      // Some pauses are long enough for a build to begin.
      await new Promise((resolve) => setTimeout(resolve, version % 30 === 0 ? 220 : 2));
    }
    await built(1, keys.length);
    const { contents } = await server.connection.sendRequest('textDocument/hover', {
      textDocument: { uri: URI },
      position: { line: 0, character: 1 },
    });
    assert.ok(
      contents.value.includes(`slot \`${PerfectHash.build(keys).index(keys[0])}\``),
      contents.value,
    );
  });

  describe('tells where the visible keys are', () => {
    const at = (line, character = 0) => ({ line, character });
    const keysAround = async (start, end, version = 1) =>
      (await call('keyRangesAround', 1, [{ start, end }], version)).result;

    it('for some lines of a long list, and for the version that is asked about', async () => {
      await openText(range(100_000).join('\n'));
      await call('open', 1, SUBJECT, 1);
      await built(1, 100_000);
      const lines = (await keysAround(at(5000), at(5040, 4))).map(({ start }) => start.line);
      assert.deepEqual(
        lines,
        range(141, (index) => 4950 + index),
      );

      const early = keysAround(at(0), at(0, 8), 2);
      await typeAtStart(2, '1000000');
      assert.deepEqual((await early)[0], { start: at(0), end: at(0, 8) });
    });

    it('for a part of one huge line', async () => {
      const text = JSON.stringify(range(100_000, (index) => 100_000 + index));
      await openText(text);
      await call('open', 1, SUBJECT, 1);
      await built(1, 100_000);
      const unwrapped = await keysAround(at(0), at(0, text.length));
      assert.ok(unwrapped.length < 5000 && unwrapped.at(-1).end.character > 10_000);
      const wrapped = await keysAround(at(0, 350_000), at(0, 353_000));
      assert.ok(wrapped.length < 1000);
      assert.ok(wrapped[0].start.character < 350_000 && wrapped.at(-1).end.character > 353_000);
    });

    for (const [onDisk, count] of [
      ['a\r\nbb\r\n', 2],
      ['bb\na\n', 0],
    ]) {
      it(`as ${count} if the editor shows a and bb, and the file holds ${JSON.stringify(onDisk)}`, async () => {
        await openText('a\nbb\n');
        await call('open', 1, { ...SUBJECT, path: file('keys.txt', onDisk) });
        await built(1, 2);
        assert.equal((await keysAround(at(0), at(2))).length, count);
      });
    }
  });

  it('takes a text in pieces, and applies no edit twice', async () => {
    const send = (version, text, isFirst, isLast) =>
      server.connection.sendNotification(TEXT_PIECE_NOTIFICATION, {
        uri: URI,
        languageId: '',
        version,
        text,
        isFirst,
        isLast,
      });
    await send(1, 'a\n', true, false);
    await send(2, 'xa\n', true, false);
    await send(2, 'b', false, true);
    await typeAtStart(2, 'x');
    await call('open', 1, SUBJECT, 2);
    await built(1, 2);
    assert.deepEqual(
      (await call('ask', 1, { method: 'keysContaining', args: [''] })).result.sort(),
      ['b', 'xa'],
    );
  });

  it('goes on when the file is closed, and says so when it is gone from the disk', async () => {
    await openText(range(100_000).join('\n'));
    await call('open', 1, SUBJECT, 1);
    await server.connection.sendNotification('textDocument/didClose', {
      textDocument: { uri: URI },
    });
    await call('configure', 1, { structure: 'chaining' });
    await built(1, 100_000);

    const onDisk = file('gone.txt', 'a\nb');
    await call('open', 2, { ...SUBJECT, uri: 'file:///gone.txt', path: onDisk });
    await built(2, 2);
    rmSync(onDisk);
    await call('configure', 2, {});
    const { status } = await stateWhere(2, (state) => state.status.kind === 'stopped');
    assert.match(status.message, /Cannot read .*gone.txt: no such file/);
  });
});
