import { readFileSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { copiesWholeRecords } from '../export/code-values';
import { declaredTypeOf } from '../export/declared-type';
import { exportFiles, isAsFirstWritten, isSameCode } from '../export/export-code';
import { checkSettings } from '../export/settings';
import { firstCodeLikeValue } from '../export/values';
import type { KeyList } from '../keys/key-list';
import { EXPORT_LANGUAGES, EXPORT_STRUCTURES, type ExportSettings } from '../protocol/exporting';
import { optionsFromFlags, type OptionFlags } from '../protocol/option-flags';
import { RefusalError } from '../structures/core/errors';
import { quoteKey } from '../structures/core/key';
import { readInput, withInput, type InputFlags } from './input';
import {
  asUsageError,
  collect,
  note,
  quotedForShell,
  UsageError,
  writeOutputFiles,
} from './output';

type ExportFlags = InputFlags & ExportSettings & OptionFlags & { check?: boolean };

export function addExportCommand(program: Command): void {
  withInput(program.command('export'))
    .description('write lookup code that needs no library')
    .addOption(
      new Option('--lang <language>', 'the language')
        .choices(Object.keys(EXPORT_LANGUAGES))
        .makeOptionMandatory(),
    )
    .addOption(
      new Option(
        '--structure <id>',
        `the function to write (default: ${EXPORT_STRUCTURES[0]})`,
      ).choices(EXPORT_STRUCTURES),
    )
    .option('--set <name=value>', 'set one of its options; see "keyscope list --options"', collect)
    .option('--seed <N>', 'the source of all randomness')
    .option('--name <function>', 'the name of the function (default: lookup)')
    .option('--package <name>', 'the package, for Go (default: main), Java and C#')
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
    .option(
      '--source <file>',
      'for C: put the tables and the code here, and only declarations in -o',
    )
    .option('--check', 'write nothing, and fail if the file is not up to date')
    .action(runExport);
}

async function runExport(file: string, flags: ExportFlags): Promise<void> {
  const { lines, output = '-', source, structure = EXPORT_STRUCTURES[0] } = flags;
  const settings = { ...flags, options: asUsageError(() => optionsFromFlags(structure, flags)) };
  asUsageError(() => checkSettings(settings));
  if (flags.check && output === '-') {
    throw new UsageError('--check needs the file to check, as -o FILE.');
  }
  const range = lines && `${lines.first}:${Number.isFinite(lines.last) ? lines.last : ''}`;
  const list = await readInput(file, flags);
  const origin = { ...flags, file, lines: range };
  const code = exportFiles(list, settings, origin);
  const files = new Map([[output, code.output]]);
  if (source !== undefined && code.source !== undefined) {
    files.set(source, code.source);
  }
  if (!flags.check) {
    writeOutputFiles(files, file);
    noteValues(list, flags);
    return;
  }
  for (const [path, written] of files) {
    const found = currentText(path);
    if (!isSameCode(found, written) && !isAsFirstWritten(found, list, settings, origin)) {
      throw new RefusalError(
        `${path} is missing or out of date. Run the same command without --check.`,
      );
    }
  }
}

function noteValues(list: KeyList, { valueType }: ExportFlags): void {
  const { name } = list.source;
  const code = valueType === undefined ? firstCodeLikeValue(list) : undefined;
  if (code !== undefined) {
    const declared = declaredTypeOf(list)?.name;
    const flag = `--value-type ${declared === undefined ? 'and their type' : quotedForShell(declared)}`;
    note(
      `${name}: Values such as ${quoteKey(code)} are exported as text. To copy them as code, add ${flag}.`,
    );
  } else if (valueType !== undefined && copiesWholeRecords(list, valueType)) {
    note(`${name}: The records are of this type, so they are copied whole, with their keys.`);
  } else if (
    valueType !== undefined &&
    list.size > 0 &&
    (list.recordAt(0)?.fields.length ?? 0) > 1
  ) {
    note(`${name}: Each value is made of the fields beside its key, and does not hold the key.`);
  }
}

function currentText(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
