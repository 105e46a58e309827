import * as vscode from 'vscode';
import {
  EXPORT_LANGUAGES,
  type Exported,
  type ExportLanguage,
  type ExportOrder,
  type OtherFunction,
} from '../../protocol/exporting';
import type { Subject } from '../../protocol/messages';
import { messageOf } from '../../protocol/rpc';
import { countOf } from '../../wording/wording';
import { quoteKey } from '../../structures/core/key';
import { versionOf } from '../document-version';
import { withoutLinks } from '../notifications';
import type { ServerConnection } from '../server-connection';

/** The language of the source file comes first. */
async function pickLanguage(sourceLanguage: string): Promise<ExportLanguage | undefined> {
  const items = Object.entries(EXPORT_LANGUAGES)
    .map(([lang, { title, ids }]) => ({
      lang: lang as ExportLanguage,
      label: title,
      isOfSource: ids.includes(sourceLanguage),
    }))
    .sort((first, second) => Number(second.isOfSource) - Number(first.isOfSource));
  return (
    await vscode.window.showQuickPick(items, {
      placeHolder: 'Pick the language of the lookup code',
    })
  )?.lang;
}

const PROGRESS = {
  location: vscode.ProgressLocation.Window,
  title: 'Keyscope: writing lookup code',
};

/** Empty for values as text, and undefined if the user cancels. */
async function askForType({
  example,
  declaredType,
}: NonNullable<Exported['codeLike']>): Promise<string | undefined> {
  const answer = await vscode.window.showInputBox({
    title: 'The type of the values',
    prompt: withoutLinks(
      `Values such as ${quoteKey(example)} are copied as code of this type. Leave it empty to export them as text.`,
    ),
    value: declaredType,
    ignoreFocusOut: true,
  });
  return answer?.trim();
}

/** The code returns positions in the list, and a key that was inserted by hand has none. */
function warnOfUnusedOperations({ recipe: { history } }: Subject): void {
  if (history.length > 0) {
    void vscode.window.showWarningMessage(
      `Keyscope: The code leaves out your ${countOf(history.length, 'operation')}.`,
    );
  }
}

function warnOfDoubts(doubts: string[]): void {
  if (doubts.length > 0) {
    void vscode.window.showWarningMessage(
      withoutLinks(
        `Keyscope: The keys may be misread. ${doubts.join(' ')} An inspector offers other readings.`,
      ),
    );
  }
}

/** The inspector whose Export menu was used. */
export interface ExportingInspector {
  language: ExportLanguage;
  show(recipe: NonNullable<OtherFunction['recipe']>): Promise<void>;
}

async function offerToShow(
  { sentence, recipe }: OtherFunction,
  inspector: ExportingInspector,
): Promise<void> {
  const offers = recipe ? ['Show It'] : [];
  const answer = await vscode.window.showInformationMessage(`Keyscope: ${sentence}`, ...offers);
  if (answer && recipe) {
    await inspector.show(recipe);
  }
}

/** Opens the code as an untitled file, so nothing is overwritten. */
export async function exportLookup(
  server: ServerConnection,
  subject: Subject,
  inspector?: ExportingInspector,
): Promise<void> {
  const uri = vscode.Uri.parse(subject.uri);
  const sourceLanguage =
    vscode.workspace.textDocuments.find((document) => document.uri.toString() === subject.uri)
      ?.languageId ?? '';
  const lang = inspector?.language ?? (await pickLanguage(sourceLanguage));
  if (!lang) {
    return;
  }
  const configuration = vscode.workspace.getConfiguration('keyscope.export', uri);
  const settings: ExportOrder = {
    lang,
    isShown: inspector !== undefined,
    name: configuration.get<string>('functionName') || undefined,
    ignoreCase: configuration.get('ignoreCase'),
    functionOnly: configuration.get('functionOnly'),
  };
  try {
    const named = { ...subject, name: vscode.workspace.asRelativePath(uri, false) };
    const write = async (valueType?: string): Promise<Exported> =>
      vscode.window.withProgress(PROGRESS, async () =>
        server.call('exportCode', named, await versionOf(subject), { ...settings, valueType }),
      );
    const asText = await write();
    const valueType = asText.codeLike ? await askForType(asText.codeLike) : '';
    if (valueType === undefined) {
      return;
    }
    const { code, doubts, other } = valueType === '' ? asText : await write(valueType);
    const { ids } = EXPORT_LANGUAGES[lang];
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({
        content: code,
        language: ids.includes(sourceLanguage) ? sourceLanguage : ids[0],
      }),
    );
    warnOfUnusedOperations(subject);
    warnOfDoubts(doubts);
    if (other && inspector) {
      void offerToShow(other, inspector);
    }
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(`Keyscope: ${messageOf(error)}`));
  }
}
