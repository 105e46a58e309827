// Asks where a picture, a table or an inspection should go, and writes it there.
import path from 'node:path';
import * as vscode from 'vscode';
import type { InspectionApi, Subject } from '../../protocol/messages';
import { askerThrough } from '../../protocol/rpc';
import type { FileOrder } from '../../protocol/panels';
import { messageOf } from '../../protocol/rpc';
import { RefusalError } from '../../structures/core/errors';
import { versionOf } from '../document-version';
import { SAVED_VIEW_TYPE } from '../panels/view-types';
import type { ServerConnection } from '../server-connection';

const FORMAT_TITLES = {
  svg: 'SVG picture',
  png: 'PNG picture',
  dot: 'Graphviz',
  csv: 'CSV',
  keyscope: 'Keyscope inspection',
};

export function fileStem(name: string): string {
  return name.replace(/[^\p{L}\p{N}_-]+/gu, '-');
}

/** Beside the list, unless that has no folder. */
function suggestedUri({ uri, name, recipe }: Subject, ending: string): vscode.Uri | undefined {
  const source = vscode.Uri.parse(uri);
  const isInAFolder = vscode.workspace.fs.isWritableFileSystem(source.scheme) !== undefined;
  const folder = isInAFolder
    ? vscode.Uri.joinPath(source, '..')
    : vscode.workspace.workspaceFolders?.at(0)?.uri;
  const stem = fileStem(path.posix.parse(name).name);
  return folder && vscode.Uri.joinPath(folder, `${stem}.${recipe.structure}.${ending}`);
}

async function contentOf(
  server: ServerConnection,
  id: number,
  subject: Subject,
  order: FileOrder,
): Promise<Buffer> {
  if ('content' in order) {
    return Buffer.from(order.content, order.format === 'png' ? 'base64' : 'utf8');
  }
  return Buffer.from(
    'part' in order
      ? ((await askerThrough<InspectionApi>((question) => server.call('ask', id, question))(
          'partAs',
          order.format,
          order.part,
        )) ?? '')
      : await server.call('savedText', subject, await versionOf(subject)),
  );
}

export async function writeFile(uri: vscode.Uri, content: Uint8Array): Promise<void> {
  try {
    await vscode.workspace.fs.writeFile(uri, content);
  } catch (error) {
    throw new RefusalError(`Cannot write ${uri.fsPath}: ${(error as Error).message}`);
  }
}

export async function saveAs(
  format: keyof typeof FORMAT_TITLES,
  defaultUri: vscode.Uri | undefined,
  content: Uint8Array,
): Promise<void> {
  const filters = { [FORMAT_TITLES[format]]: [format] };
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters });
  if (!uri) {
    return;
  }
  await writeFile(uri, content);
  if (format === 'keyscope') {
    await vscode.commands.executeCommand('vscode.openWith', uri, SAVED_VIEW_TYPE);
  } else {
    vscode.window.setStatusBarMessage(`Keyscope: wrote ${path.posix.basename(uri.path)}`, 5000);
  }
}

export async function saveFile(
  server: ServerConnection,
  id: number,
  subject: Subject,
  order: FileOrder,
): Promise<void> {
  try {
    const content = await contentOf(server, id, subject, order);
    await saveAs(order.format, suggestedUri(subject, order.format), content);
  } catch (error) {
    void vscode.window.showErrorMessage(`Keyscope: ${messageOf(error)}`);
  }
}
