// With --start, FILE is no list of keys but a tree or a table, which becomes the first operation.
import { Inspection } from '../inspection/inspection';
import type { StoredRecipe } from '../keys/format';
import { typeOfGiven } from '../keys/given/read-given';
import { ShapeError } from '../keys/given/words';
import { spanOfLines } from '../keys/line-range';
import { readKeys } from '../keys/read-keys';
import { textOf } from '../keys/span';
import { catalog, catalogEntry } from '../structures/catalog';
import { RefusalError } from '../structures/core/errors';
import { readSource, type InputFlags } from './input';
import { UsageError } from './output';

export async function startFromFile(
  file: string,
  flags: InputFlags,
  recipe: StoredRecipe,
): Promise<Inspection> {
  const { startsFrom } = catalogEntry(recipe.structure);
  if (!startsFrom) {
    const ids = catalog.filter((entry) => entry.startsFrom).map(({ id }) => id);
    throw new UsageError(`--start needs one of these as its --structure: ${ids.join(', ')}.`);
  }
  const source = await readSource(file, flags.encoding, flags.lines);
  const span = flags.lines ? spanOfLines(source, flags.lines) : source.whole;
  const shape = textOf(source.text, span).replace(/\r\n?/g, '\n');
  try {
    const as = flags.as ?? typeOfGiven(shape, startsFrom);
    const noKeys = await readKeys(source.showing(''), [], { as, format: 'lines' });
    const inspection = new Inspection(noKeys, recipe);
    inspection.attempt({ name: 'start', shape });
    return inspection;
  } catch (error) {
    if (!(error instanceof RefusalError)) {
      throw error;
    }
    const firstLine = source.lines.lineNumberAt(span.start);
    const line = error instanceof ShapeError ? `:${firstLine + error.lineOffset}` : '';
    throw new RefusalError(`${source.name}${line}: ${error.message}`);
  }
}
