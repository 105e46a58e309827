// All that users of a built checkout can rely on, as facts of the form "subject: detail".
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { commandLineFacts } from './command-line';
import { libraryFacts } from './library';

/** By subject, its details. */
export type Surface = Record<string, string[]>;

export const RELEASED_SURFACE = 'test/fixtures/released.json';

interface Manifest {
  bin: Record<string, string>;
  exports: Record<string, unknown>;
  contributes: {
    commands: { command: string }[];
    colors?: { id: string }[];
    customEditors: { viewType: string }[];
    configuration: { properties: Record<string, { type: string; default: unknown }> };
  };
}

function manifestFacts(checkout: string): string[] {
  const text = readFileSync(path.join(checkout, 'package.json'), 'utf8');
  const { bin, exports, contributes } = JSON.parse(text) as Manifest;
  const { commands, colors = [], customEditors, configuration } = contributes;
  return [
    ...Object.keys(bin).map((name) => `programs: ${name}`),
    ...Object.keys(exports).map((name) => `modules: ${name}`),
    ...commands.map(({ command }) => `commands: ${command}`),
    ...colors.map(({ id }) => `colours: ${id}`),
    ...customEditors.map(({ viewType }) => `editors: ${viewType}`),
    ...Object.entries(configuration.properties).flatMap(([name, setting]) => [
      `setting ${name}: ${setting.type}`,
      `setting ${name}: default ${JSON.stringify(setting.default)}`,
    ]),
  ];
}

export async function surfaceOf(checkout: string): Promise<Surface> {
  const facts = [
    ...manifestFacts(checkout),
    ...libraryFacts(checkout),
    ...(await commandLineFacts(checkout)),
  ];
  const surface: Surface = {};
  for (const fact of [...new Set(facts)].sort()) {
    const [subject, ...detail] = fact.split(': ');
    (surface[subject] ??= []).push(detail.join(': '));
  }
  return surface;
}

/** A range may widen, and an integer may become any number. */
function keeps(today: string, released: string): boolean {
  const [word, bound] = released.split(' ');
  const [wordToday, boundToday] = today.split(' ');
  if (word === wordToday && (word === 'from' || word === 'to')) {
    return word === 'from' ? +boundToday <= +bound : +boundToday >= +bound;
  }
  return today === released || (released === 'integer' && today === 'number');
}

export function missingFrom(today: Surface, released: Surface): string[] {
  return Object.entries(released).flatMap(([subject, details]) =>
    details
      .filter((detail) => !today[subject]?.some((each) => keeps(each, detail)))
      .map((detail) => `${subject}: ${detail}`),
  );
}
