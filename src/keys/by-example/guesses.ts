// Every way to read the examples, from the surest to the weakest. Each is worked out when asked for.
import { lineAround } from '../lines';
import type { Source } from '../source';
import { contains, spanOfAll, textOf, type Span } from '../span';
import type { Guess } from './guess';
import { notationOf, type Notation } from './notation';
import { readerSkipsFirstLine } from './text/header';
import { tableGuesses, textGuesses } from './text/text-guesses';
import { bracketTree } from './trees/bracket-tree';
import { grammarTree } from './trees/grammar-tree';
import { lispTree } from './trees/lisp-tree';
import { markupTree } from './trees/markup-tree';
import { outlineTree } from './trees/outline-tree';
import { ITEM, lineageOf, placeAround, type Place } from './trees/place';
import { guessByTree, isDoubtful } from './trees/tree-rule';

/** A tree takes up to a hundred times its text. */
const LONGEST_TEXT_FOR_A_TREE = 16 * 1024 * 1024;
const LINE_START_LENGTH = 200;
const SETTING_LINE = /^\s*(?:[-*+] |[a-z_][\w.-]*(?: [\w-]+)?[ \t]*(?:: |=(?!.* \w+=)))/i;
const OPENING_BRACKET = /[([{]/;
const BRACKETED_LINE = /^\s*(?:[({]|[a-z_]\w*\()/i;

function linesOpenWith(pattern: RegExp, text: string, examples: Span[]): boolean {
  return examples.every((example) => {
    const { start, end } = lineAround(text, example.start);
    return pattern.test(textOf(text, { start, end: Math.min(end, start + LINE_START_LENGTH) }));
  });
}

/** Brackets in a log or a sentence are no list, unless they hold the examples or open their lines. */
function* bracketsInText(text: string, notation: Notation, examples: Span[]): Generator<Place> {
  if (!OPENING_BRACKET.test(text)) {
    return;
  }
  const tree = bracketTree(text, notation);
  const areEnclosed = examples.length > 1 && listAround(tree, examples) !== tree;
  if (areEnclosed || linesOpenWith(BRACKETED_LINE, text, examples)) {
    yield tree;
  }
}

/** The trees that need no grammar, and that suit the text. */
function* treesOf(text: string, notation: Notation, examples: Span[]): Generator<Place> {
  switch (notation.family) {
    case 'markup':
      yield markupTree(text);
      break;
    case 'lisp':
      yield lispTree(text, notation);
      break;
    case 'code':
      yield bracketTree(text, notation);
      break;
    case 'settings':
      yield outlineTree(text);
      yield bracketTree(text, notation);
      break;
    case 'unknown':
      if (linesOpenWith(SETTING_LINE, text, examples)) {
        yield outlineTree(text);
      }
      yield* bracketsInText(text, notation, examples);
      break;
    case 'prose':
      yield* bracketsInText(text, notation, examples);
      break;
    case 'table':
      break;
  }
}

/** The smallest list that holds all the examples. */
function listAround(root: Place, examples: Span[]): Place {
  const lineage = lineageOf(placeAround(root, spanOfAll(examples)));
  return lineage.find((place) => place.children && place.type !== ITEM) ?? root;
}

export async function* guessesFor(
  source: Source,
  examples: Span[],
): AsyncGenerator<Guess | undefined> {
  const { text } = source;
  const notation = notationOf(source);
  if (notation.family === 'table') {
    yield* tableGuesses(text, notation, examples, await readerSkipsFirstLine(source));
  }
  const syntax = notation.language && (await grammarTree(text, notation.language));
  const bySyntax = syntax && guessByTree(text, syntax, examples);
  if (bySyntax && !isDoubtful(syntax, bySyntax)) {
    yield bySyntax;
  }
  let scope: Span = source.whole;
  const hasRoomForTrees = text.length <= LONGEST_TEXT_FOR_A_TREE;
  for (const tree of hasRoomForTrees ? treesOf(text, notation, examples) : []) {
    yield guessByTree(text, tree, examples);
    const list = examples.length > 1 ? listAround(tree, examples) : scope;
    scope = contains(scope, list) ? list : scope;
  }
  yield bySyntax;
  yield* textGuesses(text, notation, examples, scope);
}
