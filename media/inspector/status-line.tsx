import type { JSX } from 'preact';
import type { Status } from '../../src/protocol/messages';
import { configure, host } from '../common/host';

export function StatusLine({ status }: { status: Status }): JSX.Element | null {
  switch (status.kind) {
    case 'ready':
      return null;
    case 'working':
      return (
        <div class="row working" role="status">
          <span>{status.phase}…</span>
          {status.fraction === undefined ? (
            <progress aria-label="Building" />
          ) : (
            <progress aria-label="Building" value={status.fraction} />
          )}
          <button onClick={() => void host.call('cancel')}>Cancel</button>
        </div>
      );
    case 'undecided':
      return (
        <div class="stopped">
          <p>This file holds {status.lists.length} lists.</p>
          <button onClick={() => configure({})}>Choose a list…</button>
        </div>
      );
    case 'stopped':
      return (
        <div class="stopped" role="alert">
          <p class={status.cause === 'cancelled' ? 'notice' : 'notice error'}>{status.message}</p>
          <button onClick={() => configure({})}>Build again</button>
        </div>
      );
  }
}
