// The flags that choose and build a structure, which `build` and `explain` share.
import type { Command } from 'commander';
import { Sheet } from '../drawing/sheet';
import { toSvg } from '../drawing/svg';
import { Inspection } from '../inspection/inspection';
import { describeList, figureLine } from '../protocol/wording';
import { focusOf, type Story } from '../protocol/views';
import { catalogEntry, DEFAULT_STRUCTURE } from '../structures/catalog';
import { RefusalError } from '../structures/core/errors';
import { checkOptions, parseOption, type OptionValues } from '../structures/core/options';
import { readInput, withInput, type InputFlags } from './input';
import { asUsageError, note, writeOutputFile } from './output';

const QUIET_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

export interface BuildFlags extends InputFlags {
  structure: string;
  set?: string[];
  seed?: string;
  json?: boolean;
  svg?: string;
}

export function withBuildFlags(command: Command): Command {
  const collect = (setting: string, earlier: string[] = []): string[] => [...earlier, setting];
  return withInput(command)
    .option('--structure <id>', 'what to build; see "keyscope list"', DEFAULT_STRUCTURE)
    .option('--set <name=value>', 'set an option; see "keyscope list --options"', collect)
    .option('--seed <N>', 'the source of all randomness')
    .option('--json', 'print JSON')
    .option('--svg <out>', 'write a picture');
}

function optionsOf({ structure, set = [], seed }: BuildFlags): OptionValues {
  const specs = catalogEntry(structure).options;
  const options: OptionValues = {};
  for (const setting of seed === undefined ? set : [...set, `seed=${seed}`]) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (name === undefined) {
      throw new RefusalError(`--set takes NAME=VALUE, not ${setting}.`);
    }
    options[name] = parseOption(specs, name, value);
  }
  checkOptions(specs, options);
  return options;
}

export async function buildFromFlags(file: string, flags: BuildFlags): Promise<Inspection> {
  const recipe = {
    structure: flags.structure,
    options: asUsageError(() => optionsOf(flags)),
    history: [],
  };
  const list = await readInput(file, flags, catalogEntry(flags.structure).takes !== undefined);
  const start = performance.now();
  const showProgress = (fraction: number): void => {
    if (process.stderr.isTTY && performance.now() - start > QUIET_MS) {
      process.stderr.write(`${CLEAR_LINE}Building… ${Math.round(100 * fraction)}%`);
    }
  };
  const inspection = new Inspection(list, recipe, { onProgress: showProgress });
  if (process.stderr.isTTY) {
    process.stderr.write(CLEAR_LINE);
  }
  inspection.structure.warnings?.().forEach((warning) => note(`Warning: ${warning}`));
  return inspection;
}

/** With a story, the picture is of the places that it visits. */
export function writePicture(path: string, inspection: Inspection, story?: Story): void {
  const { list, figures, parts } = inspection.summarize();
  const sheet = new Sheet(`${inspection.entry.title} of ${describeList(list)}`);
  sheet.addText(figures.map(figureLine).join(' · '));
  const focus = story && focusOf(story);
  if (story) {
    sheet.addText(story.outcome);
  }
  parts.forEach(({ title }) => sheet.addPart(inspection.view({ part: title, focus }), focus));
  writeOutputFile(path, toSvg(sheet.finish()), inspection.list.source.name);
}
