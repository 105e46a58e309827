// The pseudocode beside the picture, with the line that an event comes from.
import type { Listing } from '../protocol/steps';
import type { StructureEvent } from '../structures/core/observer';
import type { OptionValues } from '../structures/core/options';
import type { ActionName } from '../protocol/views';
import {
  avlTreeScripts,
  binarySearchTreeScripts,
  sortedArrayScripts,
  splayTreeScripts,
  treapScripts,
} from './listings/binary-search';
import { chainingScripts } from './listings/chaining';
import { cuckooScripts } from './listings/cuckoo';
import { heapScripts } from './listings/heap';
import { abTreeScripts, bTreeScripts } from './listings/multiway-trees';
import {
  doubleScripts,
  linearScripts,
  quadraticScripts,
  robinHoodScripts,
  swissScripts,
} from './listings/open-addressing';
import { redBlackScripts } from './listings/red-black';
import type { Script, Scripts } from './listings/script';
import { fksScripts, keywordScripts, perfectHashScripts } from './listings/static-hashing';
import { trieScripts } from './listings/trie';
import { unionFindScripts } from './listings/union-find';

const SCRIPTS = new Map<string, (options: OptionValues) => Scripts>([
  ['perfect-hash', perfectHashScripts],
  ['keyword-table', keywordScripts],
  ['fks', fksScripts],
  ['chaining', chainingScripts],
  ['linear-probing', linearScripts],
  ['quadratic-probing', quadraticScripts],
  ['double-hashing', doubleScripts],
  ['robin-hood', robinHoodScripts],
  ['swiss-table', swissScripts],
  ['cuckoo', cuckooScripts],
  ['sorted-array', sortedArrayScripts],
  ['avl-tree', avlTreeScripts],
  ['binary-search-tree', binarySearchTreeScripts],
  ['red-black-tree', redBlackScripts],
  ['splay-tree', splayTreeScripts],
  ['treap', treapScripts],
  ['trie', trieScripts],
  ['b-tree', bTreeScripts],
  ['ab-tree', abTreeScripts],
  ['binary-heap', heapScripts],
  ['union-find', unionFindScripts],
]);

export function scriptOf(
  structure: string,
  options: OptionValues,
  operation: ActionName | 'build',
): Script | undefined {
  return SCRIPTS.get(structure)?.(options)[operation];
}

/** Undefined where there is no listing. Options that are not set have their defaults. */
export function listingAt(
  structure: string,
  options: OptionValues,
  operation: ActionName | 'build',
  event: StructureEvent | undefined,
): Listing | undefined {
  const script = scriptOf(structure, options, operation);
  if (!script) {
    return undefined;
  }
  const listing = { title: script.title, lines: script.lines.map(({ text }) => text) };
  // An unknown step marks nothing. To go by its kind instead would be a guess.
  const step = event?.step ?? event?.kind;
  const current = script.lines.findIndex(({ steps }) => step !== undefined && steps.includes(step));
  return current < 0 ? listing : { ...listing, current };
}
