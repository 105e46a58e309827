// Everything that needs a built structure: operations, the player, the picture, and its story.
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Changes } from '../../src/protocol/captures';
import { AS_IT_IS } from '../../src/protocol/debugging';
import type { PanelState } from '../../src/protocol/panels';
import {
  focusOf,
  type Focus,
  type PartTab,
  type PartView,
  type Story,
  type Summary,
} from '../../src/protocol/views';
import { configure, host, remember, remembered } from '../common/host';
import { useSize } from '../common/use-size';
import type { OnScreen } from './export-menu';
import { GuidePane } from './guide-pane';
import { KeyMatches } from './key-matches';
import { OperationBar } from './operation-bar';
import { PartPane } from './part-pane';
import { PlayerBar, type RunKind } from './player-bar';
import { ScriptBox } from './script-box';
import { StoryPane } from './story-pane';
import { useBusy } from './use-busy';
import { usePlayback } from './use-playback';
import { useStory } from './use-story';
import { useWindow } from './use-window';

/** A window is asked for again when the panel has grown or shrunk by about this much. */
const WIDTH_STEP = 100;

interface Props {
  state: PanelState;
  summary: Summary;
  onScreen: RefObject<OnScreen | undefined>;
  onView(view: PartView | undefined): void;
}

export function Workbench({ state, summary, onScreen, onView }: Props): JSX.Element {
  const isReady = state.status.kind === 'ready';
  const revision = isReady ? state.revision : undefined;
  const structure = summary.live?.structure ?? state.recipe.structure;
  const { told, operate, runScript, jumpToWorst } = useStory(isReady, structure, summary.stuckKey);
  const isBusy = useBusy();
  // Each variable opens on its picture, whichever tab was chosen for another.
  const [part, setPart] = useState(summary.live ? undefined : remembered().part);
  const canvas = useRef<HTMLDivElement>(null);
  const size = useSize(canvas);
  const [hasGuide, setHasGuide] = useState(false);
  const room = WIDTH_STEP * Math.round(size.width / WIDTH_STEP);
  const [typed, setTyped] = useState('');
  const [hasScript, setHasScript] = useState(false);
  const [chosenKind, setChosenKind] = useState<RunKind>('operation');
  useLayoutEffect(() => {
    setChosenKind('operation');
    setTyped('');
    setHasGuide((isShown) => isShown && !told.run);
  }, [told]);

  const kinds: RunKind[] = [
    ...(structure === AS_IT_IS ? [] : (['build'] as const)),
    ...(told.run ? (['operation'] as const) : []),
  ];
  const run = (chosenKind === 'operation' && told.run) || 'build';
  const playback = usePlayback(run, revision, part, room);
  const { frame } = playback;
  const changes = summary.live?.changes;
  const focus = useMemo(() => focusOn(told.story, changes), [told.story, changes]);
  const { shown: present, turnTo, chooseObject } = useWindow(part, revision, focus, room);
  const shown = frame ?? present;
  const hasWorst = structure !== AS_IT_IS || summary.live?.knowsProbes === true;
  const sentence = frame?.sentence ?? told.story?.outcome;
  useLayoutEffect(() => onView(present?.view), [present]);
  const error = playback.error ?? told.error;
  const hasStory = hasGuide || typed !== '' || [frame, told.story, error].some(Boolean);

  function showKey(key: string): void {
    operate({ name: 'has', key });
    if (!summary.live) {
      void host.call('revealKey', key);
    }
  }

  function choosePart(title: string): void {
    setPart(title);
    remember({ part: title });
  }

  return (
    <div class={isReady ? 'workbench' : 'workbench waiting'} aria-busy={!isReady || isBusy}>
      {isReady && isBusy && (
        <div class="row working" role="status">
          <span>Working…</span>
          <progress aria-label="Working" />
          <button onClick={() => configure({})}>Cancel</button>
        </div>
      )}
      <div class="controls">
        <OperationBar structure={structure} operate={operate} onType={setTyped}>
          <button aria-expanded={hasScript} onClick={() => setHasScript(!hasScript)}>
            Script
          </button>
        </OperationBar>
        {hasScript && (
          <ScriptBox structure={structure} errors={told.scriptErrors ?? []} run={runScript} />
        )}
      </div>
      <PartPane
        canvas={canvas}
        size={size}
        structure={structure}
        parts={frame?.parts ?? summary.parts}
        shown={shown}
        chosenPart={part}
        choosePart={choosePart}
        turnTo={frame ? undefined : turnTo}
        showKey={showKey}
        chooseObject={chooseObject}
        onPicture={(picture) =>
          (onScreen.current = shown && picture && { view: shown.view, picture, sentence })
        }
        tools={
          <>
            <button class="link" aria-expanded={hasGuide} onClick={() => setHasGuide(!hasGuide)}>
              How it works
            </button>
            {hasWorst && (
              <button
                class="link"
                title="Look up the key that takes the most probes"
                onClick={jumpToWorst}
              >
                Worst key
              </button>
            )}
          </>
        }
      >
        {kinds.length > 0 && (
          <PlayerBar
            playback={playback}
            kinds={kinds}
            kind={run === 'build' ? 'build' : 'operation'}
            setKind={setChosenKind}
          />
        )}
      </PartPane>
      {hasStory && (
        <StoryPane told={{ ...told, error }} frame={frame} showKey={showKey}>
          {typed !== '' && <KeyMatches typed={typed} showKey={showKey} />}
          {hasGuide && (
            <GuidePane
              structure={structure}
              options={state.recipe.options}
              parts={summary.parts}
              choosePart={choosePart}
              hint={hintFor(structure, hasWorst, (shown?.view ?? summary.parts[0]).kind)}
            />
          )}
        </StoryPane>
      )}
    </div>
  );
}

function hintFor(structure: string, knowsProbes: boolean, kind: PartTab['kind']): string {
  if (kind === 'objects') {
    return 'Click + to open a reference, and × to close a box. Drag to pan.';
  }
  if (structure !== AS_IT_IS) {
    return 'Click a key, or find one, to follow its lookup. Play shows the build.';
  }
  return knowsProbes
    ? 'Click a key, or find one, to follow its lookup.'
    : 'Find a key to see where it is.';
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
