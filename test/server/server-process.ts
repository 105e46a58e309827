// The language server as a process of its own, spoken to as the editor does.
import { fork } from 'node:child_process';
import {
  createMessageConnection,
  IPCMessageReader,
  IPCMessageWriter,
} from 'vscode-languageserver/node';
import { CALL_REQUEST, STATE_NOTIFICATION } from '../../src/protocol/messages';

export const RECIPE = { structure: 'perfect-hash', options: {}, choices: {}, history: [] };

class ServerProcess {
  async start(variables) {
    const env = { ...process.env, ...variables };
    const child = fork('dist/server.js', ['--node-ipc'], { execArgv: [], env });
    this.child = child;
    this.states = new Map();
    this.waiting = new Map();
    this.connection = createMessageConnection(
      new IPCMessageReader(child),
      new IPCMessageWriter(child),
    );
    this.connection.onNotification(STATE_NOTIFICATION, (state) => {
      this.states.set(state.id, state);
      if (state.status.kind !== 'working') {
        this.waiting.get(state.id)?.(state);
      }
    });
    this.connection.onRequest(() => null);
    this.connection.listen();
    await this.connection.sendRequest('initialize', { processId: null, capabilities: {} });
  }

  call(method, ...args) {
    return this.connection.sendRequest(CALL_REQUEST, { type: 'call', id: 0, method, args });
  }

  nextSettled(id) {
    return new Promise((resolve, reject) => {
      this.waiting.set(id, resolve);
      this.child.once('exit', () => reject(new Error('The server has ended.')));
    });
  }

  stop() {
    this.connection.dispose();
    this.child.kill();
  }
}

/** Gives each test a new server, with these environment variables. */
export function useServer(variables = {}) {
  const server = new ServerProcess();
  beforeEach(() => server.start(variables));
  afterEach(() => server.stop());
  return server;
}
