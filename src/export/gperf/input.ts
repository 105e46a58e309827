// All of a gperf file: declarations, %%, keywords, %%, code.
import { RefusalError } from '../../structures/core/errors';
import { asReadable, trimBlanks } from './bytes';
import { afterMark, readDeclarations, warnOfTextAfterMark } from './declarations';
import type { GperfFile, Line } from './file';
import { holdsKeyword, readKeywords, type Keyword } from './keywords';
import { isSet, type GperfSettings } from './settings';

const LANGUAGES = ['ANSI-C', 'C', 'KR-C', 'C++'];
const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;

export interface Struct {
  /** Such as `struct word`. */
  type: string;
  declaration: Line[];
  lacksSemicolon: boolean;
}

export interface GperfInput {
  /** The flags, and the declarations where no flag says otherwise. */
  settings: GperfSettings;
  prologue: Line[];
  struct: Struct | undefined;
  keywords: Keyword[];
  epilogue: Line[];
}

type Sections = Record<'declarations' | 'keywords' | 'epilogue', Line[]>;

export function readGperfInput(file: GperfFile, flags: GperfSettings): GperfInput {
  const sections = sectionsOf(file, flags);
  const declared = readDeclarations(file, sections.declarations);
  const settings = { ...declared.settings, ...flags };
  const keywords = readKeywords(file, sections.keywords, settings.delimiters ?? ',');
  if (keywords.length === 0) {
    throw new RefusalError(`${file.name} has no keywords.`);
  }
  warnOfUnknownLanguage(file, settings);
  const hasStruct = isSet(settings, 'struct-type');
  if (!hasStruct) {
    warnOfUnusedStruct(file, declared.struct);
  }
  return {
    settings,
    prologue: declared.prologue,
    struct: hasStruct ? structOf(file, declared.struct) : undefined,
    keywords,
    epilogue: sections.epilogue,
  };
}

function sectionsOf(file: GperfFile, flags: GperfSettings): Sections {
  const { lines } = file;
  const [first, second] = lines.filter(({ text }) => text.startsWith('%%'));
  if (!first) {
    return { declarations: [], keywords: lines, epilogue: [] };
  }
  const codeFrom = (mark: Line): Line[] => [afterMark(mark), ...lines.slice(mark.number)];
  const before = lines.slice(0, first.number - 1);
  if (!second && !isSet(flags, 'struct-type') && areKeywords(before)) {
    return { declarations: [], keywords: before, epilogue: codeFrom(first) };
  }
  warnOfTextAfterMark(file, first);
  return {
    declarations: before,
    keywords: lines.slice(first.number, second ? second.number - 1 : lines.length),
    epilogue: second ? codeFrom(second) : [],
  };
}

/** What stands before a lone %% is either the declarations or the keywords. */
function areKeywords(lines: Line[]): boolean {
  return lines.some(holdsKeyword) && !lines.some(({ text }) => text.startsWith('%'));
}

/** Line breaks stay, so that each line keeps its index. */
function withoutComments(lines: Line[]): string {
  const code = lines.map(({ text }) => text).join('\n');
  return code.replace(COMMENTS, (comment) => comment.replace(/[^\n]+/g, ' '));
}

/** As in gperf, the type is all that stands before the first brace, semicolon or line break. */
function structOf(file: GperfFile, declaration: Line[]): Struct {
  const code = trimBlanks(withoutComments(declaration));
  const type = trimBlanks(code.split(/[{;\n]/, 1)[0]);
  if (type === '') {
    throw new RefusalError(
      `${file.name} declares no struct before its first %%, and -t needs one.`,
    );
  }
  return { type, declaration, lacksSemicolon: !code.endsWith(';') };
}

function warnOfUnusedStruct(file: GperfFile, lines: Line[]): void {
  const index = withoutComments(lines)
    .split('\n')
    .findIndex((text) => trimBlanks(text) !== '' && !/^#(?: |$)/.test(text));
  if (index >= 0) {
    file.warnAt(lines[index], 'Without -t, code outside %{ and %} is ignored.');
  }
}

function warnOfUnknownLanguage(file: GperfFile, { language }: GperfSettings): void {
  if (language !== undefined && !LANGUAGES.includes(language)) {
    const cause = `The language ${asReadable(language)} is none of ${LANGUAGES.join(', ')}`;
    file.warnings.push(`${file.name}: warning: ${cause}, so ANSI-C is written.`);
  }
}
