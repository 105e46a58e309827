import type { OptionValues } from '../structures/core/options';

export interface ReadOrder {
  expression: string;
  /** What the user has chosen of a capture's `options`. */
  choices: OptionValues;
  /** A setting of the editor's by its full name, such as one of the adapter's own extension. */
  settingOf?(name: string): unknown;
}
