// What the first lines of a text look like when they have a syntax.
import { distinctShare, HALF, NEARLY_ALL, shareMatching } from './sample';

/** `["`, `= [1`, `f("`: a list of literals starts here. Sample lines are joined by one space. */
const OPENS_LIST = /[[{(] ?["'`]|= ?[[{(] ?-?\d/;
const WORD_LIST = /(?:%[wWiI]|\bqw ?)[[({/]|\w=\(|^\w+=["'][^"']*$|["']\.split\(/;
const MACRO_ROW = /^[A-Z][A-Z\d_]+ ?\(.*\)[,;]? ?\\?$/;
const ENDS_LIKE_CODE = /[\]});,]$/;
export const QUOTED_LINE = /^(["'`]).*(?:\1 ?[,;]?|,)$/;
const LINES_BEFORE_A_LIST = 4;

/** One odd line in a word list is not enough: the text must open a list early, and read as code. */
export function looksLikeCode(lines: string[]): boolean {
  const opening = lines.slice(0, LINES_BEFORE_A_LIST).join(' ');
  const codeLines = lines.filter(
    (line) => ENDS_LIKE_CODE.test(line) || /[[{(]$|^(?:\/\/|#|["'])/.test(line),
  );
  return (
    (OPENS_LIST.test(opening) && codeLines.length >= 0.6 * lines.length) ||
    WORD_LIST.test(lines[0] ?? '') ||
    (lines.length > 1 && shareMatching(lines, MACRO_ROW) >= NEARLY_ALL && !/ \(/.test(lines[0]))
  );
}

export const HTML_TAG = /^<(?:!doctype html|html|li|option|tr|td)\b/i;

/** A list of tags such as <b> and <i> has no content and no attributes. */
export function looksLikeMarkup(lines: string[]): boolean {
  return (
    shareMatching(lines, /^<.*>$/) > HALF &&
    shareMatching(lines, /^<.*(?:[^>]<\/[\w:.-]+>|=["'].*>)$/) > HALF / 2
  );
}

const TABLE_RULE = /^\|?(?: *:?-+:? *\|)+(?: *:?-+:?)?$/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) +\S/;

export function looksLikeMarkdown(lines: string[]): boolean {
  const isList = lines.length > 1 && shareMatching(lines, LIST_ITEM) >= NEARLY_ALL;
  return isList || TABLE_RULE.test(lines[1] ?? '');
}

export function looksLikeHunspell([count, ...words]: string[]): boolean {
  return /^\d+$/.test(count ?? '') && shareMatching(words, /^[^\d\s/]+\/\S+$/) > HALF / 2;
}

const SECTION = /^\[[^\]]+\]$/;
/** The padding of base 64 is no separator. */
const SETTING = /^(?:export +)?([\p{L}\p{N}_.][\p{L}\p{N}_.@/[\]-]*)[ \t]*=(?![=>])(.*)/u;

export function looksLikeSettings(lines: string[]): boolean {
  const body = lines.filter((line) => !SECTION.test(line));
  const settings = body.map((line) => SETTING.exec(line)).filter((match) => match !== null);
  const hasSections = body.length < lines.length;
  const names = settings.map(([, name]) => name);
  return (
    settings.length >= (hasSections ? HALF : NEARLY_ALL) * body.length &&
    settings.some(([, , value]) => value !== '') &&
    (body.length > 1 || (hasSections && settings.length > 0)) &&
    (hasSections || distinctShare(names) > HALF)
  );
}
