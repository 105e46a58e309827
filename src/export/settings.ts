// What can be refused before the list is read.
import path from 'node:path';
import {
  EXPORT_LANGUAGES,
  EXPORT_STRUCTURES,
  type ExportLanguage,
  type ExportSettings,
} from '../protocol/exporting';
import { catalogEntry } from '../structures/catalog';
import { RefusalError } from '../structures/core/errors';
import { quoteKey } from '../structures/core/key';
import { checkOptions } from '../structures/core/options';
import { languages } from './languages/index';

export const DEFAULT_NAME = 'lookup';

const WORD = /^[a-z_]\w*$/i;
const DOTTED_WORDS = /^[a-z_]\w*(?:\.[a-z_]\w*)*$/i;
/** `#include "…"` has no escapes. */
const INCLUDABLE = /^[^"\\\p{Cc}]+$/u;

export function checkSettings(settings: ExportSettings): void {
  const { lang, name = DEFAULT_NAME, package: packageName, valueType, include = [] } = settings;
  checkName(name, 'a function', lang);
  if (settings.enum !== undefined) {
    checkName(settings.enum, 'an enum', lang);
    if (
      settings.enum === name ||
      (lang === 'java' && settings.enum.toLowerCase() === name.toLowerCase())
    ) {
      throw new RefusalError('The enum needs another name than the function.');
    }
  }
  const packagePattern = lang === 'java' || lang === 'csharp' ? DOTTED_WORDS : WORD;
  if (packageName !== undefined && !packagePattern.test(packageName)) {
    throw new RefusalError(`${quoteKey(packageName)} cannot be the name of a package.`);
  }
  if ([valueType ?? [], include].flat().some((text) => !/^.*\S.*$/.test(text))) {
    throw new RefusalError('A type and an include must each be one line of text.');
  }
  checkFunction(settings);
  checkSource(settings);
}

function checkName(name: string, what: string, lang: ExportLanguage): void {
  const refusal = (reason: string): RefusalError =>
    new RefusalError(`${quoteKey(name)} cannot be the name of ${what}. ${reason}`);
  if (!/^[A-Za-z]\w*$/.test(name)) {
    throw refusal('Use a letter, and then letters, digits or underscores.');
  }
  if (languages[lang].reserved.split(/\s+/).includes(name)) {
    throw refusal('The language or the generated code uses that word.');
  }
}

function checkFunction({
  lang,
  structure = EXPORT_STRUCTURES[0],
  options = {},
}: ExportSettings): void {
  checkOptions(catalogEntry(structure).options, options);
  if (options.smallest === true) {
    throw new RefusalError(
      'There is no code for a perfect hash with the option smallest. Turn that off, or store the function with keyscope build --bytes and load it with PerfectHash.fromBytes.',
    );
  }
  const { title, units } = EXPORT_LANGUAGES[lang];
  if (options.units !== undefined && options.units !== units) {
    throw new RefusalError(
      `Code for ${title} reads its strings as ${units}, so leave the option units out.`,
    );
  }
}

function checkSource({ lang, source, output = '-' }: ExportSettings): void {
  if (source === undefined) {
    return;
  }
  if (!languages[lang].writeApart) {
    throw new RefusalError('--source is for --lang c.');
  }
  if (output === '-' || source === '-' || path.resolve(output) === path.resolve(source)) {
    throw new RefusalError('--source needs two files: its own, and the header as -o FILE.');
  }
  if (!INCLUDABLE.test(includePathOf(source, output))) {
    throw new RefusalError(`C cannot include a header named ${quoteKey(output)}.`);
  }
}

/** How the source file finds its header. */
export function includePathOf(source: string, header: string): string {
  return path.relative(path.dirname(source), header).split(path.sep).join('/');
}
