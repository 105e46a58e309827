// From a build order to its text and its keys, in a worker.
import { decodeSource } from '../../keys/decode';
import type { KeyList } from '../../keys/key-list';
import { readFileBytes } from '../../keys/read-file';
import { readKeys } from '../../keys/read-keys';
import { Source } from '../../keys/source';
import type { BuildOrder } from '../../protocol/messages';
import { invariant } from '../../structures/core/errors';

export async function sourceOf({ name, content, recipe }: BuildOrder): Promise<Source> {
  invariant(!('current' in content), 'a variable is not read as text');
  if ('text' in content) {
    return new Source(content.text, name, content.languageId);
  }
  const bytes =
    'path' in content ? await readFileBytes(content.path) : Buffer.from(content.saved, 'base64');
  return decodeSource(bytes, name, recipe.choices.encoding);
}

export async function listOf(order: BuildOrder, known?: Source): Promise<KeyList> {
  const source = known ?? (await sourceOf(order));
  const spans = order.selections.map((range) => source.lines.spanOf(range));
  const { choices } = order.recipe;
  return readKeys(source, spans, 'saved' in order.content ? { format: 'keyscope' } : choices);
}
