// The trie, plain or with compressed paths.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Scripts } from './script';

export function trieScripts({ paths }: OptionValues): Scripts {
  const isCompressed = paths === 'compressed';
  const descent = [
    line('from the root, while bytes are left:', 'root'),
    line('  if no edge starts so: stop', 'no edge'),
    ...(isCompressed ? [line('  if key leaves the edge midway: stop', 'part')] : []),
    line('  follow the edge', 'follow'),
  ];
  const insert = script(
    'Insert',
    descent,
    isCompressed && line('if stopped midway: split the edge', 'split'),
    line(
      isCompressed ? 'add one edge for all bytes left' : 'add a node for each byte left',
      'grow',
    ),
    line('mark the node as the end of key', 'write'),
  );
  return {
    has: script('Find', descent, line('return whether key ends at a mark', 'end')),
    insert,
    delete: script(
      'Delete',
      descent,
      line('unless key ends at a mark: return', 'end'),
      line('take the mark away', 'remove'),
      line('drop the nodes that lead to no key', 'change'),
      isCompressed && line('merge edges that no longer branch', 'fuse'),
    ),
    build: insert,
  };
}
