// Starts, reads and stops the recorder that runs inside a JavaScript program.
import { randomUUID } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { operationSpecs } from '../../wording/operations';
import type { SourceLine } from '../../protocol/profiles';
import { RefusalError } from '../../structures/core/errors';
import { callOf, Code, sourcesOf } from '../injected/call';
import { kit } from '../injected/recording/kit';
import type { RecorderSettings } from '../injected/recording/subject';
import {
  askRecorder,
  startRecorder,
  type Outcome,
  type Places,
  type Running,
} from '../injected/recording/recorder';
import { ignoreRefusal, PausedFrame } from '../paused-frame';
import { ExitFile } from '../profile/exit-file';
import type { Recorder, RecordOrder } from '../profile/recorder';
import { evaluateCall } from './js-evaluation';

const MOST_SITES = 2000;
const MOST_LOGGED = 250_000;
/** The adapter steps over what is named as a part of Node. */
const SCRIPT_NAME = '\n//# sourceURL=node:internal/keyscope\n';
const URL_SCHEME = /^[a-z][\w+.-]+:/i;

const LIBRARY_NOUNS: Record<string, string> = {
  ...Object.fromEntries(Object.keys(operationSpecs).map((name) => [name, `${name} call`])),
  ...{ has: 'lookup', get: 'lookup', index: 'lookup' },
  ...{ set: 'insert', add: 'insert', insert: 'insert' },
  ...{ delete: 'delete', clear: 'clear', union: 'union', find: 'find' },
};

type Position = ReturnType<Running['sites']>[number];

/** Counted from 0. */
interface PreferredLocation {
  source: DebugProtocol.Source;
  line: number;
  column: number;
}

/** The adapter knows the source maps, and the files behind a page's addresses. */
async function sourceLineOf(
  frame: PausedFrame,
  { path, line, column }: Required<Position>,
): Promise<SourceLine | undefined> {
  const originalUrl = URL_SCHEME.test(path) ? path : pathToFileURL(path).href;
  const asked = { originalUrl, source: { path }, line: line - 1, column: column - 1 };
  const found = await frame
    .ask<PreferredLocation>('getPreferredUILocation', asked)
    .catch(ignoreRefusal);
  const { path: foundPath = '', sourceReference } = found?.source ?? {};
  const hasMoved = found?.line !== asked.line || found.column !== asked.column;
  // Where nothing has moved in a file, the adapter may have been told to leave its map alone.
  const isNews = hasMoved || !originalUrl.startsWith('file:');
  return found && isNews && !sourceReference && !URL_SCHEME.test(foundPath)
    ? { path: foundPath, line: found.line + 1 }
    : undefined;
}

class JavaScriptRecorder implements Recorder {
  constructor(
    private readonly handle: string,
    private readonly exitFile: ExitFile,
    /** The default context, which answers while the program runs. */
    private readonly anywhere: PausedFrame,
  ) {}

  read(frame: PausedFrame): Promise<string | undefined> {
    return this.recordingBy('read', frame);
  }

  async stop(frame: PausedFrame): Promise<string | undefined> {
    const recording = await this.recordingBy('stop', frame);
    const left = await this.exitFile.take();
    return recording ?? left;
  }

  afterEnd(): Promise<string | undefined> {
    return this.exitFile.take();
  }

  private async recordingBy(
    question: 'read' | 'stop',
    frame: PausedFrame,
  ): Promise<string | undefined> {
    for (const context of [this.anywhere, frame]) {
      const sites = await this.ask(context, 'sites', {});
      if (sites !== undefined) {
        return this.ask(context, question, await this.placesOf(JSON.parse(sites) as Position[]));
      }
    }
    return undefined;
  }

  private async placesOf(sites: Position[]): Promise<Places> {
    const places: Places = {};
    for (const [number, { path, line, column }] of sites.entries()) {
      const place = column && (await sourceLineOf(this.anywhere, { path, line, column }));
      if (place) {
        places[number] = place;
      }
    }
    return places;
  }

  private async ask(
    context: PausedFrame,
    question: keyof Running,
    places: Places,
  ): Promise<string | undefined> {
    const call = callOf(askRecorder, this.handle, question, places);
    const json = await context.evaluateEncoded(call).catch(ignoreRefusal);
    return json === 'null' ? undefined : json;
  }
}

export async function recordJavaScript(
  frame: PausedFrame,
  { expression, channel }: RecordOrder,
  isLibrary: boolean,
): Promise<Recorder | undefined> {
  const exitFile = await ExitFile.create();
  const settings: RecorderSettings = {
    handle: `keyscope ${randomUUID()}`,
    exitFile: exitFile.path,
    libraryNouns: isLibrary ? LIBRARY_NOUNS : undefined,
    mostSites: MOST_SITES,
    mostLogged: MOST_LOGGED,
  };
  let outcome: Outcome | undefined;
  try {
    const call = callOf(startRecorder, sourcesOf({ ...kit }), new Code(expression), settings);
    outcome = JSON.parse(await evaluateCall(frame, call + SCRIPT_NAME)) as Outcome;
  } finally {
    if (!outcome?.isCounting) {
      await exitFile.take();
    }
  }
  if (outcome.refusal) {
    throw new RefusalError(outcome.refusal);
  }
  return outcome.isCounting
    ? new JavaScriptRecorder(settings.handle, exitFile, new PausedFrame(channel, undefined))
    : undefined;
}
