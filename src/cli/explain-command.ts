import type { Command } from 'commander';
import { alignColumns } from '../drawing/columns';
import { wordLines } from '../drawing/part-text';
import type { Story } from '../protocol/views';
import { buildFromFlags, withBuildFlags, type BuildFlags } from './building';
import { keyAsLine } from './keys-command';
import { print, printJson } from './output';
import { usesStandardOutput, writeFiles } from './written-files';

export function addExplainCommand(program: Command): void {
  withBuildFlags(program.command('explain'))
    .argument('<key...>', 'the keys to look up; put -- before one that starts with a dash')
    .description('show where the lookup of each key goes')
    .action(async (file: string, keys: string[], flags: BuildFlags) => {
      const { inspection, refusal } = await buildFromFlags(file, flags);
      const stories = keys.map((key) => inspection.explain(key));
      if (!refusal) {
        writeFiles(flags, inspection, stories[0]);
      }
      if (flags.json) {
        printJson({
          structure: inspection.entry.id,
          lookups: stories.map(storyAsJson),
          stopped: refusal?.message,
        });
      } else if (!usesStandardOutput(flags)) {
        print([stories.map((story) => storyLines(story).join('\n')).join('\n\n')]);
      }
      if (refusal) {
        throw refusal;
      }
    });
}

function storyAsJson({
  operation,
  succeeded,
  probes,
  facts,
  neighbours,
  path,
  steps,
  line,
}: Story): object {
  return {
    key: operation.key,
    found: succeeded,
    line,
    probes,
    facts: Object.fromEntries(facts.map(({ name, value }) => [name, value])),
    neighbours: neighbours?.keys,
    path,
    steps,
  };
}

function storyLines({ outcome, facts, probes, neighbours, line, steps, words }: Story): string[] {
  const rows = [...facts.map(({ name, value }) => [name, value]), ['probes', String(probes)]];
  if (neighbours) {
    const rest = neighbours.count - neighbours.keys.length;
    const names = [...neighbours.keys.map(keyAsLine), ...(rest > 0 ? [`and ${rest} more`] : [])];
    rows.push(['neighbours', names.join(', ') || 'none']);
  }
  if (line !== undefined) {
    rows.push(['line', String(line)]);
  }
  return [
    outcome,
    ...alignColumns(rows, '  '),
    ...steps.map((step, index) => `  ${index + 1}. ${step}`),
    ...wordLines(words),
  ];
}
