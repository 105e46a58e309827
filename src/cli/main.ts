// The keyscope command. Exit status: 0 done, 1 refused input, 2 wrong usage.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../protocol/rpc';
import { addBuildCommand } from './build-command';
import { addCompareCommand } from './compare-command';
import { addExperimentCommand } from './experiment-command';
import { addExplainCommand } from './explain-command';
import { addExportCommand } from './export-command';
import { addGperfCommand } from './gperf-command';
import { addKeysCommand } from './keys-command';
import { addListCommand } from './list-command';
import { note, UsageError } from './output';

const REFUSED = 1;
const WRONG_USAGE = 2;

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? 0 : WRONG_USAGE;
  }
  note(`keyscope: ${messageOf(error)}`);
  return error instanceof UsageError ? WRONG_USAGE : REFUSED;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== 'EPIPE') {
    note(`keyscope: Cannot write the result: ${error.message}`);
  }
  process.exit(error.code === 'EPIPE' ? 0 : REFUSED);
});

// Notes that nobody reads are no reason to withhold the result.
process.stderr.on('error', () => undefined);

const program = new Command('keyscope')
  .description('Build data structures from a list of keys, and see where the keys land.')
  .version(version)
  .showHelpAfterError('(add --help to see the usage)')
  .enablePositionalOptions()
  .exitOverride();

for (const addCommand of [
  addListCommand,
  addKeysCommand,
  addBuildCommand,
  addExplainCommand,
  addCompareCommand,
  addExportCommand,
  addGperfCommand,
  addExperimentCommand,
]) {
  addCommand(program);
}

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitStatusOf(error);
});
