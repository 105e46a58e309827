// The options of a structure, from the flags --set and --seed.
import { catalogEntry } from '../structures/catalog';
import { RefusalError } from '../structures/core/errors';
import { checkOptions, parseOption, type OptionValues } from '../structures/core/options';

export interface OptionFlags {
  set?: string[];
  seed?: string;
}

/** The flags overrule `earlier`. */
export function optionsFromFlags(
  structure: string,
  { set = [], seed }: OptionFlags,
  earlier: OptionValues = {},
): OptionValues {
  const specs = catalogEntry(structure).options;
  const options = { ...earlier };
  for (const setting of seed === undefined ? set : [...set, `seed=${seed}`]) {
    const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (name === undefined) {
      throw new RefusalError(`--set takes NAME=VALUE, not ${setting}.`);
    }
    options[name] = parseOption(specs, name, value);
  }
  checkOptions(specs, options);
  return options;
}
