// The catalog as Markdown.
import { catalog, type CatalogEntry } from '../../src/structures';
import { describeAllowedValues, type OptionSpec } from '../../src/structures/core/options';
import { hashOptions } from '../../src/structures/hash-functions/families';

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

/** A section for each entry, under the heading of its family. */
export function byFamily(sectionOf: (entry: CatalogEntry) => string): string {
  const sections = catalog.flatMap((entry, position) =>
    entry.family === catalog[position - 1]?.family
      ? [sectionOf(entry)]
      : [`## ${entry.family}`, sectionOf(entry)],
  );
  return sections.join('\n\n');
}

export function catalogText(): string {
  return byFamily(section);
}
