import type { Command } from 'commander';
import { readGperfInput } from '../export/gperf/input';
import { writeGperf } from '../export/gperf/output';
import { parseGperfArguments } from '../export/gperf/settings';
import { readSource } from './input';
import { asUsageError, print, writeOutputFile } from './output';

export function addGperfCommand(program: Command): void {
  const command = program
    .command('gperf')
    .description('take the place of gperf: the same input, flags and interface')
    .argument('[flags and file...]', 'as for gperf')
    .helpOption(false)
    .allowUnknownOption()
    .action(async (args: string[]) => {
      const { settings, file } = asUsageError(() => parseGperfArguments(args));
      if (settings.help !== undefined) {
        command.outputHelp();
      } else if (settings.version !== undefined) {
        print([`Keyscope ${program.version()}, in place of GNU gperf 3.1`]);
      } else {
        // gperf works on bytes, so text that is not UTF-8 could not be passed on unchanged.
        const source = await readSource(file, 'utf-8');
        const input = readGperfInput(source, settings);
        writeOutputFile(settings['output-file'] ?? '-', writeGperf(source, input, args), file);
      }
    });
}
