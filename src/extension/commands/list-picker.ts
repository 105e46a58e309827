import * as vscode from 'vscode';
import type { Range } from '../../keys/lines';
import type { ListOption } from '../../protocol/messages';
import { withoutIcons } from './quick-pick';

export async function pickList(fileName: string, lists: ListOption[]): Promise<Range | undefined> {
  const items = lists.map((list) => ({
    label: withoutIcons(list.label),
    description: `line ${list.lines}`,
    range: list.range,
  }));
  const picked = await vscode.window.showQuickPick(items, {
    title: `Which list of ${fileName}?`,
    ignoreFocusOut: true,
  });
  return picked?.range;
}
