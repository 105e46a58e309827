// A tree or a table to start from, as the text view writes it or in brackets.
import type { CatalogEntry } from '../../structures/core/catalog-entry';
import type { Given } from '../../structures/core/given';
import type { Key, KeyType } from '../../structures/core/key';
import { looksLikeInteger, parseKey } from '../key-text';
import { tableInBrackets, treeInBrackets } from './bracketed';
import { looksLikeTableRows, rowsOf, tableInRows, treeInRows } from './text-view';
import { ShapeError, type KeyReader } from './words';

type ShapeKind = NonNullable<CatalogEntry['startsFrom']>;

const HAS_BARS = /^(?:│|\| )/;

function read(text: string, kind: ShapeKind, readKey: KeyReader): Given {
  const rows = rowsOf(text);
  if (rows.length === 0) {
    throw new ShapeError(0, `No ${kind} is given.`);
  }
  const wasReport = rows.length < text.split('\n').filter((line) => line.trim() !== '').length;
  if (kind === 'table') {
    const isInRows = wasReport || (rows.length > 1 && looksLikeTableRows(rows));
    return { buckets: isInRows ? tableInRows(rows, readKey) : tableInBrackets(text, readKey) };
  }
  const isInRows = wasReport || rows.some((row) => HAS_BARS.test(row.text));
  return {
    tree: isInRows
      ? treeInRows(rows, readKey)
      : treeInBrackets(text, kind === 'binary tree', readKey),
  };
}

/** Integers if every key looks like one. */
export function typeOfGiven(text: string, kind: ShapeKind): KeyType {
  let type: KeyType = 'integer';
  read(text, kind, (word) => {
    type = looksLikeInteger(word) ? type : 'string';
    return word;
  });
  return type;
}

/** It checks only the writing. Whether the shape is a valid one is for the structure to say. */
export function readGiven(text: string, kind: ShapeKind, type = typeOfGiven(text, kind)): Given {
  return read(text, kind, (word) => parseKey(word, type));
}

export function keysIn({ tree, buckets = [] }: Given): Key[] {
  const nodes = tree ? [tree] : [];
  for (const node of nodes) {
    node.children.forEach((child) => child && nodes.push(child));
  }
  const cells = buckets.flatMap((bucket) => (bucket === 'tombstone' ? [] : bucket));
  return [...nodes.flatMap(({ keys }) => keys), ...cells];
}
