// The first section: verbatim code, settings, and the struct.
import { asReadable, trimBlanks } from './bytes';
import type { GperfFile, Line } from './file';
import { settingOfDeclaration, type GperfSettings } from './settings';

const MARK_LENGTH = '%{'.length;

export interface Declarations {
  settings: GperfSettings;
  prologue: Line[];
  /** All that is neither code nor a setting. */
  struct: Line[];
}

/** What follows the `%{`, `%}` or `%%` that starts a line. */
export function afterMark(line: Line): Line {
  return { ...line, text: line.text.slice(MARK_LENGTH) };
}

export function warnOfTextAfterMark(file: GperfFile, line: Line): void {
  if (trimBlanks(afterMark(line).text) !== '') {
    file.warnAt(line, `The text after ${line.text.slice(0, MARK_LENGTH)} is ignored.`);
  }
}

export function readDeclarations(file: GperfFile, section: Line[]): Declarations {
  const found: Declarations = { settings: {}, prologue: [], struct: [] };
  let opening: Line | undefined;
  for (const line of section) {
    if (line.text.startsWith('%{')) {
      if (opening) {
        throw file.refusalAt(line, `The %{ of line ${opening.number} is still open.`);
      }
      opening = line;
      found.prologue.push(afterMark(line));
    } else if (line.text.startsWith('%}')) {
      if (!opening) {
        throw file.refusalAt(line, 'This %} closes nothing.');
      }
      opening = undefined;
      warnOfTextAfterMark(file, line);
    } else if (opening) {
      found.prologue.push(line);
    } else if (line.text.startsWith('%')) {
      declare(file, line, found.settings);
    } else {
      found.struct.push(line);
    }
  }
  if (opening) {
    throw file.refusalAt(opening, 'This %{ is never closed.');
  }
  return found;
}

/** As in gperf, the first declaration of a setting holds. */
function declare(file: GperfFile, line: Line, settings: GperfSettings): void {
  const setting = settingOfDeclaration(line.text);
  if (!setting) {
    throw file.refusalAt(line, `The declaration ${asReadable(line.text).trim()} is not supported.`);
  }
  const { name, value } = setting;
  settings[name] ??= value;
  if (settings[name] !== value) {
    file.warnAt(line, `This is ignored, as ${name} is already declared.`);
  }
}
