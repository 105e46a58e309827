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
      const { inspection, outcomes, refusal } = await buildFromFlags(file, flags);
      const { entry, structure, list } = inspection;
      // A file must not pass for the result of the whole script.
      if (!refusal) {
        writeFiles(flags, inspection);
      }
      if (flags.json) {
        printJson({
          structure: entry.id,
          type: list.type,
          size: structure.size,
          stats: structure.stats(),
          script: outcomes,
          stopped: refusal?.message,
        });
      } else if (!usesStandardOutput(flags)) {
        print([...(outcomes ? [...outcomes, ''] : []), ...reportOn(inspection, flags)]);
      }
      if (refusal) {
        throw refusal;
      }
    });
}

function reportOn(inspection: Inspection, { start }: BuildFlags): string[] {
  const { list, figures, buildMilliseconds } = inspection.summarize();
  const origin = start
    ? `, started from ${list.place}`
    : ` of ${describeList(list)}, read as ${list.description}`;
  const rows = figures
    .map(formatFigure)
    .map(({ label, value, beside }) => [label, beside ? `${value} (${beside})` : value]);
  return [
    inspection.entry.title + origin,
    '',
    ...alignColumns([...rows, ['build time', formatDuration(buildMilliseconds)]], '  '),
    '',
    ...partAsText(inspection.view({})),
  ];
}
