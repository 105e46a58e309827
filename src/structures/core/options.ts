import { RefusalError } from './errors';
import { quoteKey } from './key';
import type { Observer, ProgressListener, StageListener } from './observer';

export type OptionValue = number | string | boolean;
export type OptionValues = Record<string, OptionValue | undefined>;

interface OptionBase {
  name: string;
  title: string;
  description: string;
  /** The option means something only while another one has one of these values. */
  onlyWith?: { option: string; values: readonly OptionValue[] };
}

/** Without a default, the structure chooses. */
export interface NumberOption extends OptionBase {
  kind: 'integer' | 'number';
  min: number;
  max: number;
  default?: number;
}

export interface ChoiceOption extends OptionBase {
  kind: 'choice';
  choices: readonly string[];
  default: string;
}

export interface BooleanOption extends OptionBase {
  kind: 'boolean';
  default: boolean;
}

/** Forms, CLI help, validation and the docs are all made from these. */
export type OptionSpec = NumberOption | ChoiceOption | BooleanOption;

/** What every structure accepts beside its own options. */
export interface BuildOptions {
  seed?: number;
  observer?: Observer;
  onProgress?: ProgressListener;
  onStage?: StageListener;
}

/** For structures that also map keys to values. */
export interface MapOptions<Value> extends BuildOptions {
  /** One value for each key, in the order of the keys. */
  values?: readonly Value[];
}

export const DEFAULT_SEED = 1;

export const seedOption: NumberOption = {
  name: 'seed',
  title: 'seed',
  description:
    'The source of all randomness. The same keys, options and seed give the same result.',
  kind: 'integer',
  min: 0,
  max: 0xffff_ffff,
  default: DEFAULT_SEED,
};

/**
 * One list from options and lists of options. A bundler must keep a spread at the top of a module,
 * with all that it names, but can drop a call of this that is marked as pure.
 */
export function joinOptions(
  ...parts: (OptionSpec | readonly OptionSpec[])[]
): readonly OptionSpec[] {
  return parts.flat();
}

const PROGRAM_ONLY_OPTIONS = ['observer', 'onProgress', 'onStage', 'values'];

/** Refuses an option that is not in `specs`, or whose value does not fit. */
export function checkOptions(specs: readonly OptionSpec[], options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || PROGRAM_ONLY_OPTIONS.includes(name)) {
      continue;
    }
    const spec = findOption(specs, name);
    if (!accepts(spec, value)) {
      throw wrongValue(spec, value);
    }
    const unmet = unmetCondition(spec, specs, options);
    if (unmet) {
      const { option, values } = unmet;
      throw new RefusalError(`The option ${name} needs ${option} set to ${values.join(' or ')}.`);
    }
  }
}

export function optionApplies(
  spec: OptionSpec,
  specs: readonly OptionSpec[],
  options: object,
): boolean {
  return unmetCondition(spec, specs, options) === undefined;
}

/** An option also needs whatever the one that it depends on needs. */
function unmetCondition(
  { onlyWith }: OptionSpec,
  specs: readonly OptionSpec[],
  options: object,
): OptionSpec['onlyWith'] {
  if (!onlyWith) {
    return undefined;
  }
  const other = findOption(specs, onlyWith.option);
  const value = (options as OptionValues)[other.name] ?? other.default;
  const isMet = value !== undefined && onlyWith.values.includes(value);
  return isMet ? unmetCondition(other, specs, options) : onlyWith;
}

/** Reads an option as a user types it. */
export function parseOption(specs: readonly OptionSpec[], name: string, text: string): OptionValue {
  const spec = findOption(specs, name);
  const value = valueOfText(spec, text);
  if (!accepts(spec, value)) {
    throw wrongValue(spec, value);
  }
  return value;
}

export function describeAllowedValues(spec: OptionSpec): string {
  switch (spec.kind) {
    case 'integer':
      return `an integer from ${spec.min} to ${spec.max}`;
    case 'number':
      return `a number from ${spec.min} to ${spec.max}`;
    case 'choice':
      return `one of ${spec.choices.join(', ')}`;
    case 'boolean':
      return 'true or false';
  }
}

function findOption(specs: readonly OptionSpec[], name: string): OptionSpec {
  const known = [...specs, seedOption];
  const spec = known.find((candidate) => candidate.name === name);
  if (!spec) {
    const names = known.map((candidate) => candidate.name).join(', ');
    throw new RefusalError(`There is no option ${quoteKey(name)}. The options are: ${names}.`);
  }
  return spec;
}

function valueOfText(spec: OptionSpec, text: string): OptionValue {
  if (spec.kind === 'boolean' && (text === 'true' || text === 'false')) {
    return text === 'true';
  }
  const isNumeric = spec.kind === 'integer' || spec.kind === 'number';
  return isNumeric && text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}

function accepts(spec: OptionSpec, value: unknown): boolean {
  if (spec.kind === 'boolean') {
    return typeof value === 'boolean';
  }
  if (spec.kind === 'choice') {
    return typeof value === 'string' && spec.choices.includes(value);
  }
  const isInRange = typeof value === 'number' && value >= spec.min && value <= spec.max;
  return isInRange && (spec.kind === 'number' || Number.isInteger(value));
}

function wrongValue(spec: OptionSpec, value: unknown): RefusalError {
  const given = typeof value === 'string' ? quoteKey(value) : String(value);
  return new RefusalError(
    `The option ${spec.name} must be ${describeAllowedValues(spec)}, not ${given}.`,
  );
}
