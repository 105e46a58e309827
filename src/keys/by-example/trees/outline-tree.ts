// A tree of places from sections and indentation: for YAML, TOML, INI and their like.
import { linesOf } from '../../lines';
import { isEmpty, textOf, trimSpan, type Span } from '../../span';
import { endOfMatch } from '../notation';
import { endOfQuoted, QUOTES } from '../quotes';
import { addChild, rootFor, type Place } from './place';

const BULLET = /[-*+](?:[ \t]+|(?!\S))/y;
const KEY = /^("[^"]*"|'[^']*'|[^\s"'[{=:](?:[^=:]|:(?=\S))*?)[ \t]*(?:=|:(?!\S))/;
const LONGEST_KEY = 120;
const SECTION = /^\[+([^\]]*)\]+$/;
const BLOCK_TEXT = /^[|>][-+\d]*$/;
const TRAILING_COMMENT = /(?<!\S)[#;](?!\S)/;
const SECTION_INDENT = -1;
/** YAML lets a list stand at the indent of its key, so a bullet counts as a little deeper. */
const BULLET_DEPTH = 0.5;

class OutlineTree {
  private readonly root: Place;
  private readonly open: { place: Place; indent: number }[] = [];
  /** Lines that are indented further than this are the text of one value. */
  private textIndent = Infinity;

  constructor(private readonly text: string) {
    this.root = rootFor(text);
  }

  build(): Place {
    let end = 0;
    for (const line of linesOf(this.text, this.root)) {
      const content = trimSpan(this.text, line);
      const isComment = '#;'.includes(this.text[content.start]);
      if (!isEmpty(content) && !isComment && content.start - line.start <= this.textIndent) {
        this.textIndent = Infinity;
        this.addLine(line.start, content, end);
        end = content.end;
      }
    }
    return this.root;
  }

  private addLine(lineStart: number, content: Span, previousEnd: number): void {
    const section = content.start === lineStart && SECTION.exec(textOf(this.text, content));
    if (section) {
      this.addSection(content, section[1], previousEnd);
      return;
    }
    let { start } = content;
    for (let next; (next = endOfMatch(BULLET, this.text, start)); start = next) {
      this.enter('bullet', start, start - lineStart + BULLET_DEPTH, previousEnd);
    }
    if (start < content.end) {
      const indent = start - lineStart;
      const entry = this.enter('entry', start, indent, previousEnd);
      this.addEntry(entry, { start, end: content.end }, indent);
    }
  }

  private addSection(header: Span, name: string, previousEnd: number): void {
    const section = this.enter('section', header.start, SECTION_INDENT, previousEnd);
    const start = this.text.indexOf(name, header.start);
    section.role = `[${name}]`;
    addChild(section, { type: 'name', start, end: start + name.length });
  }

  private addEntry(entry: Place, { start, end }: Span, indent: number): void {
    const key = KEY.exec(textOf(this.text, { start, end: Math.min(end, start + LONGEST_KEY) }));
    const value = this.valueIn({ start: start + (key?.[0].length ?? 0), end });
    if (key) {
      addChild(entry, { type: 'key', start, end: start + key[1].length });
      entry.role = key[1];
    }
    if (BLOCK_TEXT.test(textOf(this.text, value))) {
      this.textIndent = indent;
    } else if (!isEmpty(value) && !'[{'.includes(this.text[value.start])) {
      addChild(entry, { type: key ? 'value' : 'text', ...value });
    }
  }

  /** Without the comment after it. */
  private valueIn(rest: Span): Span {
    const { start, end } = trimSpan(this.text, rest);
    const quoteEnd = QUOTES.includes(this.text[start]) ? endOfQuoted(this.text, start) : undefined;
    const unquoted = { start: Math.min(quoteEnd ?? start, end), end };
    const comment = textOf(this.text, unquoted).search(TRAILING_COMMENT);
    return trimSpan(this.text, { start, end: comment < 0 ? end : unquoted.start + comment });
  }

  private enter(type: string, start: number, indent: number, previousEnd: number): Place {
    for (let last = this.open.at(-1); last && last.indent >= indent; last = this.open.at(-1)) {
      last.place.end = previousEnd;
      this.open.pop();
    }
    const parent = this.open.at(-1)?.place ?? this.root;
    const place = addChild(parent, { type, start, end: this.text.length });
    this.open.push({ place, indent });
    return place;
  }
}

export function outlineTree(text: string): Place {
  return new OutlineTree(text).build();
}
