import type { OptionValues } from '../../structures/core/options';
import { line, script, type Line, type Scripts } from './script';

function search(onMatch: string, atEnd: string): Line[] {
  return [
    line('b = bucket of key, by its hash', 'compute'),
    line('for each node in the chain of b:'),
    line(`  if it holds key: ${onMatch}`, 'probe'),
    line(`at the chain’s end: ${atEnd}`, 'chain end'),
  ];
}

function resizing(fault: string, remedy: string): Line[] {
  return [
    line(`if the table is too ${fault}:`),
    line(`  make a ${remedy} one`, 'rehash'),
    line('  link every key into it', 'refill'),
  ];
}

export function chainingScripts({ cells, insertAt }: OptionValues): Scripts {
  const resizes = cells === undefined;
  const link = `link key at the ${insertAt === 'head' ? 'head' : 'tail'} of the chain`;
  return {
    has: script('Find', search('return true', 'return false')),
    insert: script(
      'Insert',
      search('return', 'key is new'),
      line(link, 'write'),
      resizes && resizing('full', 'larger'),
    ),
    delete: script(
      'Delete',
      search('stop there', 'return'),
      line('unlink the node', 'remove'),
      resizes && resizing('empty', 'smaller'),
    ),
    // The keys of a build are known to differ, so it walks no chain.
    build: script(
      'Build',
      line('for each key:'),
      line('  b = bucket of key, by its hash', 'select'),
      line(`  ${link}`, 'write'),
    ),
  };
}
