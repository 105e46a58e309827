// The webview's line to the extension.
import type { PanelApi, PanelMessage, Recipe } from '../../src/protocol/messages';
import { Caller, type Reply } from '../../src/protocol/rpc';

const vscode = acquireVsCodeApi();

export const host = new Caller<PanelApi>((call) => vscode.postMessage(call));

export type HostEvent = Exclude<PanelMessage, Reply>;

window.addEventListener('message', ({ data }: MessageEvent<PanelMessage>) => {
  if (data.type === 'reply') {
    host.receive(data);
  }
});

/** Returns the function that stops listening. */
export function onHostEvent(listener: (event: HostEvent) => void): () => void {
  const onMessage = ({ data }: MessageEvent<PanelMessage>): void => {
    if (data.type !== 'reply') {
      listener(data);
    }
  };
  window.addEventListener('message', onMessage);
  return () => window.removeEventListener('message', onMessage);
}

/** Whatever comes of it, also a failure, arrives as a new state. */
export function configure(changes: Partial<Recipe>): void {
  void host.call('configure', changes);
}
