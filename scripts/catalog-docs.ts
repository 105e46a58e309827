// Writes the catalog into docs/structures.md. With --check it fails if the page is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { catalog, type CatalogEntry } from '../src/structures';
import { describeAllowedValues, type OptionSpec } from '../src/structures/core/options';
import { hashOptions } from '../src/structures/hash-functions/families';

const PAGE = 'docs/structures.md';
const GENERATED = /(<!-- catalog -->)[^]*(<!-- end of catalog -->)/;

function optionLine(spec: OptionSpec): string {
  const fallback = spec.default === undefined ? '' : `, default ${spec.default}`;
  return `- \`${spec.name}\` (${describeAllowedValues(spec)}${fallback}): ${spec.description}`;
}

function section({ id, title, summary, keyTypes, operations, options }: CatalogEntry): string {
  const isAboutHash = (spec: OptionSpec): boolean =>
    hashOptions.some(({ description }) => description === spec.description);
  const lines = options.filter((spec) => !isAboutHash(spec)).map(optionLine);
  const hashLine = options.some(isAboutHash)
    ? ['- `hash`: see [Hash functions](#hash-functions).']
    : [];
  const facts = `Keys: ${keyTypes.join(', ')}. Operations: ${operations.join(', ')}.`;
  return [
    `### \`${id}\`: ${title}`,
    `${summary} ${facts}`,
    [...lines, ...hashLine].join('\n'),
  ].join('\n\n');
}

async function main(): Promise<void> {
  const sections = catalog.flatMap((entry, position) =>
    entry.family === catalog[position - 1]?.family
      ? [section(entry)]
      : [`## ${entry.family}`, section(entry)],
  );
  const current = readFileSync(PAGE, 'utf8');
  const filled = current.replace(GENERATED, (_, start, end) =>
    [start, ...sections, end].join('\n\n'),
  );
  const page = await format(filled, { ...(await resolveConfig(PAGE)), filepath: PAGE });
  if (!process.argv.includes('--check')) {
    writeFileSync(PAGE, page);
  } else if (page !== current) {
    console.error(`${PAGE} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  }
}

void main();
