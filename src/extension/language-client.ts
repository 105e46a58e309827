import { setImmediate as letOthersRun } from 'node:timers/promises';
import * as vscode from 'vscode';
import {
  CloseAction,
  ErrorAction,
  LanguageClient,
  RevealOutputChannelOn,
  TransportKind,
} from 'vscode-languageclient/node';
import {
  SHOW_KEY_COMMAND,
  STATE_NOTIFICATION,
  TEXT_PIECE_NOTIFICATION,
  type InspectionState,
  type TextPiece,
} from '../protocol/messages';

export interface ServerListener {
  onState(state: InspectionState): void;
  onCrash(): void;
}

const LINES_IN_A_PIECE = 20_000;

/** Sending a million lines at once would hold up every extension. An edit meanwhile starts it over. */
async function openInPieces(client: LanguageClient, document: vscode.TextDocument): Promise<void> {
  const { version, languageId, lineCount } = document;
  const uri = document.uri.toString();
  for (let line = 0; line < lineCount && !document.isClosed; line += LINES_IN_A_PIECE) {
    if (document.version !== version) {
      return openInPieces(client, document);
    }
    const text = document.getText(new vscode.Range(line, 0, line + LINES_IN_A_PIECE, 0));
    const isLast = line + LINES_IN_A_PIECE >= lineCount;
    const piece: TextPiece = { uri, languageId, version, text, isFirst: line === 0, isLast };
    await client.sendNotification(TEXT_PIECE_NOTIFICATION, piece);
    await letOthersRun();
  }
}

export async function startClient(
  serverModule: string,
  log: vscode.LogOutputChannel,
  listener: ServerListener,
): Promise<LanguageClient> {
  // Loading this module has held the host up for long enough.
  await letOthersRun();
  const client: LanguageClient = new LanguageClient(
    'keyscope',
    'Keyscope',
    { module: serverModule, transport: TransportKind.ipc },
    {
      documentSelector: [{ language: '*' }],
      synchronize: { configurationSection: 'keyscope' },
      markdown: { isTrusted: { enabledCommands: [SHOW_KEY_COMMAND] } },
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: {
        didOpen: (document, next) =>
          document.lineCount > LINES_IN_A_PIECE ? openInPieces(client, document) : next(document),
      },
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          listener.onCrash();
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
    },
  );
  client.onNotification(STATE_NOTIFICATION, listener.onState);
  await client.start();
  return client;
}
