// A tree of places from a tree-sitter grammar.
import type { TreeCursor } from '@vscode/tree-sitter-wasm';
import type { Language } from '../../languages/languages';
import { parserFor } from '../../syntax/grammars';
import { addChild, ARGUMENTS, rootFor, type Place } from './place';

/** The type of what the grammar has not understood: an error, or the body of a Rust macro. */
export const UNPARSED = 'unparsed';

const LONGEST_PARSED_TEXT = 2 * 1024 * 1024;
/** Recovering from errors can take quadratic time. */
const PARSE_MS_AT_LEAST = 1000;
const PARSE_MS_PER_CHARACTER = 0.002;

/** The grammars' many names for one thing. */
const TYPES: [pattern: RegExp, type: string][] = [
  [/comment$|^line_continuation$|^decorator$|^attribute_item$/, 'comment'],
  [/^(?:template_)?string$|string_literal$|^(?:char|character|rune)_literal$/, 'string'],
  [/^(?:number|integer|float)$|(?:number|integer|int|float|real|point)_literal$/, 'number'],
  [/^arguments$|^argument_list$/, ARGUMENTS],
  [/^ERROR$|^token_tree$/, UNPARSED],
  [/^shorthand_property_identifier$/, 'identifier'],
];
const NEGATIVE_NUMBER = /^-[\d.][\w.]*$/;
const LONGEST_NUMBER = 40;
/** What it holds counts as held by its parent. */
const TRANSPARENT = 'decorated_definition';
/** Brackets and commas make a list, and these are lists even with one element. */
const LIST = /^(?:arguments|array|list|tuple|literal_value)$|_list$|^array_|^tuple_/;
const BLOCK = /^(?:file|block|program|module)$|_(?:block|body|list)$|^compound_statement$/;

function typeOf(name: string): string {
  return TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

class TreeCopy {
  private readonly types = new Map<number, string>();
  private readonly withCommas = new Set<Place>();

  constructor(
    private readonly cursor: TreeCursor,
    private readonly text: string,
  ) {}

  run(): Place {
    const { cursor } = this;
    const root = { ...rootFor(this.text), ...(cursor.nodeType === 'ERROR' && { type: UNPARSED }) };
    const open: Place[] = cursor.gotoFirstChild() ? [root] : [];
    while (open.length > 0) {
      const inner = this.visit(open[open.length - 1]);
      if (inner && cursor.gotoFirstChild()) {
        open.push(inner);
        continue;
      }
      while (open.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        const [closed] = open.splice(-1);
        if (closed !== open.at(-1)) {
          this.describeChildren(closed);
        }
      }
    }
    return root;
  }

  /** The place that takes the node's children, if they matter. */
  private visit(parent: Place): Place | undefined {
    const type = this.cursor.nodeIsMissing ? UNPARSED : this.currentType();
    if (type === ',') {
      this.withCommas.add(parent);
    }
    if (type === TRANSPARENT) {
      return parent;
    }
    if (type === 'comment' || (type !== UNPARSED && !this.cursor.nodeIsNamed)) {
      return undefined;
    }
    const { startIndex: start, endIndex: end, currentFieldName } = this.cursor;
    const isNumber =
      end - start < LONGEST_NUMBER && NEGATIVE_NUMBER.test(this.text.slice(start, end));
    const role = currentFieldName ?? undefined;
    const place = addChild(parent, { type, start, end, role });
    // A unary minus, and not the element or argument that may wrap it.
    if (isNumber && /unary|negative/.test(type)) {
      place.type = 'number';
    }
    return place.type === 'string' || place.type === 'number' ? undefined : place;
  }

  private currentType(): string {
    const id = this.cursor.nodeTypeId;
    const type = this.types.get(id) ?? typeOf(this.cursor.nodeType);
    this.types.set(id, type);
    return type;
  }

  private describeChildren(parent: Place): void {
    // An include guard is not one of the constants after it.
    if (parent.type === 'preproc_def' && parent.children?.length === 1) {
      parent.type = 'preproc_flag';
    }
    const hasCommas = this.withCommas.delete(parent);
    const isBlock = BLOCK.test(parent.type);
    const isList = hasCommas || (LIST.test(parent.type) && parent.type !== 'statement_list');
    // A run of attributes or statements is introduced by what stands before the first of them.
    let firstOfRun: Place | undefined;
    parent.children?.forEach((child, index) => {
      if (!firstOfRun || child.role !== firstOfRun.role || child.type !== firstOfRun.type) {
        firstOfRun = child;
      }
      if (isList) {
        child.position = index;
      } else if (!isBlock && child.role !== 'name' && child.start > parent.start) {
        child.label = { start: parent.start, end: firstOfRun.start };
      }
    });
  }
}

/** Undefined if the text is too long, or takes too long. */
export async function grammarTree(text: string, language: Language): Promise<Place | undefined> {
  if (text.length > LONGEST_PARSED_TEXT) {
    return undefined;
  }
  const parser = await parserFor(language.grammar);
  const prepared = language.prepare?.(text) ?? text;
  const deadline = performance.now() + PARSE_MS_AT_LEAST + PARSE_MS_PER_CHARACTER * text.length;
  parser.reset();
  const tree = parser.parse(prepared, undefined, {
    progressCallback: () => performance.now() > deadline,
  });
  if (!tree) {
    return undefined;
  }
  const cursor = tree.walk();
  try {
    return new TreeCopy(cursor, text).run();
  } finally {
    cursor.delete();
    tree.delete();
  }
}
