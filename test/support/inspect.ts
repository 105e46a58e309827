import { Inspection } from '../../src/inspection/inspection';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';

/** An inspection of a file with one key a line. */
export async function inspect(keys, structure = 'perfect-hash', options = {}, history = []) {
  const list = await readKeys(new Source(keys.join('\n'), 'keys.txt'), [], { format: 'lines' });
  return new Inspection(list, { structure, options, history });
}
