// A story as Markdown. Nothing from the user's file may become markup or a link.
import { keyLabel } from '../drawing/key-label';
import { escapeMarkdown } from '../wording/markdown';
import { SHOW_KEY_COMMAND, type KeyAtPosition } from '../protocol/messages';
import type { Story } from '../protocol/views';

const KEY_COLUMNS = 60;
const NEIGHBOUR_COLUMNS = 30;
const MOST_STEPS = 8;

function code(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function neighboursLine({ heading, keys, count }: NonNullable<Story['neighbours']>): string {
  if (count === 0) {
    return `${heading}: no other key`;
  }
  const names = keys.map((key) => code(keyLabel(key, NEIGHBOUR_COLUMNS))).join(', ');
  const more = count > keys.length ? ` and ${count - keys.length} more` : '';
  return `${heading}: ${names}${more}`;
}

function stepsLine(steps: string[]): string {
  const isLong = steps.length > MOST_STEPS;
  const shown = isLong ? [...steps.slice(0, MOST_STEPS - 1), '…', ...steps.slice(-1)] : steps;
  return escapeMarkdown(shown.join(' '));
}

export function hoverMarkdown(id: number, title: string, { story, range }: KeyAtPosition): string {
  const key = code(keyLabel(story.operation.key ?? '', KEY_COLUMNS));
  const verdict = story.succeeded ? 'is in the set' : 'is not in the set: this lookup **misses**';
  const facts = [...story.facts, { name: 'probes', value: String(story.probes) }];
  // The link names the key by its position, which needs no escaping.
  const target = encodeURIComponent(JSON.stringify([id, range.start.line, range.start.character]));
  return [
    `**${escapeMarkdown(title)}** · ${key} ${verdict}`,
    facts.map(({ name, value }) => `${name} ${code(value)}`).join(' · '),
    stepsLine(
      story.steps.filter(
        (step) => !story.facts.some(({ name }) => step.startsWith(`The ${name} `)),
      ),
    ),
    story.neighbours && neighboursLine(story.neighbours),
    `[Show in inspector](command:${SHOW_KEY_COMMAND}?${target})`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
