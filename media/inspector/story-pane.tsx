import type { JSX } from 'preact';
import { keyLabel } from '../../src/drawing/key-label';
import type { Story } from '../../src/protocol/views';
import type { Told } from './use-story';

const NEIGHBOUR_COLUMNS = 24;

interface Props {
  told: Told;
  showKey(key: string): void;
}

export function StoryPane({ told: { story, error }, showKey }: Props): JSX.Element {
  return (
    <aside class="story" aria-live="polite" tabIndex={0}>
      {error && <p class="notice error">{error}</p>}
      {story && <StoryText story={story} showKey={showKey} />}
      {!story && !error && <p class="hint">Click a key, or find one, to follow its lookup.</p>}
    </aside>
  );
}

function StoryText({ story, showKey }: { story: Story } & Pick<Props, 'showKey'>): JSX.Element {
  const { outcome, steps, neighbours, line, operation } = story;
  return (
    <>
      <p class="outcome">
        {outcome}{' '}
        {line !== undefined && (
          <button class="link" onClick={() => showKey(operation.key ?? story.answer ?? '')}>
            line {line}
          </button>
        )}
      </p>
      <ol>
        {steps.map((step, position) => (
          <li key={position}>{step}</li>
        ))}
      </ol>
      {neighbours && neighbours.count > 0 && (
        <p class="row neighbours">
          <span>{neighbours.heading}:</span>
          {neighbours.keys.map((key) => (
            <button key={key} class="link key" onClick={() => showKey(key)}>
              {keyLabel(key, NEIGHBOUR_COLUMNS)}
            </button>
          ))}
          {neighbours.count > neighbours.keys.length && (
            <span>and {neighbours.count - neighbours.keys.length} more</span>
          )}
        </p>
      )}
    </>
  );
}
