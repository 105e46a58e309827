// The language server, started by the first command and again by the first one after a crash.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { CALL_REQUEST, type ServerApi } from '../protocol/messages';
import { Caller, messageOf, type Call, type Reply } from '../protocol/rpc';
import type { ServerListener } from './language-client';

export const SERVER_CRASHED =
  'The Keyscope server stopped unexpectedly. The next command restarts it.';

export class ServerConnection extends Caller<ServerApi> {
  private client: Promise<LanguageClient> | undefined;
  private readonly log = vscode.window.createOutputChannel('Keyscope', { log: true });

  constructor(
    private readonly serverModule: string,
    private readonly listener: ServerListener,
  ) {
    super((call) => void this.deliver(call));
  }

  /** Ends the work under `id`. A server that is gone is not started for that. */
  close(id: number): void {
    if (this.client) {
      this.call('close', id).catch(() => undefined);
    }
  }

  async stop(): Promise<void> {
    const client = await this.client;
    this.client = undefined;
    await client?.dispose();
    this.log.dispose();
  }

  private async deliver(call: Call): Promise<void> {
    const starting = (this.client ??= this.start());
    try {
      const client = await starting;
      this.receive(await client.sendRequest<Reply>(CALL_REQUEST, call));
    } catch (error) {
      this.log.error(messageOf(error));
      this.receive({ type: 'reply', id: call.id, error: SERVER_CRASHED });
      starting.catch(() => (this.client = undefined));
    }
  }

  private async start(): Promise<LanguageClient> {
    // The client library is large, so it is loaded in a turn of its own.
    await letOthersRun();
    const { startClient } = await import('./language-client');
    return startClient(this.serverModule, this.log, {
      onState: (state) => this.listener.onState(state),
      onCrash: () => {
        this.client = undefined;
        this.listener.onCrash();
      },
    });
  }
}
