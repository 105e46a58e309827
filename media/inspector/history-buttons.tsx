import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { PanelState } from '../../src/protocol/panels';
import { host } from '../common/host';
import { IconButton } from '../common/icon-button';

function onKeyDown({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): void {
  const isTyping = target instanceof HTMLElement && target.matches('input:not([type]), textarea');
  const letter = (ctrlKey || metaKey) && !isTyping ? key.toLowerCase() : undefined;
  if (letter === 'z' || letter === 'y') {
    void host.call(letter === 'z' && !shiftKey ? 'undo' : 'redo');
  }
}

export function HistoryButtons({ state }: { state: PanelState }): JSX.Element {
  useEffect(() => {
    // For a document, the editor's own keys do this.
    if (state.role !== 'document') {
      window.addEventListener('keydown', onKeyDown);
    }
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [state.role]);

  return (
    <span class="joined">
      <IconButton
        icon="undo"
        label="Undo"
        isOff={!state.canUndo}
        onClick={() => void host.call('undo')}
      />
      <IconButton
        icon="redo"
        label="Redo"
        isOff={!state.canRedo}
        onClick={() => void host.call('redo')}
      />
    </span>
  );
}
