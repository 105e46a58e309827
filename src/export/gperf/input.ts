// All of a gperf file: verbatim code, declarations, the struct, keywords, and more code.
import { Findings } from '../../keys/findings';
import { keywordSection, readKeywords } from '../../keys/formats/gperf';
import { endOfLine, linesOf } from '../../keys/lines';
import type { Source } from '../../keys/source';
import { textOf } from '../../keys/span';
import { settingOfDeclaration, type GperfSettings } from './settings';

export interface Keyword {
  text: string;
  /** The other members of its struct, as written. */
  rest: string | undefined;
  start: number;
}

export interface GperfInput {
  /** The flags, and the declarations where no flag says otherwise. */
  settings: GperfSettings;
  prologue: string;
  structDeclaration: string;
  keywords: Keyword[];
  epilogue: string;
}

export function readGperfInput(source: Source, flags: GperfSettings): GperfInput {
  const { text } = source;
  const section = keywordSection(text, flags['struct-type'] !== undefined);
  const declared: GperfSettings = {};
  const prologue: string[] = [];
  const struct: string[] = [];
  let openedAt: number | undefined;
  for (const span of section.start > 0
    ? linesOf(text, { start: 0, end: text.lastIndexOf('%%', section.start) })
    : []) {
    const line = textOf(text, span);
    if (line.startsWith('%{') || line.startsWith('%}')) {
      openedAt = line.startsWith('%{') ? span.start : undefined;
    } else if (openedAt !== undefined || !line.startsWith('%')) {
      (openedAt === undefined ? struct : prologue).push(line);
    } else {
      const setting = settingOfDeclaration(line);
      if (!setting) {
        throw source.refusalAt(span.start, `The declaration ${line.trim()} is not supported.`);
      }
      Object.assign(declared, setting);
    }
  }
  if (openedAt !== undefined) {
    throw source.refusalAt(openedAt, 'This %{ is never closed.');
  }

  const settings = { ...declared, ...flags };
  const findings = new Findings(source);
  readKeywords({ source, selection: [], findings }, section, settings.delimiters ?? ',');
  const [problem] = findings.problems;
  if (problem) {
    throw source.refusalAt(problem.start, problem.message);
  }
  return {
    settings,
    prologue: prologue.join('\n'),
    structDeclaration: struct.join('\n').trim(),
    keywords: findings.texts.map((keyword, entry) => ({
      text: keyword,
      rest: findings.valueAt(entry),
      start: findings.spanAt(entry).start,
    })),
    epilogue: text
      .slice(endOfLine(text, section.end))
      .replace(/^\r?\n/, '')
      .trimEnd(),
  };
}
