import type { ReadChoices } from '../choices';
import type { Span } from '../span';

/** Another way to read the same text: the choices to change, or another stretch to select. */
export interface Alternative extends ReadChoices {
  span?: Span;
}

/** What a reader or a check has noticed. Its alternatives have not been tried yet. */
export interface Suspicion extends Span {
  message: string;
  alternatives: Alternative[];
}

/** An alternative that was tried, and gives keys. */
export interface OtherReading {
  changes: Alternative;
  description: string;
  firstKeys: string[];
  hasMoreKeys: boolean;
}

export interface Doubt extends Span {
  message: string;
  readings: OtherReading[];
}
