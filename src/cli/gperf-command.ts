import type { Command } from 'commander';
import { version } from '../../package.json';
import { GperfFile } from '../export/gperf/file';
import { readGperfInput } from '../export/gperf/input';
import { writeGperf } from '../export/gperf/output';
import { flagSpellings, isSet, parseGperfArguments } from '../export/gperf/settings';
import { cString } from '../export/languages/c-hash';
import { decodeSource } from '../keys/decode';
import { formatByName } from '../keys/detect-format';
import { readFileBytes, readStream } from '../keys/read-file';
import { readKeys } from '../keys/read-keys';
import { Source } from '../keys/source';
import { countOf } from '../wording/wording';
import { noteUnusedOperations } from './input';
import { asUsageError, note, print, writeOutputFile } from './output';

const STANDARD_INPUT = '<stdin>';

const VERSION_LINES = [
  // Builds match this line word for word, to learn which interface they get.
  'GNU gperf 3.1',
  `This is Keyscope ${version}, which stands in for that program and is not part of GNU.`,
];

export function addGperfCommand(program: Command): void {
  program
    .command('gperf')
    .description('take the place of gperf: the same input, flags and interface')
    .argument('[flags and file...]', 'as for gperf')
    .helpOption(false)
    .allowUnknownOption()
    .action(runGperf);
}

export async function runGperf(args: string[]): Promise<void> {
  const { settings, file } = asUsageError(() => parseGperfArguments(args));
  if (isSet(settings, 'help')) {
    print(helpLines());
    return;
  }
  if (isSet(settings, 'version')) {
    print(VERSION_LINES);
    return;
  }
  const source = await readGperfFile(file);
  const input = readGperfInput(source, settings);
  source.warnings.forEach((warning) => note(warning));
  if (isSet(settings, 'debug')) {
    note(
      `${source.name}: ${countOf(input.keywords.length, 'keyword')}. There is no search to trace.`,
    );
  }
  writeOutputFile(settings['output-file'] ?? '-', writeGperf(source, input, args), file);
}

function helpLines(): string[] {
  return [
    'Usage: keyscope gperf [flags] [file]',
    '       keyscope-gperf [flags] [file]',
    '',
    'Takes the place of gperf: the same input, flags and interface.',
    '',
    'Flags, as for gperf:',
    ...flagSpellings().map((spelling) => `  ${spelling}`),
  ];
}

async function readGperfFile(path: string): Promise<GperfFile> {
  if (path === '-') {
    return new GperfFile(await readStream(process.stdin, STANDARD_INPUT), STANDARD_INPUT);
  }
  const bytes = await readFileBytes(path);
  if (formatByName(new Source('', path)) === 'keyscope') {
    return keywordsOfSavedFile(decodeSource(bytes, path, 'utf-8'));
  }
  return new GperfFile(bytes, path, { isOnDisk: true });
}

async function keywordsOfSavedFile(source: Source): Promise<GperfFile> {
  const list = await readKeys(source);
  noteUnusedOperations(list);
  const keywords = list.keys.map((key) => `${cString(String(key))}\n`);
  return new GperfFile(Buffer.from(keywords.join('')), source.name);
}
