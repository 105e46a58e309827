// Source code, parsed with tree-sitter.
import type { ReadJob, Reading } from '../format';
import type { Language } from '../languages/languages';
import type { Source } from '../source';
import { parserFor } from '../syntax/grammars';
import type { Group } from '../syntax/items';
import { ListChooser } from '../syntax/list-choice';
import { readLists } from '../syntax/read-lists';
import { scan } from '../syntax/scanner';
import { TreeWalk } from '../syntax/tree-walk';

/** A syntax tree takes about a hundred times its text, and tree-sitter has 2 GB to work in. */
const LONGEST_PARSED_TEXT = 8 * 1024 * 1024;

/** Recovering from errors can take quadratic time. Sound code needs a tenth of this. */
const PARSE_MS_AT_LEAST = 2000;
const PARSE_MS_PER_CHARACTER = 0.005;

/** Undefined if the tree cannot be had, or cannot be trusted. */
async function parse(source: Source, language: Language): Promise<Group | undefined> {
  if (source.text.length > LONGEST_PARSED_TEXT) {
    return undefined;
  }
  const parser = await parserFor(language.grammar);
  const text = language.prepare?.(source.text) ?? source.text;
  const deadline = performance.now() + PARSE_MS_AT_LEAST + PARSE_MS_PER_CHARACTER * text.length;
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
