import type { Command } from 'commander';
import { readGperfInput } from '../export/gperf/input';
import { writeGperf } from '../export/gperf/output';
import { parseGperfArguments } from '../export/gperf/settings';
import { cString } from '../export/languages/c-hash';
import { formatByName } from '../keys/detect-format';
import { readKeys } from '../keys/read-keys';
import { Source } from '../keys/source';
import { noteUnusedOperations, readSource } from './input';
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
        const source = await asGperfSource(await readSource(file, 'utf-8'));
        const input = readGperfInput(source, settings);
        writeOutputFile(settings['output-file'] ?? '-', writeGperf(source, input, args), file);
      }
    });
}

/** The keys of a .keyscope file become keywords. */
async function asGperfSource(source: Source): Promise<Source> {
  if (formatByName(source) !== 'keyscope') {
    return source;
  }
  const list = await readKeys(source);
  noteUnusedOperations(list);
  const keywords = list.keys.map((key) => `${cString(String(key))}\n`);
  return new Source(`%%\n${keywords.join('')}`, source.name);
}
