// The licence notices of all that the build has put into dist/.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './shell.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const RULE = '='.repeat(78);

/** A package that comes as a bundle hides these from esbuild. */
const PREBUNDLED = { '@dagrejs/dagre': ['@dagrejs/graphlib'] };

/** By file in dist/grammars, the notices in scripts/licences, where they are not just its own. */
const COMPILED_FROM = {
  'tree-sitter': ['tree-sitter', 'emscripten', 'musl', 'icu'],
  'tree-sitter-cpp': ['tree-sitter-cpp', 'tree-sitter-c'],
  'tree-sitter-tsx': ['tree-sitter-typescript'],
};

function manifestIn(folder) {
  return JSON.parse(readFileSync(path.resolve(root, folder, 'package.json'), 'utf8'));
}

function bundledFolders(metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => PACKAGE_FOLDER.exec(file) ?? []);
  return [...new Set(folders)].flatMap((folder) => [
    folder,
    ...(PREBUNDLED[manifestIn(folder).name] ?? []).map((name) => `node_modules/${name}`),
  ]);
}

function noticeOfPackage(folder) {
  const { name, version } = manifestIn(folder);
  const place = path.resolve(root, folder);
  const files = readdirSync(place).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) {
    throw new Error(`${name} is bundled, and has no licence file.`);
  }
  const texts = files.sort().map((file) => readFileSync(path.join(place, file), 'utf8'));
  return [`${name} ${version}`, texts.join('\n')];
}

/** The package that has the compiled grammars comes without their notices. */
function noticesOfCompiled(name) {
  return (COMPILED_FROM[name] ?? [name]).map((source) => [
    source,
    readFileSync(path.join(root, 'scripts', 'licences', `${source}.txt`), 'utf8'),
  ]);
}

/** From esbuild's metafiles, and the names of the WebAssembly files. */
export function noticesFor(metafiles, compiledNames) {
  const notices = new Map([
    ...bundledFolders(metafiles).map(noticeOfPackage),
    ...compiledNames.flatMap(noticesOfCompiled),
  ]);
  const sections = [...notices.keys()]
    .sort()
    .map((title) => `${RULE}\n${title}\n${RULE}\n\n${notices.get(title).trimEnd()}\n`);
  const opening = "Keyscope's extension and command contain this software, under these terms.\n";
  return [opening, ...sections].join('\n').replaceAll('\r\n', '\n');
}
