import type { ComponentChildren, JSX } from 'preact';
import type { Frame } from '../../src/protocol/steps';
import type { Story } from '../../src/protocol/views';
import { KeyLinks } from './key-links';
import { StepList } from './step-list';
import type { Told } from './use-story';

interface Props {
  told: Told;
  /** While stepping, it is told of in place of the story. */
  frame: Frame | undefined;
  showKey(key: string): void;
  /** What stands above all else. */
  children: ComponentChildren;
}

export function StoryPane({ told, frame, showKey, children }: Props): JSX.Element {
  const { error, preface } = told;
  const story = frame ? undefined : told.story;
  return (
    <section class="story" aria-label="What happened" tabIndex={0}>
      {children}
      <div aria-live="polite">
        {error && <p class="notice error">{error}</p>}
        {story && preface && <p class="hint">{preface}</p>}
        {story && <Outcome story={story} showKey={showKey} />}
      </div>
      {frame && <StepList frame={frame} />}
      {story && (
        <ol>
          {story.steps.map((step, position) => (
            <li key={position}>{step}</li>
          ))}
        </ol>
      )}
      {story?.neighbours && story.neighbours.count > 0 && (
        <KeyLinks {...story.neighbours} showKey={showKey} />
      )}
    </section>
  );
}

function Outcome({ story, showKey }: { story: Story } & Pick<Props, 'showKey'>): JSX.Element {
  const { outcome, line, operation, answer } = story;
  return (
    <p class="outcome">
      {outcome}{' '}
      {line !== undefined && (
        <button class="link" onClick={() => showKey(operation.key ?? answer ?? '')}>
          line {line}
        </button>
      )}
    </p>
  );
}
