import type { Command } from 'commander';
import { Comparison } from '../comparison/comparison';
import { alignColumns } from '../drawing/columns';
import { wrapProse } from '../drawing/key-label';
import { BASELINE, type Measured } from '../protocol/comparison';
import { cellOf, COLUMNS } from '../wording/comparison-columns';
import { NEED_TITLES, recommend } from '../wording/recommendations';
import { describeList } from '../wording/wording';
import { catalogEntry } from '../structures/catalog';
import { parseOption } from '../structures/core/options';
import { readInput, withInput, type InputFlags } from './input';
import {
  asUsageError,
  collect,
  note,
  print,
  printJson,
  showProgress,
  TERMINAL_COLUMNS,
} from './output';

interface CompareFlags extends InputFlags {
  structure?: string[];
  seed?: string;
  json?: boolean;
}

export function addCompareCommand(program: Command): void {
  withInput(program.command('compare'))
    .description('measure every set that fits on these keys, and recommend some')
    .option('--structure <id>', 'measure only this one; can be repeated', collect)
    .option('--seed <N>', 'the source of all randomness')
    .option('--json', 'print JSON')
    .action(runCompare);
}

async function runCompare(file: string, flags: CompareFlags): Promise<void> {
  const ids = asUsageError(() => flags.structure?.map((id) => catalogEntry(id).id));
  const seed = asUsageError(() => flags.seed && parseOption([], 'seed', flags.seed));
  const list = await readInput(file, flags);
  const chosenSeed = seed ?? list.reading.stored?.options.seed;
  const comparison = new Comparison(
    list,
    chosenSeed === undefined ? undefined : Number(chosenSeed),
  );
  const plan = comparison.plan(ids && [...new Set(ids)]);
  const outcomes = plan.structures.map((id) => {
    showProgress(`Measuring ${id}…`);
    return comparison.measure(id);
  });
  showProgress('');
  const results = outcomes.filter((outcome) => 'bytesPerKey' in outcome);
  const skipped = [...plan.skipped, ...outcomes.filter((outcome) => 'reason' in outcome)];
  if (flags.json) {
    printJson({
      type: list.type,
      size: list.size,
      baseline: results.find(({ structure }) => structure === BASELINE),
      results: results.filter(({ structure }) => structure !== BASELINE),
      skipped,
      recommendations: recommend(results),
    });
  } else {
    skipped.forEach(({ structure, reason }) => note(`Skipped ${structure}: ${reason}`));
    print([
      `Structures for ${describeList(plan.list)}`,
      '',
      ...tableOf(results),
      ...adviceOn(results),
    ]);
  }
}

function tableOf(results: Measured[]): string[] {
  const rows = results
    .toSorted((first, second) => first.lookupNanoseconds - second.lookupNanoseconds)
    .map((row) => [row.structure, ...COLUMNS.map((column) => cellOf(row, column))]);
  return alignColumns([['', ...COLUMNS.map(({ title }) => title)], ...rows], '  ');
}

function adviceOn(results: Measured[]): string[] {
  return recommend(results).flatMap(({ need, structure = 'none', reason }) => [
    '',
    `${NEED_TITLES[need]}: ${structure}`,
    ...wrapProse(reason, TERMINAL_COLUMNS, 1).map((line) => `  ${line}`),
  ]);
}
