// Writes the parts of the docs that come from the catalog. With --check it fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { catalogText } from './catalog';
import { gallery } from './gallery';

const GENERATED = /(<!-- catalog -->)[^]*(<!-- end of catalog -->)/;

function update(path: string, content: string): void {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, content);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== content) {
    console.error(`${path} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  }
}

async function updatePage(path: string, text: string): Promise<void> {
  const filled = readFileSync(path, 'utf8').replace(GENERATED, (_, start, end) =>
    [start, text, end].join('\n\n'),
  );
  update(path, await format(filled, { ...(await resolveConfig(path)), filepath: path }));
}

async function main(): Promise<void> {
  const { text, pictures } = await gallery();
  pictures.forEach(([path, svg]) => update(`docs/${path}`, svg));
  await updatePage('docs/gallery.md', text);
  await updatePage('docs/structures.md', catalogText());
}

void main();
