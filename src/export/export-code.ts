// A list of keys to source code.
import type { KeyList } from '../keys/key-list';
import type { ExportSettings } from '../protocol/exporting';
import type { Origin } from './header';
import { languages } from './languages/index';
import { planFor } from './planning';
import { includePathOf } from './settings';
import { joinLines } from './text';

/** By the flag that names each file. */
export interface GeneratedFiles {
  output: string;
  source?: string;
}

export function exportFiles(
  list: KeyList,
  settings: ExportSettings,
  origin: Origin,
): GeneratedFiles {
  const { lang, source, output = '' } = settings;
  const plan = planFor(list, settings, origin);
  const apart =
    source === undefined
      ? undefined
      : languages[lang].writeApart?.(plan, includePathOf(source, output));
  return apart
    ? { output: joinLines(apart.header), source: joinLines(apart.source) }
    : { output: joinLines(languages[lang].write(plan)) };
}

export function exportCode(list: KeyList, settings: ExportSettings, origin: Origin): string {
  return exportFiles(list, settings, origin).output;
}

/** A checkout on Windows may have changed the line endings, and nothing else. */
export function isSameCode(found: string, written: string | undefined): boolean {
  return found.replaceAll('\r\n', '\n') === written;
}

/** A file that the first release wrote from the same list is as right as it was. */
export function isAsFirstWritten(
  found: string,
  list: KeyList,
  settings: ExportSettings,
  origin: Origin,
): boolean {
  const { lang, structure, source } = settings;
  return (
    structure === undefined &&
    source === undefined &&
    isSameCode(found, joinLines(languages[lang].write(planFor(list, settings, origin, true))))
  );
}
