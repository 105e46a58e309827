import { useEffect, useState } from 'preact/hooks';
import { host } from '../common/host';

/** A shorter wait needs no sign. */
const QUIET_MS = 500;
const POLL_MS = 200;

/** Calls that wait for the user, and not for the worker. */
const DIALOGUES = ['saveFile', 'exportCode', 'configure', 'debug'];

/** Whether the worker has owed an answer for a while. */
export function useBusy(): boolean {
  const [isBusy, setIsBusy] = useState(false);
  useEffect(() => {
    const timer = setInterval(() => setIsBusy(host.longestWait(DIALOGUES) > QUIET_MS), POLL_MS);
    return () => clearInterval(timer);
  }, []);
  return isBusy;
}
