import { readFileSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { checkSettings, exportCode } from '../export/export-code';
import { EXPORT_LANGUAGES, type ExportSettings } from '../protocol/exporting';
import { RefusalError } from '../structures/core/errors';
import { readInput, withInput, type InputFlags } from './input';
import { asUsageError, UsageError, writeOutputFile } from './output';

type ExportFlags = InputFlags & ExportSettings & { check?: boolean };

export function addExportCommand(program: Command): void {
  withInput(program.command('export'))
    .description('write lookup code that needs no library')
    .addOption(
      new Option('--lang <language>', 'the language')
        .choices(Object.keys(EXPORT_LANGUAGES))
        .makeOptionMandatory(),
    )
    .option('--name <function>', 'the name of the function (default: lookup)')
    .option('--package <name>', 'the package, for Go (default: main) and Java')
    .option('--ignore-case', 'match keys in any ASCII case')
    .option('--function-only', 'store no keys; any other key then gets some position')
    .option('-o, --output <file>', 'the file to write, if not standard output')
    .option('--check', 'write nothing, and fail if the file is not up to date')
    .action(runExport);
}

async function runExport(file: string, flags: ExportFlags): Promise<void> {
  const { lines, output = '-' } = flags;
  asUsageError(() => checkSettings(flags));
  if (flags.check && output === '-') {
    throw new UsageError('--check needs the file to check, as -o FILE.');
  }
  const range = lines && `${lines.first}:${Number.isFinite(lines.last) ? lines.last : ''}`;
  const list = await readInput(file, flags);
  const origin = { ...flags, file, lines: range };
  if (!flags.check) {
    writeOutputFile(output, exportCode(list, flags, origin), file);
    return;
  }
  const current = currentText(output);
  // Older files have the keys of a row of calls without its values, and are as right as they were.
  const isOlder = list.reading.isImplied && current === exportCode(list, flags, origin, false);
  if (!isOlder && current !== exportCode(list, flags, origin)) {
    throw new RefusalError(
      `${output} is missing or out of date. Run the same command without --check.`,
    );
  }
}

/** A checkout on Windows may have changed the line endings, and nothing else. */
function currentText(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  } catch {
    return undefined;
  }
}
