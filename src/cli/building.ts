// The flags that choose and build a structure, which `build` and `explain` share.
import type { Command } from 'commander';
import { Inspection } from '../inspection/inspection';
import { runScript } from '../inspection/script';
import type { StoredRecipe } from '../keys/format';
import { holdsPairs } from '../keys/pairs';
import { optionsFromFlags } from '../protocol/option-flags';
import { catalogEntry, DEFAULT_STRUCTURE } from '../structures/catalog';
import { RefusalError } from '../structures/core/errors';
import {
  noteUnusedOperations,
  readList,
  readSource,
  reportRemarks,
  withInput,
  type InputFlags,
} from './input';
import { asUsageError, collect, note, showProgress } from './output';
import { startFromFile } from './starting';
import { withOutputFlags, type OutputFlags } from './written-files';

const QUIET_MS = 500;

export interface BuildFlags extends InputFlags, OutputFlags {
  structure?: string;
  set?: string[];
  seed?: string;
  script?: string;
  start?: boolean;
}

export function withBuildFlags(command: Command): Command {
  withInput(command)
    .option(
      '--structure <id>',
      `what to build; see "keyscope list" (default: ${DEFAULT_STRUCTURE})`,
    )
    .option('--set <name=value>', 'set an option; see "keyscope list --options"', collect)
    .option('--seed <N>', 'the source of all randomness')
    .option('--start', 'FILE is a tree or a table to start from, as text or in brackets')
    .option('--script <file>', 'then run these operations, such as "insert 5", one a line');
  return withOutputFlags(command);
}

/** The flags overrule what is stored. Another structure keeps only the seed. */
function recipeOf({ set, seed, ...flags }: BuildFlags, stored?: StoredRecipe): StoredRecipe {
  const structure = flags.structure ?? stored?.structure ?? DEFAULT_STRUCTURE;
  const kept = structure === stored?.structure ? stored : undefined;
  const options = optionsFromFlags(
    structure,
    { set, seed },
    { seed: stored?.options.seed, ...kept?.options },
  );
  return { structure, options, history: kept?.history ?? [] };
}

export interface BuildReport {
  inspection: Inspection;
  /** With a script, a sentence for each of its operations. */
  outcomes: string[] | undefined;
  /** The script was refused on the way. The inspection is as far as it got. */
  refusal?: RefusalError;
}

export async function buildFromFlags(file: string, flags: BuildFlags): Promise<BuildReport> {
  asUsageError(() => catalogEntry(flags.structure ?? DEFAULT_STRUCTURE));
  const inspection = flags.start
    ? await startFromFile(
        file,
        flags,
        asUsageError(() => recipeOf(flags)),
      )
    : await buildFromList(file, flags);
  const run =
    flags.script === undefined ? undefined : await runScriptFile(flags.script, inspection);
  inspection.warnings.forEach((warning) => note(`Warning: ${warning}`));
  return { inspection, outcomes: run?.outcomes, refusal: run?.refusal };
}

async function buildFromList(file: string, flags: BuildFlags): Promise<Inspection> {
  const list = await readList(file, flags);
  const { stored } = list.reading;
  const recipe = asUsageError(() => recipeOf(flags, stored));
  const { takes } = catalogEntry(recipe.structure);
  if (takes === 'pairs' && holdsPairs(list)) {
    list.doubts = [];
  }
  reportRemarks(list, takes !== undefined);
  if (recipe.structure !== stored?.structure) {
    noteUnusedOperations(list);
  }
  const start = performance.now();
  const onProgress = (fraction: number): void => {
    if (performance.now() - start > QUIET_MS) {
      showProgress(`Building… ${Math.round(100 * fraction)}%`);
    }
  };
  // The inspector saves a table that is full, and it must open here as it does there.
  const inspection = new Inspection(list, recipe, { onProgress, showsFullTable: Boolean(stored) });
  showProgress('');
  return inspection;
}

async function runScriptFile(
  file: string,
  inspection: Inspection,
): Promise<Omit<BuildReport, 'inspection'>> {
  const { text, name } = await readSource(file, undefined);
  const { errors, outcomes, hasStarted } = runScript(text, inspection);
  if (errors.length === 0) {
    return { outcomes };
  }
  const refusal = new RefusalError(
    errors.map(({ line, message }) => `${name}:${line}: ${message}`).join('\n'),
  );
  if (!hasStarted) {
    throw refusal;
  }
  return { outcomes, refusal };
}
