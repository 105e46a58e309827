// The operation or the script that the inspector is telling about.
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../src/protocol/rpc';
import type { Operation, OperationRun, ScriptError, Story } from '../../src/protocol/views';
import { countOf } from '../../src/wording/wording';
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
  const { story, run, outcomes, errors } = await host.call('runScript', text);
  if (!story) {
    return { scriptErrors: errors };
  }
  const isLong = outcomes.length > 1;
  const preface = isLong
    ? 'The script ended with this. Its operations are listed below.'
    : undefined;
  return {
    story: isLong ? { ...story, steps: outcomes } : story,
    run,
    preface,
    scriptErrors: errors,
  };
}

async function tellWorst(): Promise<Told> {
  const { key, among } = await host.call('worstKey');
  const preface =
    among === undefined
      ? 'No key takes more probes than this one.'
      : `The costliest of the ${countOf(among, 'key')} that there was time to try.`;
  return { ...(await tellOperation({ name: 'has', key })), preface };
}

/** `stuckKey` is the key at which the build ran out of room, if it did. */
export function useStory(
  isBuilt: boolean,
  structure: string,
  stuckKey: string | undefined,
): Teller {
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

  useEffect(() => void (latestKey.current = undefined), [structure]);

  // After a rebuild the key may be anywhere, so it is looked up again.
  useEffect(() => {
    setTold({});
    if (isBuilt && stuckKey !== undefined) {
      // Trying it once more shows where it gets stuck.
      operate({ name: 'insert', key: stuckKey });
    } else if (isBuilt && latestKey.current !== undefined) {
      // Nobody asked for this lookup, so the player stays with the build.
      const lookup = tellOperation({ name: 'has', key: latestKey.current });
      void tell(lookup.then(({ story }) => ({ story })));
    }
  }, [isBuilt]);

  return {
    told,
    operate,
    runScript: (text) => void tell(tellScript(text)),
    jumpToWorst: () => void tell(tellWorst()),
  };
}
