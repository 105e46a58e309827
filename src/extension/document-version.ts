import * as vscode from 'vscode';
import type { Subject } from '../protocol/messages';

/** Of the document that the server must have caught up with, unless the keys come from disk. */
export async function versionOf({ uri, path, saved }: Subject): Promise<number | undefined> {
  return (path ?? saved) !== undefined
    ? undefined
    : (await vscode.workspace.openTextDocument(vscode.Uri.parse(uri))).version;
}
