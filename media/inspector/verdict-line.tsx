// How far the picture of a variable can be trusted. It comes before all else.
import type { JSX } from 'preact';
import type { LiveSummary, Verdict } from '../../src/protocol/debugging';
import { describeAmount, VERDICT_WORDS } from '../../src/wording/wording';

const WARNINGS: Verdict['kind'][] = ['partial', 'model'];

interface Props {
  live: LiveSummary;
  expression: string;
}

export function VerdictLine({ live, expression }: Props): JSX.Element {
  const { kind, text } = live.verdict;
  const isWarning = WARNINGS.includes(kind);
  return (
    <p class={isWarning ? 'notice' : 'origin'} data-verdict={kind}>
      <strong class="badge">{VERDICT_WORDS[kind]}</strong> {describeAmount(live, expression)} {text}
    </p>
  );
}
