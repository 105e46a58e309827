// The comment at the top of generated code, whose command writes the file again.
import { GENERATED_MARK, type ExportSettings } from '../protocol/exporting';
import { wordsOfFlags, wordsOfReading, type ReadingFlags } from '../protocol/reading-flags';
import { countOf } from '../wording/wording';
import { shellWord } from './text';

/** How to read the list again. */
export interface Origin extends ReadingFlags {
  file: string;
  /** The keys were selected in the editor, in a way that no flags repeat. */
  isUnrepeatable?: boolean;
}

export function headerOf(keyCount: number, settings: ExportSettings, origin: Origin): string[] {
  const what = `A perfect hash of ${countOf(keyCount, 'key')}.`;
  return origin.isUnrepeatable
    ? [GENERATED_MARK, `${what} To write it again, select them in:`, shellWord(origin.file)]
    : [GENERATED_MARK, `${what} To write it again, run:`, commandFor(settings, origin)];
}

export function commandFor(settings: ExportSettings, origin: Origin): string {
  const { seed, ...options } = settings.options ?? {};
  const flags = {
    lang: settings.lang,
    structure: settings.structure,
    set: Object.entries(options)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${value}`),
    seed: seed?.toString(),
    name: settings.name,
    package: settings.package,
    'ignore-case': settings.ignoreCase,
    'function-only': settings.functionOnly,
    'value-type': settings.valueType,
    include: settings.include,
    enum: settings.enum,
    output: settings.output,
    source: settings.source,
  };
  const words = [...wordsOfReading(origin), ...wordsOfFlags(flags)];
  return ['keyscope', 'export', origin.file, ...words].map(shellWord).join(' ');
}
