// The frame in which a command is to look.
import * as vscode from 'vscode';
import { PausedFrame } from '../../debug/paused-frame';
import { RefusalError } from '../../structures/core/errors';
import type { SessionTracker } from './tracker';

export type SelectedFrame = Pick<vscode.DebugStackFrame, 'session' | 'threadId' | 'frameId'>;

export class FrameSelection {
  constructor(private readonly tracker: SessionTracker) {}

  async current(): Promise<SelectedFrame> {
    if (!vscode.workspace.isTrusted) {
      throw new RefusalError('Inspecting a program needs a trusted workspace.');
    }
    const item = vscode.debug.activeStackItem;
    const frame = item instanceof vscode.DebugStackFrame ? item : await this.topFrameOf(item);
    if (!frame) {
      throw new RefusalError('Pause a program in the debugger first.');
    }
    return frame;
  }

  /** After a stop that keeps the editor's focus, as Pause does in Python, no frame is selected. */
  private async topFrameOf(
    thread: vscode.DebugThread | undefined,
  ): Promise<SelectedFrame | undefined> {
    const session = thread?.session ?? vscode.debug.activeDebugSession;
    const threads = session && this.tracker.overheardIn(session)?.threads;
    if (!session || threads?.id === undefined) {
      return undefined;
    }
    const threadId = thread?.threadId ?? threads.id;
    if (threads.isRunning(threadId)) {
      return undefined;
    }
    const top = (await new PausedFrame(session, undefined).stackOf(threadId, 1)).at(0);
    return top && { session, threadId, frameId: top.id };
  }
}
