import { Argument, type Command } from 'commander';
import { alignColumns } from '../drawing/columns';
import { wrapProse } from '../drawing/key-label';
import { sheetOfStudies } from '../drawing/sheet';
import { toSvg } from '../drawing/svg';
import { experiments } from '../experiments/catalog';
import { studyTable } from '../wording/study-table';
import type { Study } from '../protocol/studies';
import { DEFAULT_SEED, parseOption } from '../structures/core/options';
import { asUsageError, note, print, printJson, TERMINAL_COLUMNS, writeOutputFile } from './output';

interface ExperimentFlags {
  quick?: boolean;
  seed: string;
  json?: boolean;
  svg?: string;
}

export function addExperimentCommand(program: Command): void {
  const names = experiments.map(({ name }) => name);
  program
    .command('experiment')
    .description('measure a published figure again; without a name, list the experiments')
    .addArgument(new Argument('[name]').choices(names))
    .option('--quick', 'use small sizes')
    .option('--seed <N>', 'the source of all randomness', String(DEFAULT_SEED))
    .option('--json', 'print JSON')
    .option('--svg <out>', 'write the plots')
    .action(runExperiment);
}

function runExperiment(name: string | undefined, flags: ExperimentFlags): void {
  const experiment = experiments.find((candidate) => candidate.name === name);
  if (!experiment) {
    listExperiments(flags);
    return;
  }
  const seed = asUsageError(() => Number(parseOption([], 'seed', flags.seed)));
  const onProgress = (step: string): void => note(`Measuring ${step}…`);
  const studies = experiment.run({ seed, quick: flags.quick ?? false, onProgress });
  if (flags.svg) {
    writeOutputFile(flags.svg, toSvg(sheetOfStudies(experiment.summary, studies)));
  }
  if (flags.json) {
    printJson({ experiment: name, seed, studies });
  } else if (flags.svg !== '-') {
    print([studies.map(studyAsText).join('\n\n')]);
  }
}

function listExperiments({ json }: ExperimentFlags): void {
  if (json) {
    printJson(experiments);
  } else {
    print(alignColumns(experiments.map(({ name, summary }) => [name, summary])));
  }
}

function studyAsText(study: Study): string {
  return [
    study.title,
    ...wrapProse(study.method, TERMINAL_COLUMNS, 1),
    '',
    ...alignColumns(studyTable(study), '  '),
  ].join('\n');
}
