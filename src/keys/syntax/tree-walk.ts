// A tree-sitter tree to groups. The walk has no recursion: a long union is a very deep tree.
import type { TreeCursor } from '@vscode/tree-sitter-wasm';
import type { Language } from '../languages/languages';
import type { Source } from '../source';
import { isEmpty, textOf, type Span } from '../span';
import { numberToken, stringToken } from './dialect';
import { GroupBuilder, isClosingBracket, isOpeningBracket } from './group-builder';
import { isWord, type Group } from './items';
import {
  ARMS,
  IGNORED,
  kindOfBareNode,
  kindOfBracket,
  NUMBERS,
  STRINGS,
  UNION,
} from './node-types';
import { scanMacroBody, Scanner } from './scanner';

const STARTS_LIKE_A_WORD = /^[\p{L}_$]/u;

/** A group that is open, and the depth in the tree of the node that it belongs to. */
interface Owner {
  depth: number;
  isBare: boolean;
}

export class TreeWalk {
  private hasBrokenQuote = false;
  private readonly builder: GroupBuilder;
  private readonly ancestors: string[] = [];
  /** By the depth of the group. */
  private readonly owners: Owner[] = [{ depth: -1, isBare: false }];

  constructor(
    private readonly cursor: TreeCursor,
    private readonly source: Source,
    private readonly language: Language,
  ) {
    this.builder = new GroupBuilder(source);
  }

  /** Undefined after an open or stray quote: the grammar's idea of the strings is then wrong. */
  run(): Group | undefined {
    const { cursor, ancestors } = this;
    while (!this.hasBrokenQuote) {
      const type = cursor.nodeType;
      if (!this.takeWhole(type)) {
        if (cursor.gotoFirstChild()) {
          this.enter(type);
          continue;
        }
        this.takeLeaf(type);
      }
      while (!this.hasBrokenQuote && !cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) {
          return this.builder.finish();
        }
        this.leave();
        ancestors.pop();
      }
    }
    return undefined;
  }

  private get span(): Span {
    return { start: this.cursor.startIndex, end: this.cursor.endIndex };
  }

  private get owner(): Owner {
    return this.owners[this.builder.depth];
  }

  /** Literals, comments and macro bodies are taken without a look at their children. */
  private takeWhole(type: string): boolean {
    const {
      builder,
      source,
      language: { dialect },
    } = this;
    // Unnamed nodes of these types are keywords, such as TypeScript's `string`.
    if (STRINGS.has(type) && this.cursor.nodeIsNamed) {
      this.noteBrokenString();
      builder.add(stringToken(dialect, this.span, [textOf(source.text, this.span)]));
    } else if (NUMBERS.has(type) && this.cursor.nodeIsNamed) {
      builder.add(numberToken(dialect, this.span, textOf(source.text, this.span)));
    } else if (type === 'concatenated_string') {
      this.noteBrokenString();
      const { depth } = builder;
      new Scanner(source.text, dialect, builder).scan(this.span);
      this.hasBrokenQuote ||= builder.depth !== depth;
    } else if (type === 'preproc_arg') {
      builder.add(scanMacroBody(source, dialect, this.span));
    } else {
      return IGNORED.has(type);
    }
    return true;
  }

  private noteBrokenString(): void {
    this.hasBrokenQuote ||= this.cursor.currentNode.hasError;
  }

  /** The cursor is already on the node's first child, which starts where the node does. */
  private enter(type: string): void {
    const { builder, ancestors } = this;
    const { role } = builder.group;
    const isStatementOfEnum =
      role === 'enum' && this.owner.isBare && this.owner.depth === ancestors.length;
    if (isStatementOfEnum || (ARMS.has(type) && (role === 'cases' || role === 'enum'))) {
      builder.endElement();
    }
    if (type === 'ERROR') {
      this.markSyntaxError();
    }
    const bareKind = kindOfBareNode(type, ancestors.at(-1), builder.element, this.language.grammar);
    ancestors.push(type);
    if (bareKind) {
      builder.open(bareKind, '', this.cursor.startIndex);
      this.owners[builder.depth] = { depth: ancestors.length, isBare: true };
    }
  }

  private leave(): void {
    const depth = this.owners.findLastIndex(
      (owner, index) =>
        index <= this.builder.depth && owner.isBare && owner.depth === this.ancestors.length,
    );
    if (depth > 0) {
      const end = this.cursor.endIndex;
      this.builder.closeDeeperThan(depth, end);
      const group = this.builder.close(end);
      if (group.role === 'enum') {
        // The docstring and the methods of a Python enum are no members.
        group.elements = group.elements.filter((element) => isWord(element[1], '=', ':'));
      }
    }
  }

  private takeLeaf(type: string): void {
    const { builder, ancestors } = this;
    const { start, end } = this.span;
    const text = this.source.text.slice(start, end);
    const isInError = type === 'ERROR' || ancestors.at(-1) === 'ERROR';
    this.hasBrokenQuote ||= isInError && /["'`]/.test(text);
    if (this.isSeparator(type)) {
      builder.endElement();
    } else if (isEmpty({ start, end }) || text.trim() === '') {
      // The parser made this token up to recover from an error, or it is a line's end.
    } else if (isOpeningBracket(text)) {
      builder.open(
        kindOfBracket(text, ancestors, builder.element, this.language.dialect),
        text,
        start,
      );
      this.owners[builder.depth] = { depth: ancestors.length, isBare: false };
    } else if (isClosingBracket(text)) {
      builder.closeBracket(text, end);
    } else {
      builder.add({ kind: STARTS_LIKE_A_WORD.test(text) ? 'word' : 'symbol', start, end, text });
    }
  }

  /** The comma in `Map<A, B>` belongs to a deeper node, and separates no elements of the list. */
  private isSeparator(type: string): boolean {
    const { group } = this.builder;
    const parent = this.ancestors.at(-1);
    if (type === '|') {
      return parent === 'union_type' && group.description === UNION.description;
    }
    return (
      type === ',' &&
      group.role !== 'cases' &&
      (this.owner.depth === this.ancestors.length || parent === 'ERROR')
    );
  }

  private markSyntaxError(): void {
    const { role } = this.builder.group;
    if (role === 'list' || role === 'object') {
      const start = this.cursor.startIndex;
      const reason = 'There is a syntax error here, so a key may be missed.';
      this.builder.group.syntaxErrors ??= [];
      this.builder.group.syntaxErrors.push({ kind: 'bad', start, end: start + 1, reason });
    }
  }
}
