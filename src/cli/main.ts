// The keyscope command.
import { Command } from 'commander';
import { version } from '../../package.json';
import { addBuildCommand } from './build-command';
import { addCompareCommand } from './compare-command';
import { addExperimentCommand } from './experiment-command';
import { addExplainCommand } from './explain-command';
import { addExportCommand } from './export-command';
import { addGperfCommand } from './gperf-command';
import { addKeysCommand } from './keys-command';
import { addListCommand } from './list-command';
import { runProgram } from './run-program';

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

runProgram('keyscope', () => program.parseAsync());
