// How properties, INI and .env files spell their settings. No parser of theirs keeps places.
import type { Literal } from '../findings';
import { endOfLine, linesOf } from '../lines';
import { isEmpty, textOf, trimSpan, type Span } from '../span';
import { matchAt } from '../syntax/escapes';

export interface Setting extends Span {
  name: Literal;
  /** Undefined where the line has no separator. */
  value: Literal | undefined;
  /** The heading that it stands under. */
  section: Span;
}

export interface SettingsSyntax {
  description: string;
  /** With a `comment` of the user's choice, the usual marks do not count. */
  settingsOf(text: string, comment: string | undefined): Iterable<Setting>;
}

const TOP: Span = { start: 0, end: 0 };

function literalAt(text: string, span: Span, decode: (written: string) => string): Literal {
  const { start, end } = trimSpan(text, span);
  return { kind: 'bare', start, end, text: decode(text.slice(start, end)) };
}

/** A backslash at a line's end carries it on, unless that backslash is itself escaped. */
function endOfContinued(text: string, line: Span): number {
  let end = line.end;
  for (;;) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') {
      backslashes++;
    }
    if (backslashes % 2 === 0 || end >= text.length) {
      return end;
    }
    end = endOfLine(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
  }
}

const PROPERTY_ESCAPE = /\\(?:u([\da-fA-F]{4})|(?:\r\n?|\n)[ \t]*|([^]))/g;
const CONTROLS: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const ESCAPE_OR_SEPARATOR = /\\[^]|[ \t\f]*[=:]|[ \t\f]+/g;

function unescapeProperty(written: string): string {
  return written.replace(PROPERTY_ESCAPE, (_, code?: string, character: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[character] ?? character),
  );
}

function propertyAt(text: string, { start, end }: Span): Setting {
  for (const { 0: found, index } of text.slice(start, end).matchAll(ESCAPE_OR_SEPARATOR)) {
    if (!found.startsWith('\\')) {
      const name = literalAt(text, { start, end: start + index }, unescapeProperty);
      const value = literalAt(text, { start: start + index + found.length, end }, unescapeProperty);
      return { start, end, name, value, section: TOP };
    }
  }
  const name = literalAt(text, { start, end }, unescapeProperty);
  return { start, end, name, value: undefined, section: TOP };
}

export const properties: SettingsSyntax = {
  description: 'properties',
  *settingsOf(text: string, comment: string | undefined): Generator<Setting> {
    let done = 0;
    for (const wholeLine of linesOf(text, { start: 0, end: text.length })) {
      const line = trimSpan(text, wholeLine);
      const isComment = comment === undefined && '#!'.includes(text[line.start]);
      if (line.start >= done && !isEmpty(line) && !isComment) {
        done = endOfContinued(text, wholeLine);
        yield propertyAt(text, { start: line.start, end: done });
      }
    }
  },
};

const COMMENT = /[#;]|\/\//y;
const SECTION = /\[[^\]\r\n]*\]+[ \t]*(?:[#;].*)?$/my;
const EXPORT = /export[ \t]+(?=\w)/y;
/** In double quotes it may run over several lines. */
const QUOTED_VALUE = /[ \t]*("[^"]*(?:(?<=\\)"[^"]*){0,1000}"|'[^'\r\n]*')[ \t]*(?:[#;].*)?$/dmy;
const ENDS_AS_A_SETTING = /[\r\n][\w.-]+ ?= ?"$/;
const NEXT_SETTING = /\r?\n[\w.-]+ ?=/y;
const END_COMMENT = /[ \t][#;](?:\s|$)/;

function valueAt(text: string, start: number, line: Span): Literal {
  const quoted = matchAt(QUOTED_VALUE, text, start)?.indices?.[1];
  // `a="` and then `b="` are two settings whose value is a quote.
  if (quoted && !ENDS_AS_A_SETTING.test(text.slice(...quoted))) {
    const [from, to] = quoted;
    const content = text.slice(from + 1, to - 1).replaceAll('\\"', '"');
    return { kind: 'string', start: from, end: to, text: content };
  }
  const isLoneBackslash =
    text.slice(start, line.end) === '\\' && matchAt(NEXT_SETTING, text, line.end);
  const whole = { start, end: isLoneBackslash ? line.end : endOfContinued(text, line) };
  const comment = textOf(text, whole).search(END_COMMENT);
  const span = comment < 0 ? whole : { start, end: start + comment };
  return literalAt(text, span, (written) => written.replace(/\\(?:\r\n?|\n)[ \t]*/g, ''));
}

function settingAt(text: string, line: Span, section: Span): Setting {
  const start = line.start + (matchAt(EXPORT, text, line.start)?.[0].length ?? 0);
  const written = text.slice(start, line.end);
  const separator = written.includes('=') ? written.search(/=|:\s/) : written.indexOf(':');
  const nameEnd = separator < 0 ? line.end : start + separator;
  const name = literalAt(text, { start, end: nameEnd }, (bare) => bare.replace(/^"(.*)"$/, '$1'));
  const value = separator < 0 ? undefined : valueAt(text, nameEnd + 1, line);
  return { start: line.start, end: Math.max(line.end, value?.end ?? 0), name, value, section };
}

export const ini: SettingsSyntax = {
  description: 'lines of name = value',
  *settingsOf(text: string, comment: string | undefined): Generator<Setting> {
    let section = TOP;
    let last: Setting | undefined;
    let lastIndentation = 0;
    for (const wholeLine of linesOf(text, { start: 0, end: text.length })) {
      const line = trimSpan(text, wholeLine);
      const indentation = line.start - wholeLine.start;
      const isComment = comment === undefined && matchAt(COMMENT, text, line.start);
      if (isEmpty(line) || isComment || line.start < (last?.end ?? 0)) {
        continue;
      }
      const carriesOn =
        indentation > lastIndentation && !/^[\w.-]+ ?=(?!=)/.test(textOf(text, line));
      if (last?.value && last.section === section && carriesOn) {
        last.value.text = `${last.value.text}\n${textOf(text, line)}`;
        last.end = last.value.end = line.end;
      } else if (matchAt(SECTION, text, line.start)) {
        section = line;
      } else {
        last = settingAt(text, line, section);
        lastIndentation = indentation;
        yield last;
      }
    }
  },
};
