import { readFileSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { copiesWholeRecords } from '../export/code-values';
import { declaredTypeOf } from '../export/declared-type';
import { checkSettings, exportCode, isUpToDate } from '../export/export-code';
import { firstCodeLikeValue } from '../export/values';
import type { KeyList } from '../keys/key-list';
import { EXPORT_LANGUAGES, type ExportSettings } from '../protocol/exporting';
import { RefusalError } from '../structures/core/errors';
import { quoteKey } from '../structures/core/key';
import { readInput, withInput, type InputFlags } from './input';
import { asUsageError, collect, note, quotedForShell, UsageError, writeOutputFile } from './output';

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
    .option('--value-type <type>', 'copy the values as code, into an array of this type')
    .option(
      '--include <header>',
      'where their names come from; outside C and C++, a line that imports',
      collect,
    )
    .option('--enum <name>', 'also write an enum with a member for each key')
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
    noteValues(list, flags);
  } else if (!isUpToDate(currentText(output) ?? '', list, flags, origin)) {
    throw new RefusalError(
      `${output} is missing or out of date. Run the same command without --check.`,
    );
  }
}

function noteValues(list: KeyList, { valueType }: ExportFlags): void {
  const { name } = list.source;
  const code = valueType === undefined ? firstCodeLikeValue(list) : undefined;
  if (code !== undefined) {
    const flag = `--value-type ${quotedForShell(declaredTypeOf(list)?.name ?? 'TYPE')}`;
    note(
      `${name}: Values such as ${quoteKey(code)} are exported as text. To copy them as code, add ${flag}.`,
    );
  } else if (valueType !== undefined && copiesWholeRecords(list, valueType)) {
    note(`${name}: The records are of this type, so they are copied whole, with their keys.`);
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
