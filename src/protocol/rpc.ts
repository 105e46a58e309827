// Typed calls over any channel that carries messages. Every call gets a reply, also a failed one.
import { RefusalError } from '../structures/core/errors';

type Method = (...args: never[]) => unknown;
export type ArgumentsOf<Api, Name extends keyof Api> = Parameters<Extract<Api[Name], Method>>;
export type ResultOf<Api, Name extends keyof Api> = Awaited<ReturnType<Extract<Api[Name], Method>>>;

/** `Api` as it may be implemented: any method may answer later. */
export type Implementation<Api> = {
  [Name in keyof Api]: (
    ...args: ArgumentsOf<Api, Name>
  ) => ResultOf<Api, Name> | Promise<ResultOf<Api, Name>>;
};

export interface Question {
  method: string;
  args: unknown[];
}

export interface Call extends Question {
  type: 'call';
  id: number;
}

/** Puts questions to `Api` through a call that carries any. */
export type Asker<Api> = <Name extends keyof Api & string>(
  method: Name,
  ...args: ArgumentsOf<Api, Name>
) => Promise<ResultOf<Api, Name> | undefined>;

export function askerThrough<Api>(carry: (question: Question) => Promise<unknown>): Asker<Api> {
  return (method, ...args) => carry({ method, args }) as Promise<never>;
}

export interface Reply {
  type: 'reply';
  id: number;
  result?: unknown;
  error?: string;
}

interface Waiting {
  method: string;
  since: number;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export class Caller<Api> {
  private nextId = 0;
  private readonly waiting = new Map<number, Waiting>();

  constructor(private readonly send: (call: Call) => void) {}

  call<Name extends keyof Api & string>(
    method: Name,
    ...args: ArgumentsOf<Api, Name>
  ): Promise<ResultOf<Api, Name>> {
    return new Promise((resolve, reject) => {
      const id = this.nextId++;
      this.waiting.set(id, {
        method,
        since: Date.now(),
        resolve: resolve as Waiting['resolve'],
        reject,
      });
      this.send({ type: 'call', id, method, args });
    });
  }

  /** In milliseconds, of the calls that have no reply yet. */
  longestWait(ignoredMethods: string[] = []): number {
    const oldest = [...this.waiting.values()].find(
      ({ method }) => !ignoredMethods.includes(method),
    );
    return oldest ? Date.now() - oldest.since : 0;
  }

  receive(reply: Reply): void {
    const waiting = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    if (reply.error === undefined) {
      waiting?.resolve(reply.result);
    } else {
      waiting?.reject(new RefusalError(reply.error));
    }
  }

  /** The other side is gone: no call that is waiting will be answered. */
  failAll(reason: string): void {
    for (const id of [...this.waiting.keys()]) {
      this.receive({ type: 'reply', id, error: reason });
    }
  }
}

export function dispatch<Api>(api: Implementation<Api>, { method, args }: Question): unknown {
  return (api[method as keyof Api] as (...values: unknown[]) => unknown).apply(api, args);
}

/** What `api` does not have goes to `passOn`, if there is one. */
export async function answer<Api>(
  api: Implementation<Api>,
  call: Call,
  passOn?: (question: Question) => unknown,
): Promise<Reply> {
  try {
    const { method, args } = call;
    const result = passOn && !(method in api) ? passOn({ method, args }) : dispatch(api, call);
    return { type: 'reply', id: call.id, result: await result };
  } catch (error) {
    return { type: 'reply', id: call.id, error: messageOf(error) };
  }
}

/** A refusal speaks for itself. Anything else is our fault, and says so. */
export function messageOf(error: unknown): string {
  if (error instanceof RefusalError) {
    return error.message;
  }
  return `Internal error: ${error instanceof Error ? error.message : String(error)}`;
}
