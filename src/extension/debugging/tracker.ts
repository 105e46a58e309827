// Listens to every debug session. It only listens: with nothing inspected, no request is sent.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';

export type SessionEvent = { session: vscode.DebugSession } & (
  { kind: 'stopped'; threadId: number } | { kind: 'running'; isStep: boolean } | { kind: 'ended' }
);

const STEPS = ['next', 'stepIn', 'stepOut', 'stepBack'];
const RESUMES = ['continue', 'reverseContinue', 'goto', 'restartFrame', ...STEPS];

export function trackSessions(listener: (event: SessionEvent) => void): vscode.Disposable {
  const trackerFor = (session: vscode.DebugSession): vscode.DebugAdapterTracker => {
    let isRunning = false;
    // Some debuggers answer a request to step with an event of their own, and some do not.
    const resume = (isStep: boolean): void => {
      if (!isRunning) {
        isRunning = true;
        listener({ session, kind: 'running', isStep });
      }
    };
    return {
      onWillReceiveMessage({ type, command }: DebugProtocol.Request): void {
        if (type === 'request' && RESUMES.includes(command)) {
          resume(STEPS.includes(command));
        }
      },
      onDidSendMessage({ event, body }: DebugProtocol.StoppedEvent): void {
        if (event === 'continued') {
          resume(false);
        } else if (event === 'stopped' && body.threadId !== undefined && !body.preserveFocusHint) {
          isRunning = false;
          listener({ session, kind: 'stopped', threadId: body.threadId });
        }
      },
    };
  };
  return vscode.Disposable.from(
    vscode.debug.registerDebugAdapterTrackerFactory('*', { createDebugAdapterTracker: trackerFor }),
    vscode.debug.onDidTerminateDebugSession((session) => listener({ session, kind: 'ended' })),
  );
}
