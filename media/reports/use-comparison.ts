// Asks for one structure's figures after another.
import { useEffect, useState } from 'preact/hooks';
import type { ComparisonPlan, Measured, Skipped } from '../../src/protocol/comparison';
import { messageOf } from '../../src/protocol/rpc';
import { host, remember } from '../common/host';

export interface ComparisonState {
  plan?: ComparisonPlan;
  outcomes: (Measured | Skipped)[];
  isRunning: boolean;
  error?: string;
}

const STARTING: ComparisonState = { outcomes: [], isRunning: true };

export function useComparison(): ComparisonState & { start(): void; stop(): void } {
  const [state, setState] = useState(STARTING);
  /** Stopping makes it undefined, and starting again makes it another. */
  const [attempt, setAttempt] = useState<object | undefined>({});

  useEffect(() => {
    if (!attempt) {
      return undefined;
    }
    let isWanted = true;
    const update = (changes: Partial<ComparisonState>): void =>
      setState((known) => (isWanted ? { ...known, ...changes } : known));
    async function measureAll(): Promise<void> {
      const { plan, subject } = await host.call('planComparison');
      remember({ subject });
      update({ plan });
      const outcomes: ComparisonState['outcomes'] = [];
      for (const structure of plan.structures) {
        if (isWanted) {
          outcomes.push(await host.call('measure', structure));
          update({ outcomes: [...outcomes] });
        }
      }
    }
    setState(STARTING);
    void measureAll()
      .catch((error: unknown) => update({ error: messageOf(error) }))
      .then(() => isWanted && stop());
    return () => (isWanted = false);
  }, [attempt]);

  function stop(): void {
    setAttempt(undefined);
    setState((known) => ({ ...known, isRunning: false }));
    void host.call('stop');
  }

  return { ...state, start: () => setAttempt({}), stop };
}
