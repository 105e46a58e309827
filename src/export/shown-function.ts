// Which function an inspector's Export writes: the one that it shows, where code can be had for it.
import type { KeyList } from '../keys/key-list';
import { EXPORT_LANGUAGES, type ExportSettings, type OtherFunction } from '../protocol/exporting';
import type { Recipe } from '../protocol/messages';
import { catalogEntry } from '../structures/catalog';
import { seedOption, type OptionValues } from '../structures/core/options';
import { foldCase } from './plan';

export interface FunctionToWrite extends Pick<ExportSettings, 'structure' | 'options'> {
  other?: OtherFunction;
}

/** So that the command in the header has no needless flags. */
function withoutDefaults({ structure, options }: Recipe): OptionValues {
  const specs = [...catalogEntry(structure).options, seedOption];
  const changed = specs.filter((spec) => (options[spec.name] ?? spec.default) !== spec.default);
  return Object.fromEntries(changed.map(({ name }) => [name, options[name]]));
}

export function functionToWrite(
  shown: Recipe,
  list: KeyList,
  settings: ExportSettings,
): FunctionToWrite {
  const written = nearestFunction(shown, list, settings);
  const isFolded =
    settings.ignoreCase &&
    list.keys.some((key) => typeof key === 'string' && foldCase(key) !== key);
  if (!isFolded) {
    return written;
  }
  const { title } = catalogEntry(written.structure ?? 'keyword-table');
  const sentence = `The code ignores case, so it is the ${title.toLowerCase()} of the keys in lower case, and its slots are not those of the picture.`;
  return { ...written, other: { sentence } };
}

function nearestFunction(shown: Recipe, list: KeyList, { lang }: ExportSettings): FunctionToWrite {
  if (shown.structure === 'perfect-hash') {
    return { structure: 'perfect-hash', options: withoutDefaults(shown) };
  }
  const { title, units } = EXPORT_LANGUAGES[lang];
  const structure = 'keyword-table';
  if (shown.structure !== structure) {
    const sentence = `The code is a keyword table, since there is none for ${catalogEntry(shown.structure).title}.`;
    return { other: { sentence, recipe: { structure, options: { units } } } };
  }
  const { units: shownUnits = 'bytes', ...options } = withoutDefaults(shown);
  if (shownUnits === units || list.type === 'integer') {
    return { options };
  }
  const sentence = `${title} reads strings as ${units}, so the code is of another keyword table than the picture.`;
  return { options, other: { sentence, recipe: { structure, options: { ...options, units } } } };
}
