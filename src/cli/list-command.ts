import type { Command } from 'commander';
import { alignColumns } from '../drawing/columns';
import { catalog } from '../structures/catalog';
import type { CatalogEntry } from '../structures/core/catalog-entry';
import { describeAllowedValues, type OptionSpec } from '../structures/core/options';
import { print, printJson } from './output';

export function addListCommand(program: Command): void {
  program
    .command('list')
    .description('list the structures')
    .option('--options', 'show the options of each, for --set')
    .option('--json', 'print JSON')
    .action((flags: { json?: boolean; options?: boolean }) => {
      if (flags.json) {
        printJson(catalog);
      } else {
        print(listLines(flags.options ?? false));
      }
    });
}

function listLines(withOptions: boolean): string[] {
  const entryLines = alignColumns(
    catalog.map(({ id, summary }) => [id, summary]),
    '  ',
  );
  return catalog.flatMap((entry: CatalogEntry, position) => {
    const heading = position === 0 ? [entry.family] : ['', entry.family];
    return [
      ...(entry.family === catalog[position - 1]?.family ? [] : heading),
      entryLines[position],
      ...(withOptions ? alignColumns(entry.options.map(optionRow), '      ') : []),
    ];
  });
}

function optionRow(spec: OptionSpec): string[] {
  const fallback = spec.default === undefined ? '' : `; default ${spec.default}`;
  return [spec.name, `${spec.description} (${describeAllowedValues(spec)}${fallback})`];
}
