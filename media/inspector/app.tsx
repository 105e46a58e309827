import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { InspectionState } from '../../src/protocol/messages';
import { Figures } from './figures';
import { host, onHostEvent } from './host';
import { ListLine } from './list-line';
import { StatusLine } from './status-line';
import { StructureForm } from './structure-form';
import { Workbench } from './workbench';

export function App(): JSX.Element | null {
  const [state, setState] = useState<InspectionState>();
  useEffect(() => {
    const stopListening = onHostEvent((event) => event.type === 'state' && setState(event.state));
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
        <StructureForm recipe={recipe} unfit={summary?.unfit ?? {}} />
        <ListLine
          choices={recipe.choices}
          list={summary?.list}
          isFromDisk={state.path !== undefined}
          isCurrent={shown !== undefined}
        />
        {shown && <Figures summary={shown} />}
      </header>
      <StatusLine status={status} />
      {shown && <Workbench state={state} summary={shown} />}
    </main>
  );
}
