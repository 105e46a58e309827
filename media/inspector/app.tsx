import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { DebugState } from '../../src/protocol/debugging';
import type { InspectionState } from '../../src/protocol/messages';
import { Figures } from './figures';
import { host, onHostEvent } from './host';
import { ListLine } from './list-line';
import { ProfilePane } from './profile-pane';
import { StopLine } from './stop-line';
import { VariableLine } from './variable-line';
import { StatusLine } from './status-line';
import { StructureForm } from './structure-form';
import { Workbench } from './workbench';

export function App(): JSX.Element | null {
  const [state, setState] = useState<InspectionState>();
  const [debugState, setDebugState] = useState<DebugState>();
  useEffect(() => {
    const stopListening = onHostEvent((event) => {
      if (event.type === 'state') {
        setState(event.state);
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
  const { recipe, status, summary } = state;
  // During a rebuild the old picture stays, so that typing does not make the panel flicker.
  const shown = status.kind === 'ready' || status.kind === 'working' ? summary : undefined;
  return (
    <main data-status={status.kind}>
      <header>
        {debugState && <StopLine state={debugState} />}
        <StructureForm recipe={recipe} summary={summary} isLive={debugState !== undefined} />
        {debugState ? (
          <VariableLine recipe={recipe} summary={summary} />
        ) : (
          <ListLine
            choices={recipe.choices}
            list={summary?.list}
            isFromDisk={state.path !== undefined}
            isCurrent={shown !== undefined}
          />
        )}
        {shown && <Figures summary={shown} />}
        {debugState?.profile && <ProfilePane profile={debugState.profile} />}
      </header>
      {debugState?.stops.length !== 0 && <StatusLine status={status} />}
      {shown && <Workbench state={state} summary={shown} />}
    </main>
  );
}
