// The build lists what is bundled by esbuild's metafile. This goes by the source maps, which also
// see into a package that came as a bundle, and by the files that are shipped.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const NOTICES = 'dist/THIRD-PARTY-NOTICES.txt';

const words = (text) => text.split(/\s+/).filter(Boolean).join(' ');

function packageFoldersIn(bundle) {
  const { sources } = JSON.parse(readFileSync(`${bundle}.map`, 'utf8'));
  return sources.flatMap((source) => {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source) ?? [];
    const places = folder ? [path.join(path.dirname(bundle), folder), `node_modules/${name}`] : [];
    return places.filter((place) => existsSync(place)).slice(0, 1);
  });
}

/** `shipped` are the names of all files in a package. */
export function assertNoticesCover(notices, shipped) {
  const bundles = shipped.filter((name) => /^dist\/.*\.(m?js|css)$/.test(name));
  const folders = new Set(bundles.flatMap(packageFoldersIn));
  assert.ok(folders.size > 10, 'The source maps name too few packages.');
  const allWords = words(notices);
  for (const folder of folders) {
    const { name, version } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    assert.ok(notices.includes(`\n${name} ${version}\n`), `${name} ${version} is not named.`);
    const terms = words(readFileSync(path.join(folder, licence), 'utf8'));
    assert.ok(allWords.includes(terms), `The terms of ${name} are missing.`);
  }

  const compiled = shipped.filter((name) => name.endsWith('.wasm'));
  assert.ok(compiled.length > 0);
  for (const file of compiled) {
    const project = path.basename(file, '.wasm').replace('tsx', 'typescript');
    const section = notices.split(`\n${project}\n=`)[1]?.split('\n=')[0] ?? '';
    assert.match(section, /Copyright \(c\) \d{4}[^]*Permission is hereby granted/, file);
  }
}
