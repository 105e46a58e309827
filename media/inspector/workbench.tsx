// Everything that needs a built structure: operations, the picture, and the story beside it.
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { operationSpecs } from '../../src/protocol/operations';
import type { InspectionState } from '../../src/protocol/messages';
import { focusOf, type Operation, type Summary } from '../../src/protocol/views';
import { catalogEntry } from '../../src/structures/catalog';
import { host } from './host';
import { PartPane } from './part-pane';
import { StoryPane } from './story-pane';
import { useStory } from './use-story';

export function Workbench({
  state,
  summary,
}: {
  state: InspectionState;
  summary: Summary;
}): JSX.Element {
  const isReady = state.status.kind === 'ready';
  const [told, operate] = useStory(isReady, summary.stuckKey);
  const { story } = told;
  const focus = useMemo(() => story && focusOf(story), [story]);

  function showKey(key: string): void {
    operate({ name: 'has', key });
    void host.call('revealKey', key);
  }

  return (
    <div class="workbench" inert={!isReady}>
      <OperationBar structure={state.recipe.structure} operate={operate} />
      <PartPane
        parts={summary.parts}
        revision={isReady ? state.revision : undefined}
        focus={focus}
        showKey={showKey}
      />
      <StoryPane told={told} showKey={showKey} />
    </div>
  );
}

interface BarProps {
  structure: string;
  operate(operation: Operation): void;
}

function OperationBar({ structure, operate }: BarProps): JSX.Element {
  const [key, setKey] = useState('');
  const names = catalogEntry(structure).operations.filter((name) => operationSpecs[name]);
  return (
    <div class="row operations">
      <input
        aria-label="Key"
        placeholder="key…"
        value={key}
        onInput={(event) => setKey(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && operate({ name: names[0], key })}
      />
      {names.map((name) => (
        <button key={name} onClick={() => operate({ name, key })}>
          {operationSpecs[name]?.title}
        </button>
      ))}
    </div>
  );
}
