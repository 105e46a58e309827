import * as vscode from 'vscode';
import { profileCsv } from '../../wording/profile-csv';
import type { HoverSubject } from '../../wording/profile-hover';
import { RefusalError } from '../../structures/core/errors';
import { fileStem, saveAs } from '../commands/save-file';

async function expressionAmong(expressions: string[]): Promise<string | undefined> {
  if (expressions.length === 0) {
    throw new RefusalError('There is no profile. Run Profile Operations on Variable first.');
  }
  return expressions.length === 1
    ? expressions[0]
    : vscode.window.showQuickPick(expressions, { placeHolder: 'Pick the profile to save' });
}

export async function saveProfile(
  subjects: Map<string, HoverSubject>,
  named: string | undefined,
): Promise<void> {
  const expression = named ?? (await expressionAmong([...subjects.keys()]));
  const subject = expression === undefined ? undefined : subjects.get(expression);
  if (subject) {
    const folder = vscode.workspace.workspaceFolders?.at(0)?.uri;
    const name = `${fileStem(subject.expression)}.profile.csv`;
    const content = Buffer.from(profileCsv(subject.profile));
    await saveAs('csv', folder && vscode.Uri.joinPath(folder, name), content);
  }
}
