// The webview's line to the extension.
import type { InspectionApi, Recipe } from '../../src/protocol/messages';
import type {
  InspectorApi,
  InspectorEvent,
  Remembered,
  ReportApi,
} from '../../src/protocol/panels';
import { Caller, type Reply } from '../../src/protocol/rpc';

type Message = MessageEvent<Reply | InspectorEvent>;

const vscode = acquireVsCodeApi<Remembered>();

/** A page calls only the methods of its own kind of panel. */
export const host = new Caller<InspectionApi & InspectorApi & ReportApi>((call) =>
  vscode.postMessage(call),
);

window.addEventListener('message', ({ data }: Message) => {
  if (data.type === 'reply') {
    host.receive(data);
  }
});

/** Returns the function that stops listening. */
export function onHostEvent(listener: (event: InspectorEvent) => void): () => void {
  const onMessage = ({ data }: Message): void => {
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

export function remembered(): Remembered {
  return vscode.getState() ?? {};
}

export function remember(changes: Remembered): void {
  vscode.setState({ ...remembered(), ...changes });
}
