// The hover of a profiled line, as Markdown in which the program's text stays text.
import { detailsOf, histogramLabel, describeLine } from './profile-wording';
import type { Costs, Finding, LineProfile, Results } from '../protocol/profiles';
import { escapeMarkdown } from './markdown';
import { countOf, formatNumber, pluralOf } from './wording';

export const SHOW_COSTLY_KEY_COMMAND = 'keyscope.showCostlyKey';
export const SAVE_PROFILE_COMMAND = 'keyscope.saveProfile';

const LONGEST_BAR = 24;
const LABEL_WIDTH = 11;
const LONGEST_KEY = 80;

export interface HoverSubject {
  expression: string;
  profile: Results;
  /** Its inspector is still there to show a key. */
  hasPicture: boolean;
}

function link(text: string, command: string, ...args: string[]): string {
  const query = encodeURIComponent(JSON.stringify(args)).replace(
    /[()]/g,
    (bracket) => `%${bracket.charCodeAt(0).toString(16)}`,
  );
  return `[${text}](command:${command}?${query})`;
}

function keyText(key: string): string {
  return escapeMarkdown(key.length > LONGEST_KEY ? `${key.slice(0, LONGEST_KEY)}…` : key);
}

function histogramOf({ work, unit }: Costs): string[] {
  const histogram = work?.histogram ?? [];
  const largest = Math.max(...histogram);
  const rows = histogram.map((count, bar) => {
    const length = Math.ceil((LONGEST_BAR * count) / largest);
    return `${histogramLabel(bar).padStart(LABEL_WIDTH)}  ${'█'.repeat(length)} ${formatNumber(Math.round(count))}`;
  });
  const heading = `${pluralOf(unit).padStart(LABEL_WIDTH)}  operations`;
  const used = rows.slice(histogram.findIndex((count) => count > 0));
  return work?.total ? [['```text', heading, ...used, '```'].join('\n')] : [];
}

function costliestOf(
  { costliest, unit }: Costs,
  { expression, hasPicture }: HoverSubject,
): string[] {
  if (!costliest) {
    return [];
  }
  const { key, work } = costliest;
  const way = hasPicture ? link('Show in inspector', SHOW_COSTLY_KEY_COMMAND, expression, key) : '';
  return [`Costliest key: **${keyText(key)}**, with ${countOf(work, unit)}. ${way}`];
}

function paragraphOn({ cause, evidence, remedy, keys }: Finding): string {
  const examples = keys ? ` Together: ${keys.map(keyText).join(', ')}.` : '';
  return `**${cause}.** ${escapeMarkdown(evidence)}${examples}  \n${escapeMarkdown(remedy)}`;
}

/** A cheap line is not blamed for the table's faults, and growth is told where it happened. */
function findingsAt({ tint, costs, stretch }: LineProfile, findings: Finding[]): Finding[] {
  return findings.filter(({ isWarning }) => (isWarning ? tint > 0 || stretch : costs?.resizes));
}

export function hoverOfLine(line: LineProfile, subject: HoverSubject): string {
  const { expression, profile } = subject;
  const { costs } = line;
  const sentences = [...detailsOf(line), profile.method, ...profile.gaps];
  return [
    `**${escapeMarkdown(expression)}**, ${escapeMarkdown(describeLine(line))}`,
    ...(costs ? costliestOf(costs, subject) : []),
    ...findingsAt(line, profile.findings).map(paragraphOn),
    ...(costs ? histogramOf(costs) : []),
    `${escapeMarkdown(sentences.join(' '))} ${link('Save as CSV', SAVE_PROFILE_COMMAND, expression)}`,
  ].join('\n\n');
}
