// Does a generated file still say what its list says? This is `export --check`, for the editor.
import path from 'node:path';
import { exportFiles, isAsFirstWritten, isSameCode } from '../../export/export-code';
import { headerCommandOf, type HeaderCommand } from '../../export/header-command';
import { decodeSource } from '../../keys/decode';
import type { KeyList } from '../../keys/key-list';
import { parseLineRange, spanOfLines } from '../../keys/line-range';
import { readFileBytes } from '../../keys/read-file';
import { readKeys } from '../../keys/read-keys';
import { unlessRefused } from '../../keys/unless-refused';
import type { FileFreshness, GeneratedFile } from '../../protocol/exporting';
import { countOf } from '../../wording/wording';
import { RefusalError } from '../../structures/core/errors';
import { locateList } from './list-location';

async function readList(file: string, { origin }: HeaderCommand): Promise<KeyList> {
  const lines = origin.lines === undefined ? undefined : parseLineRange(origin.lines);
  const source = decodeSource(await readFileBytes(file), origin.file, origin.encoding, lines);
  return readKeys(source, lines ? [spanOfLines(source, lines)] : [], origin);
}

/** Line numbers go stale too, when the list grows or moves. */
async function remarksOn(list: KeyList, { origin }: HeaderCommand): Promise<string[]> {
  const doubts = list.doubts.map(({ message }) => message);
  const start = list.size > 0 ? list.spanOf(list.keys[0])?.start : undefined;
  if (origin.lines === undefined || start === undefined) {
    return doubts;
  }
  const whole = await unlessRefused(() => readKeys(list.source, [{ start, end: start }], origin));
  const cut = whole && whole.size > list.size;
  return cut
    ? [...doubts, `Those lines are part of a list of ${countOf(whole.size, 'key')}.`]
    : doubts;
}

async function compare(
  generated: GeneratedFile,
  command: HeaderCommand,
  listPath: string,
): Promise<FileFreshness> {
  const { settings, origin } = command;
  const list = await readList(listPath, command);
  const files = exportFiles(list, settings, origin);
  // Of a pair, only the header has an include guard.
  const isHeader = /^#ifndef KEYSCOPE_/m.test(generated.text);
  const code = isHeader ? files.output : (files.source ?? files.output);
  if (
    isSameCode(generated.text, code) ||
    isAsFirstWritten(generated.text, list, settings, origin)
  ) {
    return { listPath };
  }
  const name = path.relative(generated.root, listPath);
  const where = origin.lines === undefined ? name : `${name}, lines ${origin.lines},`;
  const sentence = `This file is out of date: ${where} now gives other code, of ${countOf(list.size, 'key')}.`;
  return { listPath, message: [sentence, ...(await remarksOn(list, command))].join(' '), code };
}

export async function freshnessOf(generated: GeneratedFile): Promise<FileFreshness> {
  let listPath: string | undefined;
  try {
    const command = headerCommandOf(generated.text);
    if (!command || command.origin.file === '-') {
      return {};
    }
    listPath = locateList(generated, command);
    return await compare(generated, command, listPath);
  } catch (error) {
    if (!(error instanceof RefusalError)) {
      throw error;
    }
    return {
      listPath,
      message: `Keyscope cannot tell if this file is up to date. ${error.message}`,
    };
  }
}
