import type { Command } from 'commander';
import { alignColumns } from '../drawing/columns';
import { partAsText } from '../drawing/part-text';
import type { Inspection } from '../inspection/inspection';
import { describeList, formatDuration, formatFigure } from '../wording/wording';
import { buildFromFlags, withBuildFlags, type BuildFlags } from './building';
import { print, printJson } from './output';
import { usesStandardOutput, writeFiles } from './written-files';

export function addBuildCommand(program: Command): void {
  withBuildFlags(program.command('build'))
    .description('build a structure and show its layout')
    .action(async (file: string, flags: BuildFlags) => {
      const { inspection, outcomes } = await buildFromFlags(file, flags);
      const { entry, structure, list } = inspection;
      writeFiles(flags, inspection);
      if (flags.json) {
        printJson({
          structure: entry.id,
          type: list.type,
          size: structure.size,
          stats: structure.stats(),
          script: outcomes,
        });
      } else if (!usesStandardOutput(flags)) {
        print([...(outcomes ? [...outcomes, ''] : []), ...reportOn(inspection)]);
      }
    });
}

function reportOn(inspection: Inspection): string[] {
  const { list, figures, buildMilliseconds } = inspection.summarize();
  const rows = figures
    .map(formatFigure)
    .map(({ label, value, beside }) => [label, beside ? `${value} (${beside})` : value]);
  return [
    `${inspection.entry.title} of ${describeList(list)}, read as ${list.description}`,
    '',
    ...alignColumns([...rows, ['build time', formatDuration(buildMilliseconds)]], '  '),
    '',
    ...partAsText(inspection.view({})),
  ];
}
