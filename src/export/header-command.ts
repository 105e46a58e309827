// Reads the command in a generated file's header. The file may come from anyone, so only what
// `commandFor` itself would write is taken, and no shell ever sees it.
import { FORMAT_NAMES } from '../keys/choices';
import {
  EXPORT_LANGUAGES,
  EXPORT_STRUCTURES,
  GENERATED_MARK,
  type ExportLanguage,
  type ExportSettings,
} from '../protocol/exporting';
import { optionsFromFlags } from '../protocol/option-flags';
import { RefusalError } from '../structures/core/errors';
import { commandFor, type Origin } from './header';

export interface HeaderCommand {
  settings: ExportSettings;
  origin: Origin;
}

const COMMAND_LINE = /^(?:\/\/|#) (keyscope export .*)$|^\/\* (keyscope export .*) \*\/$/;
const SHELL_WORD = /\$'([^']*)'|'([^']*)'|(\S+)/g;
const SWITCHES = ['header', 'no-header', 'ignore-case', 'function-only'];

type Flags = Map<string, string[]>;

function fromHexBytes(text: string): string {
  return text.replace(/(?:\\x[\da-f]{2})+/g, (run) =>
    Buffer.from(run.replaceAll('\\x', ''), 'hex').toString(),
  );
}

function wordsOf(command: string): string[] {
  return Array.from(command.matchAll(SHELL_WORD), ([, escaped, quoted, plain]) =>
    escaped === undefined ? (quoted ?? plain) : fromHexBytes(escaped),
  );
}

function flagsOf(words: string[]): Flags {
  const flags: Flags = new Map();
  for (let at = 0; at < words.length; at++) {
    const name = words[at].replace(/^--/, '');
    const value = SWITCHES.includes(name) ? '' : (words[++at] ?? '');
    flags.set(name, [...(flags.get(name) ?? []), value]);
  }
  return flags;
}

function commandOf(file: string, flags: Flags): HeaderCommand {
  const text = (name: string): string | undefined => flags.get(name)?.[0];
  const among = <Choice extends string>(
    name: string,
    choices: readonly Choice[],
  ): Choice | undefined => choices.find((choice) => choice === text(name));
  const structure = among('structure', EXPORT_STRUCTURES);
  const optionFlags = { set: flags.get('set'), seed: text('seed') };
  return {
    settings: {
      lang: among('lang', Object.keys(EXPORT_LANGUAGES) as ExportLanguage[]) ?? 'c',
      structure,
      options: optionsFromFlags(structure ?? EXPORT_STRUCTURES[0], optionFlags),
      name: text('name'),
      package: text('package'),
      ignoreCase: flags.has('ignore-case'),
      functionOnly: flags.has('function-only'),
      valueType: text('value-type'),
      include: flags.get('include'),
      enum: text('enum'),
      output: text('output'),
      source: text('source'),
    },
    origin: {
      file,
      lines: text('lines'),
      format: among('format', FORMAT_NAMES),
      pattern: text('pattern'),
      delimiter: text('delimiter'),
      comment: text('comment'),
      column: text('column'),
      header: flags.has('header') || (flags.has('no-header') ? false : undefined),
      as: among('as', ['string', 'integer']),
      encoding: text('encoding'),
    },
  };
}

/** Undefined if the code is not Keyscope's, or its header has no command. */
export function headerCommandOf(code: string): HeaderCommand | undefined {
  const [mark, , third = ''] = code.split(/\r?\n/, 3);
  const line = COMMAND_LINE.exec(third)?.slice(1).find(Boolean);
  if (!mark.includes(GENERATED_MARK) || line === undefined) {
    return undefined;
  }
  const [file = '', ...words] = wordsOf(line).slice(2);
  const command = commandOf(file, flagsOf(words));
  if (commandFor(command.settings, command.origin) !== line) {
    throw new RefusalError('Keyscope does not write such a command.');
  }
  return command;
}
