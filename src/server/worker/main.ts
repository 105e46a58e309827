// The entry point of a worker thread, which holds one inspection.
import { parentPort } from 'node:worker_threads';
import type { WorkerApi, WorkerMessage } from '../../protocol/messages';
import { answer, type Call } from '../../protocol/rpc';
import { InspectionService } from './inspection-service';

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

const service = new InspectionService((progress) => post({ type: 'progress', ...progress }));

parentPort?.on('message', (call: Call) => void answer<WorkerApi>(service, call).then(post));
