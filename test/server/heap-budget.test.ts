// The server with a small shared heap, as desktop VS Code gives it one of 4 GB.
import assert from 'node:assert/strict';
import { useScratchFolder } from '../support/cli';
import { range } from '../support/keys';
import { RECIPE, useServer } from './server-process';

const HEAP_MB = 320;
/** One fits into that heap, and three do not. */
const LARGE = 1_000_000;
const RUNAWAY = 8_000_000;

describe('workers that share a heap', function () {
  this.timeout(180_000);
  const file = useScratchFolder();
  const server = useServer({ KEYSCOPE_HEAP_MB: String(HEAP_MB) });
  const lists = new Map();

  async function build(id, keyCount) {
    if (!lists.has(keyCount)) {
      const keys = range(keyCount, (index) => `k${index.toString(36)}`);
      lists.set(keyCount, file(`${keyCount}.txt`, keys.join('\n')));
    }
    const path = lists.get(keyCount);
    const recipe = { ...RECIPE, structure: 'chaining' };
    const settled = server.nextSettled(id);
    await server.call('open', id, {
      uri: `file:${id}`,
      name: 'keys.txt',
      path,
      selections: [],
      recipe,
    });
    return (await settled).status;
  }

  async function assertAnswers(id) {
    const { result } = await server.call('ask', id, { method: 'keysContaining', args: ['k1'] });
    assert.ok(result.includes('k1'));
  }

  it('lose only a build that runs away', async () => {
    assert.equal((await build(1, 100)).kind, 'ready');
    assert.match((await build(2, RUNAWAY)).message, /out of memory/);
    await assertAnswers(1);
    assert.equal((await build(2, 100)).kind, 'ready');
  });

  it('stop a build that would fit alone, until another inspector is closed', async () => {
    const held = [];
    let status = await build(0, LARGE);
    while (status.kind === 'ready' && held.length < 4) {
      held.push(held.length);
      status = await build(held.length, LARGE);
    }
    assert.ok(held.length > 0, 'The first build did not fit.');
    assert.match(status.message ?? status.kind, /out of memory/);
    for (const id of held) {
      await assertAnswers(id);
      await server.call('close', id);
    }
    assert.equal((await build(held.length, LARGE)).kind, 'ready');
  });
});
