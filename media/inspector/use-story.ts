// The operation or the script that the inspector is telling about.
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../src/protocol/rpc';
import type { OperationRun } from '../../src/protocol/steps';
import type { Operation, ScriptError, Story } from '../../src/protocol/views';
import { countOf } from '../../src/protocol/wording';
import { host, onHostEvent } from '../common/host';

export interface Told {
  story?: Story;
  /** What can be stepped through. */
  run?: OperationRun;
  /** A sentence before the story. */
  preface?: string;
  error?: string;
  scriptErrors?: ScriptError[];
}

export interface Teller {
  told: Told;
  operate(operation: Operation): void;
  runScript(text: string): void;
  jumpToWorst(): void;
}

async function tellOperation(operation: Operation): Promise<Told> {
  const story = await host.call('operate', operation);
  return { story, run: { after: story.after, operations: [story.operation] } };
}

async function tellScript(text: string): Promise<Told> {
  const { story, run, errors } = await host.call('runScript', text);
  const ran = story && {
    story,
    run,
    preface: `${countOf(run.operations.length, 'operation')} ran.`,
  };
  return { ...ran, scriptErrors: errors };
}

async function tellWorst(): Promise<Told> {
  const { key, among } = await host.call('worstKey');
  const preface =
    among === undefined
      ? 'No key takes more probes than this one.'
      : `The costliest of the last ${countOf(among, 'key')}.`;
  return { ...(await tellOperation({ name: 'has', key })), preface };
}

/** `stuckKey` is the key at which the build ran out of room, if it did. */
export function useStory(isBuilt: boolean, stuckKey: string | undefined): Teller {
  const [told, setTold] = useState<Told>({});
  const latest = useRef<Promise<Told>>();
  const latestKey = useRef<string>();

  async function tell(pending: Promise<Told>): Promise<void> {
    latest.current = pending;
    const result = await pending.catch((error: unknown): Told => ({ error: messageOf(error) }));
    if (latest.current === pending) {
      latestKey.current = result.story?.operation.key;
      setTold(result);
    }
  }
  const operate = (operation: Operation): void => void tell(tellOperation(operation));

  useEffect(
    () =>
      onHostEvent((event) => event.type === 'showKey' && operate({ name: 'has', key: event.key })),
    [],
  );

  // After a rebuild the key may be anywhere, so it is looked up again.
  useEffect(() => {
    setTold({});
    if (isBuilt && stuckKey !== undefined) {
      // Trying it once more shows where it gets stuck.
      operate({ name: 'insert', key: stuckKey });
    } else if (isBuilt && latestKey.current !== undefined) {
      operate({ name: 'has', key: latestKey.current });
    }
  }, [isBuilt]);

  return {
    told,
    operate,
    runScript: (text) => void tell(tellScript(text)),
    jumpToWorst: () => void tell(tellWorst()),
  };
}
