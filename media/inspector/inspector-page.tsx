import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { DebugState } from '../../src/protocol/debugging';
import { subjectOf, type PanelState } from '../../src/protocol/panels';
import type { PartView } from '../../src/protocol/views';
import { describeList } from '../../src/wording/wording';
import { FocusTip } from '../common/focus-tip';
import { ChangesLine } from './changes-line';
import { Corrections } from './corrections';
import { ExportMenu, type OnScreen } from './export-menu';
import { Figures } from './figures';
import { host, onHostEvent, remember } from '../common/host';
import { HistoryButtons } from './history-buttons';
import { ListNotices } from './list-notices';
import { ProfilePane } from './profile-pane';
import { StopLine } from './stop-line';
import { ReadingChoices } from './reading-choices';
import { useFold } from './use-fold';
import { VerdictLine } from './verdict-line';
import { StatusLine } from './status-line';
import { StructureForm } from './structure-form';
import { Workbench } from './workbench';

export function InspectorPage(): JSX.Element | null {
  const [state, setState] = useState<PanelState>();
  const onScreen = useRef<OnScreen>();
  const [debugState, setDebugState] = useState<DebugState>();
  const [view, setView] = useState<PartView>();
  // A correction is remembered, and must not shape a later picture unseen.
  const isCorrected = Object.values(state?.recipe.shape ?? {}).some((value) => value !== undefined);
  const options = useFold('options', isCorrected);
  useLayoutEffect(() => {
    const stopListening = onHostEvent((event) => {
      if (event.type === 'state') {
        setState(event.state);
        remember({ subject: event.state.role === 'list' ? subjectOf(event.state) : undefined });
      } else if (event.type === 'debugging') {
        setDebugState(event.state);
      }
    });
    void host.call('ready');
    return stopListening;
  }, []);

  if (!state) {
    return null;
  }
  const { recipe, status, summary, role } = state;
  if (role === 'document' && !summary && status.kind === 'stopped' && status.cause === 'refused') {
    return <Unreadable message={status.message} />;
  }
  // During a rebuild the old picture stays, so that typing does not make the panel flicker.
  const shown = status.kind === 'ready' || status.kind === 'working' ? summary : undefined;
  // A diagnosis says the same as the picture's warning, and more exactly.
  const isDiagnosed = debugState?.profile?.findings.some(({ keys }) => keys);
  const originOfList = state.path === undefined ? 'editor' : 'disk';
  return (
    <main data-status={status.kind}>
      <header>
        {shown?.live && <VerdictLine live={shown.live} expression={state.name} />}
        {debugState && <StopLine state={debugState} />}
        <StructureForm
          recipe={recipe}
          summary={summary}
          isLive={debugState !== undefined}
          // What was refused is most often mended there.
          fold={status.kind === 'stopped' ? { ...options, isOpen: true } : options}
          actions={
            <span class="row actions">
              <HistoryButtons state={state} />
              {shown && role !== 'variable' && (
                <button onClick={() => void host.call('compare')}>Compare</button>
              )}
              {shown && <ExportMenu state={state} summary={shown} onScreen={onScreen} />}
            </span>
          }
        >
          {debugState && <Corrections live={summary?.live} choices={recipe.shape ?? {}} />}
          {role === 'list' && (
            <div class="row list-line">
              <ReadingChoices choices={recipe.choices} list={summary?.list} origin={originOfList} />
            </div>
          )}
        </StructureForm>
        {shown && (
          <Figures
            structure={shown.live?.structure ?? recipe.structure}
            summary={isDiagnosed ? { ...shown, warnings: [] } : shown}
            view={view}
          >
            {!debugState && (
              <li class="origin" title={`Read as ${shown.list.description}`}>
                {describeList(shown.list)}
              </li>
            )}
          </Figures>
        )}
        {shown && !debugState && <ListNotices list={shown.list} choices={recipe.choices} />}
        {summary?.live?.changes && <ChangesLine changes={summary.live.changes} />}
        {debugState?.profile && <ProfilePane profile={debugState.profile} />}
      </header>
      {debugState?.stops.length !== 0 && <StatusLine status={status} />}
      {shown && <Workbench state={state} summary={shown} onScreen={onScreen} onView={setView} />}
      <FocusTip />
    </main>
  );
}

function Unreadable({ message }: { message: string }): JSX.Element {
  return (
    <main data-status="stopped">
      <div class="stopped" role="alert">
        <p class="notice error">{message}</p>
        <p>The file is left as it is.</p>
        <button onClick={() => void host.call('openAsText')}>Open as text</button>
      </div>
    </main>
  );
}
