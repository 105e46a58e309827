// Finds the list of a generated file. Its header has paths, but not the folder that they start from.
import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { HeaderCommand } from '../../export/header-command';
import type { GeneratedFile } from '../../protocol/exporting';
import { RefusalError } from '../../structures/core/errors';
import { quoteKey } from '../../structures/core/key';

function isWithin(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** From the file's own folder up to the root. */
function foldersAround({ path: file, root }: GeneratedFile): string[] {
  const folders: string[] = [];
  for (let folder = path.dirname(file); isWithin(root, folder); folder = path.dirname(folder)) {
    if (folders.includes(folder)) {
      break;
    }
    folders.push(folder);
  }
  return folders;
}

/** A header must not lead the editor to copy a file from elsewhere, or to read a device. */
function isFileOfProject(file: string, root: string): boolean {
  try {
    return statSync(file).isFile() && isWithin(realpathSync(root), realpathSync(file));
  } catch {
    return false;
  }
}

export function locateList(generated: GeneratedFile, { settings, origin }: HeaderCommand): string {
  const written = [settings.output, settings.source].filter((file) => file !== undefined);
  const folders = foldersAround(generated);
  const fitting = folders.filter((folder) =>
    written.some((file) => path.resolve(folder, file) === generated.path),
  );
  const candidates = (fitting.length > 0 ? fitting : folders).map((folder) =>
    path.resolve(folder, origin.file),
  );
  const lists = [...new Set(candidates)].filter((file) => isFileOfProject(file, generated.root));
  if (lists.length === 0) {
    throw new RefusalError(`Its list, ${quoteKey(origin.file)}, was not found in this workspace.`);
  }
  if (lists.length > 1) {
    const names = lists.map((file) => quoteKey(path.relative(generated.root, file)));
    throw new RefusalError(`Its list may be ${names.join(' or ')}.`);
  }
  return lists[0];
}
