// Reads the heaps of this process's workers, also of those that are busy. In Node 20 only its
// inspector can. The session is within the process, and opens no port.
import { Session } from 'node:inspector';

const QUESTION = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
const THREAD_ID_IN_TITLE = /^\[worker (\d+)\]/;

interface Reading {
  threadId: number;
  bytes: number;
}

export class HeapGauge {
  private readonly inspector = new Session();
  /** By the id of the inspector's session with each worker. */
  private readonly readings = new Map<string, Reading>();

  constructor() {
    const { inspector, readings } = this;
    inspector.connect();
    inspector.on('NodeWorker.attachedToWorker', ({ params: { sessionId, workerInfo } }) => {
      const threadId = Number(THREAD_ID_IN_TITLE.exec(workerInfo.title)?.[1]);
      readings.set(sessionId, { threadId, bytes: 0 });
    });
    inspector.on('NodeWorker.detachedFromWorker', ({ params }) =>
      readings.delete(params.sessionId),
    );
    inspector.on('NodeWorker.receivedMessageFromWorker', ({ params: { sessionId, message } }) => {
      const { result } = JSON.parse(message) as { result?: { totalSize: number } };
      const reading = readings.get(sessionId);
      if (reading && result) {
        reading.bytes = result.totalSize;
      }
    });
    inspector.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  }

  /** The answers come a moment later. */
  refresh(): void {
    for (const sessionId of this.readings.keys()) {
      this.inspector.post('NodeWorker.sendMessageToWorker', { sessionId, message: QUESTION });
    }
  }

  bytesOf(threadId: number): number {
    return [...this.readings.values()].find((each) => each.threadId === threadId)?.bytes ?? 0;
  }

  close(): void {
    this.inspector.disconnect();
  }
}
