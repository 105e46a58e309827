// The choices of a reading, as the flags that make them on the command line.
import type { ReadChoices } from '../keys/choices';

export interface ReadingFlags extends ReadChoices {
  /** "3:118". */
  lines?: string;
}

/** A flag that is true stands alone, and one that is false or undefined is left out. */
export function wordsOfFlags(
  flags: Record<string, string[] | string | boolean | undefined>,
): string[] {
  return Object.entries(flags).flatMap(([flag, value]) => {
    if (typeof value === 'string' || Array.isArray(value)) {
      return [value].flat().flatMap((text) => [`--${flag}`, text]);
    }
    return value ? [`--${flag}`] : [];
  });
}

export function wordsOfReading(flags: ReadingFlags): string[] {
  const { lines, format, pattern, delimiter, comment, column, header, as, encoding } = flags;
  const ofHeader = { header: header === true, 'no-header': header === false };
  return wordsOfFlags({
    lines,
    format,
    pattern,
    delimiter,
    comment,
    column,
    ...ofHeader,
    as,
    encoding,
  });
}
