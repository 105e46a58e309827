// gperf's flags, and the declarations that stand for them in its input.
import { parseArgs } from 'node:util';
import { RefusalError } from '../../structures/core/errors';
import { asByteText, trimBlanks } from './bytes';

interface Flag {
  short?: string;
  takesValue?: boolean;
  /** The word of its `%define`, or of its own `%` line, where that differs from the flag. */
  declaration?: string;
}

const FLAGS = {
  'output-file': { takesValue: true },
  delimiters: { short: 'e', takesValue: true },
  'struct-type': { short: 't' },
  'ignore-case': {},
  language: { short: 'L', takesValue: true },
  'slot-name': { short: 'K', takesValue: true },
  'initializer-suffix': { short: 'F', takesValue: true },
  'hash-function-name': { short: 'H', takesValue: true },
  'lookup-function-name': { short: 'N', takesValue: true },
  'class-name': { short: 'Z', takesValue: true },
  'compare-lengths': { short: 'l' },
  'compare-strncmp': { short: 'c' },
  'readonly-tables': { short: 'C' },
  enum: { short: 'E' },
  includes: { short: 'I' },
  'global-table': { short: 'G' },
  pic: { short: 'P' },
  'string-pool-name': { short: 'Q', takesValue: true },
  'null-strings': {},
  'constants-prefix': { takesValue: true },
  'word-array-name': { short: 'W', takesValue: true },
  'length-table-name': { takesValue: true },
  'omit-struct-type': { short: 'T' },
  duplicates: { short: 'D' },
  debug: { short: 'd' },
  help: { short: 'h' },
  version: { short: 'v' },
  // These only tune gperf's search, or are kept by gperf for old Makefiles.
  'key-positions': { short: 'k', takesValue: true },
  'multiple-iterations': { short: 'm', takesValue: true },
  'initial-asso': { short: 'i', takesValue: true },
  jump: { short: 'j', takesValue: true },
  'size-multiple': { short: 's', takesValue: true },
  fast: { short: 'f', takesValue: true },
  switch: { short: 'S', takesValue: true },
  'no-strlen': { short: 'n' },
  'occurrence-sort': { short: 'o' },
  'optimized-collision-resolution': { short: 'O' },
  random: { short: 'r' },
  'seven-bit': { short: '7', declaration: '7bit' },
  'old-ansi': { short: 'a' },
  'old-gnu': { short: 'g' },
  'old-pointer': { short: 'p' },
} satisfies Record<string, Flag>;

type FlagName = keyof typeof FLAGS;

/** A flag without a value is set to ''. Values are byte text, but for the output file. */
export type GperfSettings = Partial<Record<FlagName, string>>;

const flags: [FlagName, Flag][] = Object.entries(FLAGS) as [FlagName, Flag][];
const OLD_NAMES: Record<string, FlagName> = {
  'hash-fn-name': 'hash-function-name',
  'lookup-fn-name': 'lookup-function-name',
  'compare-strlen': 'compare-lengths',
};

const ONLY_FLAGS: FlagName[] = ['output-file', 'debug', 'help', 'version'];
const DECLARATION = /^%(?:define[ \t]+)?([\w-]+)(?:[ \t]*=[ \t]*|[ \t]+|$)(.*)$/;

export function isSet(settings: GperfSettings, name: FlagName): boolean {
  return settings[name] !== undefined;
}

/** Each flag as it is typed, such as `-N, --lookup-function-name=VALUE`. */
export function flagSpellings(): string[] {
  return flags.map(([name, { short, takesValue }]) => {
    const long = `--${name}${takesValue ? '=VALUE' : ''}`;
    return short ? `-${short}, ${long}` : `    ${long}`;
  });
}

/** As in gperf, a long flag may be cut short for as long as that names only one. */
function withFullName(argument: string): string {
  const [, name, rest] = /^--([^=]+)(.*)$/s.exec(argument) ?? [];
  const candidates = name === undefined ? [] : flags.filter(([flag]) => flag.startsWith(name));
  const onlyCandidate = candidates.length === 1 ? candidates[0][0] : undefined;
  const full = Object.hasOwn(OLD_NAMES, name) ? OLD_NAMES[name] : onlyCandidate;
  return full ? `--${full}${rest}` : argument;
}

export function parseGperfArguments(args: string[]): { settings: GperfSettings; file: string } {
  const options = Object.fromEntries(
    flags.map(([name, { short, takesValue }]) => [
      name,
      { type: takesValue ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  const { tokens, positionals } = parseArgs({
    args: args.map(withFullName),
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  const settings: GperfSettings = {};
  for (const token of tokens.filter((candidate) => candidate.kind === 'option')) {
    const [name, flag] = flags.find(([candidate]) => candidate === token.name) ?? [];
    if (!name || !flag) {
      throw new RefusalError(`The flag ${token.rawName} is not supported.`);
    }
    if (Boolean(flag.takesValue) !== (token.value !== undefined)) {
      throw new RefusalError(
        `The flag ${token.rawName} ${flag.takesValue ? 'needs a value' : 'takes no value'}.`,
      );
    }
    const value = token.value ?? '';
    settings[name] = name === 'output-file' ? value : asByteText(value);
  }
  if (positionals.length > 1) {
    throw new RefusalError('Give one input file.');
  }
  return { settings, file: positionals[0] ?? '-' };
}

/** The setting that a line such as `%define class-name Words` makes, or undefined if there is none. */
export function settingOfDeclaration(line: string): { name: FlagName; value: string } | undefined {
  const [, word, value = ''] = DECLARATION.exec(trimBlanks(line)) ?? [];
  const [name, flag] =
    flags.find(
      ([candidate, { declaration }]) => (declaration ?? candidate) === word?.replaceAll('_', '-'),
    ) ?? [];
  const isDeclaration = name !== undefined && !ONLY_FLAGS.includes(name);
  return isDeclaration && Boolean(flag?.takesValue) === (value !== '')
    ? { name, value }
    : undefined;
}
