// The files that `build` and `explain` write beside their report.
import type { Command } from 'commander';
import { sheetOfParts } from '../drawing/sheet';
import { toSvg } from '../drawing/svg';
import type { Inspection } from '../inspection/inspection';
import { focusOf, type Story } from '../protocol/views';
import { toDot } from '../sharing/dot';
import { placementsCsv } from '../sharing/placements';
import { savedText } from '../sharing/saved-file';
import { PerfectHashTable } from '../structures/static-hashing/perfect-hash/perfect-hash-table';
import { UsageError, writeOutputFile } from './output';

export interface OutputFlags {
  json?: boolean;
  svg?: string;
  dot?: string;
  csv?: string;
  save?: string;
  bytes?: string;
}

export function withOutputFlags(command: Command): Command {
  return command
    .option('--json', 'print JSON')
    .option('--svg <out>', 'write a picture')
    .option('--dot <out>', 'write the graph or the tree for Graphviz')
    .option('--csv <out>', 'write where each key is placed')
    .option('--save <out>', 'write a .keyscope file')
    .option('--bytes <out>', 'write the perfect hash function, for PerfectHash.fromBytes');
}

/** A file is written to standard output, so no report may be. */
export function usesStandardOutput({ svg, dot, csv, save, bytes }: OutputFlags): boolean {
  return [svg, dot, csv, save, bytes].includes('-');
}

/** With a story, the picture is of the places that it visits. */
export function writeFiles(flags: OutputFlags, inspection: Inspection, story?: Story): void {
  const { list, recipe, history } = inspection;
  const write = (
    path: string | undefined,
    content: () => string | Uint8Array,
    input = list.source.name,
  ): void => {
    if (path !== undefined) {
      writeOutputFile(path, content(), input);
    }
  };
  write(flags.bytes, () => bytesOf(inspection));
  write(flags.svg, () => pictureOf(inspection, story));
  write(flags.dot, () => toDot(inspection.layout));
  write(flags.csv, () => placementsCsv(inspection.layout));
  const protectedInput = savesAllOfItsInput(inspection) ? '' : undefined;
  write(
    flags.save,
    () => savedText(list, { ...recipe, history: history.operations }),
    protectedInput,
  );
}

/** Then a saved file may replace itself. Another structure does not take over its operations. */
function savesAllOfItsInput({ list, recipe }: Inspection): boolean {
  const { stored } = list.reading;
  if (!stored) {
    return false;
  }
  return stored.structure === recipe.structure || stored.history.length === 0;
}

function bytesOf({ structure, entry }: Inspection): Uint8Array {
  if (!(structure instanceof PerfectHashTable)) {
    throw new UsageError(`Only perfect-hash can be written with --bytes, and not ${entry.id}.`);
  }
  return structure.hash.toBytes();
}

function pictureOf(inspection: Inspection, story: Story | undefined): string {
  const summary = inspection.summarize();
  const focus = story && focusOf(story);
  const views = summary.parts.map(({ title }) => inspection.view({ part: title, focus }));
  const { title } = inspection.entry;
  return toSvg(sheetOfParts({ title, summary, views, focus, sentence: story?.outcome }));
}
