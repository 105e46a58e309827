// The structure and its options, all from the catalog.
import type { ComponentChildren, JSX } from 'preact';
import { AS_IT_IS, asItIs, describeEntry } from '../../src/protocol/debugging';
import type { Recipe } from '../../src/protocol/messages';
import type { Summary } from '../../src/protocol/views';
import { catalog } from '../../src/structures/catalog';
import {
  optionApplies,
  seedOption,
  type OptionSpec,
  type OptionValue,
  type OptionValues,
} from '../../src/structures/core/options';
import { configure } from '../common/host';
import { OptionField } from './option-field';
import type { Fold } from './use-fold';

const families = [...new Set(catalog.map((entry) => entry.family))];

/** An exercise often tries one hash function and size on several tables. */
function sharedOptions(
  from: readonly OptionSpec[],
  to: readonly OptionSpec[],
  options: OptionValues,
): OptionValues {
  const isShared = (spec: OptionSpec): boolean =>
    to.some((other) => other === spec || (other.name === 'cells' && spec.name === 'cells'));
  const names = [seedOption, ...from.filter(isShared)].map(({ name }) => name);
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

interface Props {
  recipe: Recipe;
  summary: Summary | undefined;
  isLive: boolean;
  fold: Fold;
  /** What ends the first row. */
  actions: ComponentChildren;
  /** What folds away with the options. */
  children: ComponentChildren;
}

export function StructureForm({
  recipe,
  summary,
  isLive,
  fold,
  actions,
  children,
}: Props): JSX.Element {
  const unfit = summary?.unfit ?? {};
  const entry = describeEntry(
    recipe.structure === AS_IT_IS ? (summary?.live?.structure ?? AS_IT_IS) : recipe.structure,
  );
  const specsFor = (options: OptionValues): OptionSpec[] =>
    (entry === asItIs ? [] : [...entry.options, seedOption]).filter((spec) =>
      optionApplies(spec, entry.options, options),
    );

  function setOption(name: string, value: OptionValue | undefined): void {
    let options = { ...recipe.options, [name]: value };
    // Dropping one option can take the ground from under another.
    for (const spec of entry.options) {
      options = optionApplies(spec, entry.options, options)
        ? options
        : { ...options, [spec.name]: undefined };
    }
    configure({ structure: entry.id, options });
  }

  return (
    <>
      <div class="row top">
        <select
          aria-label="Structure"
          title={entry.summary}
          value={entry.id}
          onChange={({ currentTarget }) =>
            configure({
              structure: currentTarget.value,
              options: sharedOptions(
                entry.options,
                describeEntry(currentTarget.value).options,
                recipe.options,
              ),
              history: [],
            })
          }
        >
          {isLive && <option value={AS_IT_IS}>{asItIs.title}</option>}
          {families.map((family) => (
            <optgroup key={family} label={family}>
              {catalog
                .filter((candidate) => candidate.family === family)
                .map(({ id, title }) => (
                  <option key={id} value={id}>
                    {unfit[id] && id !== entry.id ? `${title} (${unfit[id]})` : title}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
        <button aria-expanded={fold.isOpen} onClick={fold.toggle}>
          Options
        </button>
        {actions}
      </div>
      {fold.isOpen && (
        <div class="options">
          <div class="row">
            {' '}
            {specsFor(recipe.options).map((spec) => (
              <label key={`${entry.id} ${spec.name}`} title={spec.description}>
                {spec.title}
                <OptionField
                  spec={spec}
                  value={recipe.options[spec.name]}
                  onChange={(value) => setOption(spec.name, value)}
                />
              </label>
            ))}
          </div>
          {children}
        </div>
      )}
    </>
  );
}
