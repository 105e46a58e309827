// What is really in the packaged extension.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { readZip } from '@vscode/vsce/out/zip';
import { useScratchFolder } from '../support/cli';
import { relativeTargetsIn, targetsIn } from './links';
import { assertNoticesCover, NOTICES } from './notices';

/** By name, which vsce gives in lower case. */
async function filesIn(vsix) {
  const files = await readZip(vsix, (name) => name.startsWith('extension/'));
  return new Map([...files].map(([name, content]) => [name.slice('extension/'.length), content]));
}

describe('the .vsix', () => {
  const file = useScratchFolder();
  let files;
  let names;
  before(async () => {
    files = await filesIn('keyscope.vsix');
    names = [...files.keys()];
  });

  it('is under 5 MB, and holds only what the extension needs', () => {
    assert.ok(statSync('keyscope.vsix').size < 5_000_000);
    const assets =
      /^(dist\/grammars\/[\w-]+\.wasm|dist\/manual\/.+\.(md|png|svg)|media\/walkthrough\/\w+\.png)$/;
    assert.deepEqual(names.filter((name) => !assets.test(name)).sort(), [
      ...['dist/deferred-features.js', 'dist/extension.js', 'dist/language-client.js'],
      ...['dist/media/inspector.css', 'dist/media/inspector.js', 'dist/server.js'],
      ...['dist/third-party-notices.txt', 'dist/worker.js', 'examples/debugging/table.js'],
      ...['examples/keywords.ts', 'license.txt', 'media/icon.png', 'package.json', 'readme.md'],
    ]);
  });

  it('has the notice of everything in it', () => {
    assertNoticesCover(`${files.get(NOTICES.toLowerCase())}`, names);
  });

  it('activates with a small bundle, which loads the rest later', () => {
    const entry = `${files.get('dist/extension.js')}`;
    assert.ok(entry.length < 20_000, `It has ${entry.length} characters.`);
    const imports = (pattern) => new Set([...entry.matchAll(pattern)].map(([, name]) => name));
    assert.deepEqual(
      imports(/require\("([^"]+)"\)/g),
      new Set(['vscode', 'node:path', './deferred-features']),
    );
    assert.equal(entry.split('require("./deferred-features")').length, 2);
    assert.match(entry, /then\(\(\)=>\w+\(require\("\.\/deferred-features"\)/);
  });

  it('has a page with no relative link or picture, which leads to the manual', () => {
    const page = `${files.get('readme.md')}`;
    assert.deepEqual(relativeTargetsIn(page), []);
    assert.match(page, /Keyscope: Show Manual/);
    assert.doesNotMatch(page, /npm (start|run)/);
  });

  it('has a manual with all that it links to', () => {
    const pages = names.filter((name) => /^dist\/manual\/.*\.md$/.test(name));
    assert.ok(pages.includes('dist/manual/readme.md'));
    for (const page of pages) {
      for (const target of relativeTargetsIn(files.get(page))) {
        const linked = path.posix.join(path.posix.dirname(page), target).toLowerCase();
        assert.ok(files.has(linked), `${page} links to ${target}`);
      }
    }
  });

  it('has the links and pictures of the README on its page, if it is given an address', async () => {
    const [address, images] = ['https://pages.invalid/tree', 'https://pictures.invalid/raw'];
    const flags = ['--address', address, '--images', images, '--out', file('public.vsix')];
    execFileSync(process.execPath, ['scripts/package.mjs', ...flags], { stdio: 'pipe' });
    assert.deepEqual(
      targetsIn((await filesIn(file('public.vsix'))).get('readme.md')),
      targetsIn(readFileSync('README.md')).map((target) =>
        target.startsWith('https:')
          ? target
          : `${target.endsWith('.png') ? images : address}/${target}`,
      ),
    );
  });
});
