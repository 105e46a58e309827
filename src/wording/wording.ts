// Numbers and nouns, the same in the inspector, the hover and the terminal.
import type { LiveSummary, Verdict } from '../protocol/debugging';
import type { ListSummary, OtherReadingView } from '../protocol/views';
import { quoteKey } from '../structures/core/key';
import type { Figure } from '../structures/core/structure';
import { countOf, formatNumber, pluralOf } from '../structures/core/wording';

export { countOf, formatNumber, pluralOf };

/** "12K". */
export function formatCompact(value: number): string {
  const power = [3, 2, 1].find((thousands) => Math.abs(value) >= 0.9995 * 1000 ** thousands) ?? 0;
  const scaled = value / 1000 ** power;
  return `${Number(scaled.toFixed(scaled < 10 ? 1 : 0))}${['', 'K', 'M', 'B'][power]}`;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function formatDuration(milliseconds: number): string {
  const [value, unit] = milliseconds < 1000 ? [milliseconds, 'ms'] : [milliseconds / 1000, 's'];
  return `${Number(value.toPrecision(value < 10 ? 2 : 3))} ${unit}`;
}

export interface FigureText {
  value: string;
  label: string;
  beside: string | undefined;
}

export function formatFigure({ value, label, isShare, beside }: Figure): FigureText {
  const format = (number: number): string =>
    isShare ? `${Number((100 * number).toFixed(1))}%` : formatNumber(number);
  return {
    value: format(value),
    label,
    beside: beside && `${beside.label} ${format(beside.value)}`,
  };
}

export function figureLine(figure: Figure): string {
  const { value, label, beside } = formatFigure(figure);
  return `${label} ${value}${beside ? ` (${beside})` : ''}`;
}

/** "116 strings from keywords.ts:3-118". */
export function describeList(list: ListSummary): string {
  return `${countOf(list.keyCount, list.keyCount === 0 ? 'key' : list.type)} from ${list.place}`;
}

/** `"red", "green", "blue", …` */
export function describeFirstKeys({ firstKeys, hasMoreKeys }: OtherReadingView): string {
  return [...firstKeys.map(quoteKey), ...(hasMoreKeys ? ['…'] : [])].join(', ');
}

export const VERDICT_WORDS: Record<Verdict['kind'], string> = {
  real: 'Real',
  recognised: 'Recognised',
  partial: 'Partial',
  model: 'Model',
  objects: 'Objects',
};

/** "12 keys from table." */
export function describeAmount({ amount }: LiveSummary, expression: string): string {
  return `${amount} from ${expression}.`;
}

/** The verdict where there is no badge to carry its word. */
export function describeVerdict(live: LiveSummary, expression: string): string {
  const { kind, text } = live.verdict;
  return `${VERDICT_WORDS[kind]}: ${describeAmount(live, expression)} ${text}`;
}
