// Everything that needs a built structure: operations, the picture, and the story beside it.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Changes } from '../../src/protocol/captures';
import type { InspectionState } from '../../src/protocol/messages';
import { focusOf, type Focus, type Story, type Summary } from '../../src/protocol/views';
import { host } from './host';
import { OperationBar } from './operation-bar';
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
  const changes = summary.live?.changes;
  const focus = useMemo(() => focusOn(story, changes), [story, changes]);

  function showKey(key: string): void {
    operate({ name: 'has', key });
    void host.call('revealKey', key);
  }

  return (
    <div class="workbench" inert={!isReady}>
      <OperationBar
        structure={summary.live?.structure ?? state.recipe.structure}
        operate={operate}
      />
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

/** The latest operation, and the keys that have changed since the stop before. */
function focusOn(story: Story | undefined, changes: Changes | undefined): Focus | undefined {
  const told = story && focusOf(story);
  if (!changes) {
    return told;
  }
  const path = changes.firstPlace ? [changes.firstPlace] : [];
  return {
    key: undefined,
    path,
    words: [],
    ...told,
    moved: [...(told?.moved ?? []), ...changes.keys],
  };
}
