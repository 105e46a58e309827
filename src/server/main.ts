// The language server. It routes: the work is done by a worker for each inspection.
import path from 'node:path';
import {
  createConnection,
  MarkupKind,
  TextDocumentSyncKind,
  type Hover,
  type HoverParams,
  type InlayHint,
  type InlayHintParams,
} from 'vscode-languageserver/node';
import { experiments } from '../experiments/catalog';
import {
  CALL_REQUEST,
  STATE_NOTIFICATION,
  type BuildOrder,
  type DocumentText,
  type InspectionState,
  type Subject,
  type ServerApi,
} from '../protocol/messages';
import { answer, type Call, type Implementation } from '../protocol/rpc';
import { catalogEntry } from '../structures/catalog';
import { invariant, RefusalError } from '../structures/core/errors';
import { diagnosticsOf } from './diagnostics';
import { Documents } from './documents';
import { hoverMarkdown } from './hover';
import { ReportWork } from './report-work';
import { Session } from './session';
import { prepareThread } from './threads';
import { WatchedList } from './watched-list';
import { WorkerHandle } from './worker-handle';

const WORKER_SCRIPT = path.join(__dirname, 'worker.js');
/** By then the picture of a build is drawn. */
const IDLE_MS = 1000;

const connection = createConnection();
const sessions = new Map<number, Session>();
const reports = new Map<number, ReportWork>();
const documents = new Documents(connection, (uri, document, edits) => {
  sessionsOf(uri).forEach((session) => session.follow(document, edits));
  if (!edits) {
    publishDiagnostics(uri);
  }
});

/** The newest first. */
function sessionsOf(uri: string): Session[] {
  return [...sessions.values()]
    .filter((session) => session.state.uri === uri && !session.isOrphaned)
    .reverse();
}

function unlessClosed<Work>(work: Work | undefined): Work {
  if (!work) {
    throw new RefusalError('This inspection is closed.');
  }
  return work;
}

function sessionWith(id: number): Session {
  return unlessClosed(sessions.get(id));
}

function startReport(id: number): ReportWork {
  close(id);
  const report = new ReportWork(WORKER_SCRIPT);
  reports.set(id, report);
  return report;
}

function publishDiagnostics(uri: string): void {
  const diagnostics = diagnosticsOf(sessionsOf(uri).map((session) => session.state));
  void connection.sendDiagnostics({ uri, diagnostics });
}

function refreshEditor(uri: string): void {
  publishDiagnostics(uri);
  void connection.languages.inlayHint.refresh();
}

function publish(state: InspectionState): void {
  void connection.sendNotification(STATE_NOTIFICATION, state);
  if (state.status.kind !== 'working') {
    refreshEditor(state.uri);
    setTimeout(prepareThread, IDLE_MS, WORKER_SCRIPT);
  }
}

function close(id: number): void {
  reports.get(id)?.dispose();
  reports.delete(id);
  const session = sessions.get(id);
  sessions.delete(id);
  if (session) {
    session.dispose();
    refreshEditor(session.state.uri);
  }
}

async function documentOf(
  subject: Subject,
  version: number | undefined,
): Promise<DocumentText | undefined> {
  const document =
    typeof version !== 'number'
      ? documents.get(subject.uri)
      : await documents.atVersion(subject.uri, version);
  if (!document && subject.path === undefined && subject.saved === undefined) {
    throw new RefusalError(`The editor did not pass on the text of ${subject.name}.`);
  }
  return document;
}

async function orderFor(subject: Subject, version: number | undefined): Promise<BuildOrder> {
  const input = new WatchedList(subject, await documentOf(subject, version)).input();
  invariant(input !== undefined, 'a subject has a document or a path');
  return { name: subject.name, ...input, recipe: subject.recipe };
}

const inOwnWorker: WorkerHandle['call'] = (method, ...args) => {
  const worker = new WorkerHandle(WORKER_SCRIPT);
  return worker.call(method, ...args).finally(() => worker.stop());
};

const api: Implementation<ServerApi> = {
  async open(id, subject, version) {
    const document = await documentOf(subject, version);
    close(id);
    const session = new Session(id, subject, document, WORKER_SCRIPT, publish);
    sessions.set(id, session);
    void session.rebuild();
  },
  survey: async (subject, version) => inOwnWorker('survey', await orderFor(subject, version)),
  keysLike: async (subject, version, limit) =>
    inOwnWorker('keysLike', await orderFor(subject, version), limit),
  exportCode: async (subject, version, settings) =>
    inOwnWorker('exportCode', await orderFor(subject, version), settings),
  freshnessOf: (file) => inOwnWorker('freshnessOf', file),
  storedRecipe: async (subject) => inOwnWorker('storedRecipe', await orderFor(subject, undefined)),
  savedText: async (subject, version) => inOwnWorker('savedText', await orderFor(subject, version)),
  async planComparison(id, subject, version) {
    const order = await orderFor(subject, version);
    return startReport(id).planComparison(order);
  },
  measure: (id, structure) => unlessClosed(reports.get(id)).measure(structure),
  listExperiments: () => experiments.map(({ name, summary }) => ({ name, summary })),
  runExperiment: (id, order) => startReport(id).runExperiment(order),
  show(id, subject, captures) {
    const session = sessions.get(id) ?? new Session(id, subject, undefined, WORKER_SCRIPT, publish);
    sessions.set(id, session);
    session.show(captures);
  },
  changesBetween: (captures, recipe) => inOwnWorker('changesBetween', captures, recipe),
  digestProfile: (order, recipe) => inOwnWorker('digestProfile', order, recipe),
  close,
  configure: (id, changes) => sessionWith(id).configure(changes),
  cancel: (id) => sessionWith(id).cancel(),
  ask: (id, question) => sessionWith(id).ask(question),
  askIfCurrent: (id, question) => sessionWith(id).askIfCurrent(question),
  async keyRangesAround(id, visible, version) {
    const document = await documents.atVersion(sessionWith(id).state.uri, version);
    return document && sessionWith(id).keyRangesAround(visible);
  },
};

/** Every inspection whose list has the key speaks. For any other literal, only the newest does. */
async function hover({ textDocument, position }: HoverParams): Promise<Hover | undefined> {
  const candidates = sessionsOf(textDocument.uri);
  const keys = await Promise.all(candidates.map((session) => session.aboutText('keyAt', position)));
  const answers = keys.flatMap((key, index) =>
    key ? [{ key, state: candidates[index].state }] : [],
  );
  const fromLists = answers.filter(({ key }) => key.isInList);
  const shown = fromLists.length > 0 ? fromLists : answers.slice(0, 1);
  const sections = shown.map(({ key, state }) =>
    hoverMarkdown(state.id, catalogEntry(state.recipe.structure).title, key),
  );
  const contents = { kind: MarkupKind.Markdown, value: sections.join('\n\n---\n\n') };
  return shown.length > 0 ? { contents, range: shown[0].key.range } : undefined;
}

async function inlayHints({ textDocument, range }: InlayHintParams): Promise<InlayHint[]> {
  const candidates = sessionsOf(textDocument.uri);
  if (
    candidates.length === 0 ||
    !(await connection.workspace.getConfiguration('keyscope.inlayHints.enabled'))
  ) {
    return [];
  }
  const hints = await Promise.all(candidates.map((session) => session.aboutText('hintsIn', range)));
  return hints.flatMap((list) => list ?? []).map((hint) => ({ ...hint, paddingLeft: true }));
}

connection.onInitialize(() => ({
  capabilities: {
    textDocumentSync: TextDocumentSyncKind.Incremental,
    hoverProvider: true,
    inlayHintProvider: true,
  },
}));
connection.onRequest(CALL_REQUEST, (call: Call) => answer<ServerApi>(api, call));
connection.onHover(hover);
connection.languages.inlayHint.on(inlayHints);
connection.onDidChangeConfiguration(() => void connection.languages.inlayHint.refresh());
connection.listen();
// Workers would keep the process alive after the editor has gone.
process.on('disconnect', () => process.exit());
