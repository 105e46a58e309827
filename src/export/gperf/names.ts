// What the generated code calls its parts.
import { isSet, type GperfSettings } from './settings';

export interface Names {
  lookup: string;
  hash: string;
  words: string;
  lengths: string;
  pool: string;
  slot: string;
  /** Only in C++. */
  class: string | undefined;
  /** Starts the name of each helper, so that several tables can share a file. */
  prefix: string;
}

export function namesOf(settings: GperfSettings): Names {
  const lookup = settings['lookup-function-name'] ?? 'in_word_set';
  const className =
    settings.language === 'C++' ? (settings['class-name'] ?? 'Perfect_Hash') : undefined;
  const prefix = `keyscope_${className ? `${className}_` : ''}${lookup}`.replace(/\W+/g, '_');
  return {
    lookup,
    hash: settings['hash-function-name'] ?? 'hash',
    words: settings['word-array-name'] ?? 'wordlist',
    lengths: publicLengthTable(settings) ?? `${prefix}_lengths`,
    pool: settings['string-pool-name'] ?? 'stringpool',
    slot: settings['slot-name'] ?? 'name',
    class: className,
    prefix,
  };
}

/** Our table is always at file scope, so it takes gperf's name only where gperf's is there too. */
function publicLengthTable(settings: GperfSettings): string | undefined {
  if (!isSet(settings, 'global-table')) {
    return undefined;
  }
  const usualName = isSet(settings, 'compare-lengths') ? 'lengthtable' : undefined;
  return settings['length-table-name'] ?? usualName;
}
