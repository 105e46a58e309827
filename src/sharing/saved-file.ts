// Writes a .keyscope file. keys/formats/saved.ts reads it, and docs/files.md gives the format.
import { decodedValue } from '../export/values';
import type { StoredRecipe } from '../keys/format';
import { SAVED_VERSION } from '../keys/formats/saved';
import type { KeyList } from '../keys/key-list';
import { MAX_INPUT_BYTES } from '../keys/limits';
import { catalogEntry } from '../structures/catalog';
import { RefusalError } from '../structures/core/errors';
import { checkOptions, DEFAULT_SEED } from '../structures/core/options';

/** An item a line, so that a change makes a small diff. */
function listOf(items: unknown[]): string {
  const lines = items.map((item) => `    ${JSON.stringify(item)}`);
  return items.length === 0 ? '[]' : `[\n${lines.join(',\n')}\n  ]`;
}

/** `list` must come from `listFor`. */
export function savedText(list: KeyList, { structure, options, history }: StoredRecipe): string {
  checkOptions(catalogEntry(structure).options, options);
  const { seed = DEFAULT_SEED, ...others } = options;
  const values = list.sequenceOfValues();
  const fields = {
    keyscope: SAVED_VERSION,
    structure: JSON.stringify(structure),
    options: JSON.stringify(others),
    seed,
    operations: listOf(
      history.map(({ name, key, other, shape }) =>
        [name, key, other, shape].filter((word) => word !== undefined),
      ),
    ),
    ...((list.size > 0 || list.chosenType) && { type: JSON.stringify(list.type) }),
    keys: listOf(list.sequence().map(String)),
    ...(values.some((value) => value !== undefined) && {
      values: listOf(
        values.map((value) => (value === undefined ? null : decodedValue(value, list))),
      ),
    }),
  };
  const lines = Object.entries(fields).map(([name, value]) => `  "${name}": ${value}`);
  const text = `{\n${lines.join(',\n')}\n}\n`;
  if (Buffer.byteLength(text) > MAX_INPUT_BYTES) {
    throw new RefusalError('These keys would make a file that is too large to be opened again.');
  }
  return text;
}
