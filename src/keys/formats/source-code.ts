// Source code, parsed with tree-sitter where there is a grammar.
import type { ReadJob, Reading } from '../format';
import type { Language } from '../languages/languages';
import { dialectOf } from '../languages/scripts';
import type { Source } from '../source';

import { parserFor } from '../syntax/grammars';
import type { Group } from '../syntax/items';
import { ListChooser } from '../syntax/list-choice';
import { readLists } from '../syntax/read-lists';
import { reviseKinds } from '../syntax/revised-kinds';
import { scan } from '../syntax/scanner';
import { TreeWalk } from '../syntax/tree-walk';
import { timeAllowedFor } from '../time-limit';

/** A syntax tree takes about a hundred times its text, and tree-sitter has 2 GB to work in. */
const LONGEST_PARSED_TEXT = 8 * 1024 * 1024;

/** Undefined if the tree cannot be had, or cannot be trusted. */
async function parse(source: Source, language: Language): Promise<Group | undefined> {
  if (source.text.length > LONGEST_PARSED_TEXT) {
    return undefined;
  }
  const parser = await parserFor(language.grammar);
  const text = language.prepare?.(source.text) ?? source.text;
  // Recovering from errors can take quadratic time.
  const deadline = performance.now() + timeAllowedFor(text);
  parser.reset();
  const tree = parser.parse(text, undefined, {
    progressCallback: () => performance.now() > deadline,
  });
  if (!tree) {
    return undefined;
  }
  const cursor = tree.walk();
  try {
    const root = new TreeWalk(cursor, source, language).run();
    const isLost =
      root &&
      tree.rootNode.hasError &&
      !new ListChooser(root, source, language.dialect).hasAnyList();
    return isLost ? undefined : root;
  } finally {
    cursor.delete();
    tree.delete();
  }
}

export async function readSourceCode(job: ReadJob, language: Language): Promise<Reading> {
  const root = (await parse(job.source, language)) ?? scan(job.source, language.dialect);
  return readLists(root, job, language.dialect);
}

export function readQuoted(job: ReadJob): Reading {
  const dialect = dialectOf(job.source);
  const root = scan(job.source, dialect);
  reviseKinds(root);
  return readLists(root, job, dialect);
}
