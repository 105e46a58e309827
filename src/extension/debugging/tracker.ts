// Listens to every debug session from its start, and keeps what a later first use needs to know.
// It only listens: with nothing inspected, no request is sent.
import type { DebugProtocol } from '@vscode/debugprotocol';
import {
  debug,
  type DebugAdapterTracker,
  type DebugSession,
  Disposable,
  EventEmitter,
} from 'vscode';
import { FollowedThread } from '../../debug/followed-thread';
import { RunEvents, type RunEvent } from '../../debug/run-events';
import { Traffic } from '../../debug/traffic';

export type SessionEvent = RunEvent | { kind: 'ended' };

export interface Overheard {
  traffic: Traffic;
  threads: FollowedThread;
}

export class SessionTracker implements Disposable {
  private readonly sessions = new Map<string, Overheard>();
  private readonly events = new EventEmitter<[DebugSession, SessionEvent]>();
  readonly onEvent = this.events.event;
  private readonly subscriptions = Disposable.from(
    this.events,
    debug.registerDebugAdapterTrackerFactory('*', {
      createDebugAdapterTracker: (session) => this.track(session),
    }),
    debug.onDidTerminateDebugSession((session) => {
      this.sessions.delete(session.id);
      this.events.fire([session, { kind: 'ended' }]);
    }),
  );

  /** Undefined for a session that has ended, or that began before the extension did. */
  overheardIn(session: DebugSession): Overheard | undefined {
    return this.sessions.get(session.id);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private track(session: DebugSession): DebugAdapterTracker {
    const traffic = new Traffic();
    const threads = new FollowedThread();
    this.sessions.set(session.id, { traffic, threads });
    const events = new RunEvents((event) => {
      threads.take(event);
      this.events.fire([session, event]);
    });
    return {
      onWillReceiveMessage(message: DebugProtocol.ProtocolMessage): void {
        traffic.take(message);
        events.toAdapter(message);
      },
      onDidSendMessage(message: DebugProtocol.ProtocolMessage): void {
        traffic.take(message);
        events.fromAdapter(message);
      },
    };
  }
}
