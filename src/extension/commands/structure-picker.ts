import * as vscode from 'vscode';
import { catalog } from '../../structures/catalog';
import { runPicker } from './quick-pick';

type Item = vscode.QuickPickItem & { id?: string };

function itemsFor(unfit: Record<string, string>): Item[] {
  return catalog.flatMap(({ id, title, family, summary }, position): Item[] => {
    const item = unfit[id]
      ? {
          id,
          label: `$(circle-slash) ${title}`,
          description: id,
          detail: `Not for this list: ${unfit[id]}.`,
        }
      : { id, label: title, description: id, detail: summary };
    const heading = { label: family, kind: vscode.QuickPickItemKind.Separator };
    return family === catalog[position - 1]?.family ? [item] : [heading, item];
  });
}

/**
 * The catalog shows at once. What cannot take the list is marked when `unfit` arrives, and can
 * still be picked, because its options may make it fit.
 */
export async function pickStructure(
  unfit: Promise<Record<string, string>>,
): Promise<string | undefined> {
  const picker = vscode.window.createQuickPick<Item>();
  let isOpen = true;
  picker.placeholder = 'Pick a structure to build';
  picker.matchOnDescription = true;
  picker.items = itemsFor({});
  picker.busy = true;
  // A list that cannot be read is reported by the build.
  void unfit
    .catch(() => ({}))
    .then((reasons) => {
      if (isOpen) {
        const active = picker.activeItems.at(0)?.id;
        picker.items = itemsFor(reasons);
        if (active && picker.value === '') {
          picker.activeItems = picker.items.filter(({ id }) => id === active);
        }
        picker.busy = false;
      }
    });
  const picked = await runPicker(picker);
  isOpen = false;
  return picked?.id;
}
