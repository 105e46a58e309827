// The structure and its options, all from the catalog.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Recipe } from '../../src/protocol/messages';
import { catalog, catalogEntry } from '../../src/structures/catalog';
import {
  optionApplies,
  seedOption,
  type OptionSpec,
  type OptionValue,
  type OptionValues,
} from '../../src/structures/core/options';
import { configure } from './host';

const families = [...new Set(catalog.map((entry) => entry.family))];

export function StructureForm({
  recipe,
  unfit,
}: {
  recipe: Recipe;
  unfit: Record<string, string>;
}): JSX.Element {
  const entry = catalogEntry(recipe.structure);
  const specsFor = (options: OptionValues): OptionSpec[] =>
    [...entry.options, seedOption].filter((spec) => optionApplies(spec, entry.options, options));

  function setOption(name: string, value: OptionValue | undefined): void {
    let options = { ...recipe.options, [name]: value };
    // Dropping one option can take the ground from under another.
    for (const spec of entry.options) {
      options = optionApplies(spec, entry.options, options)
        ? options
        : { ...options, [spec.name]: undefined };
    }
    configure({ options });
  }

  return (
    <div class="row">
      <select
        aria-label="Structure"
        title={entry.summary}
        value={entry.id}
        onChange={({ currentTarget }) =>
          configure({
            structure: currentTarget.value,
            options: { seed: recipe.options.seed },
            history: [],
          })
        }
      >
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
  );
}

interface FieldProps {
  spec: OptionSpec;
  value: OptionValue | undefined;
  onChange(value: OptionValue | undefined): void;
}

function OptionField(props: FieldProps): JSX.Element {
  const { spec, value = spec.default, onChange } = props;
  if (spec.kind === 'boolean') {
    return (
      <input
        type="checkbox"
        checked={value === true}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    );
  }
  if (spec.kind === 'choice') {
    return (
      <select value={String(value)} onChange={(event) => onChange(event.currentTarget.value)}>
        {spec.choices.map((choice) => (
          <option key={choice} value={choice}>
            {choice}
          </option>
        ))}
      </select>
    );
  }
  return <NumberField {...props} value={value} />;
}

/** Text that is no number is passed on as it is, so that the refusal can name it. */
function NumberField({ value, onChange }: FieldProps): JSX.Element {
  const [draft, setDraft] = useState(String(value ?? ''));
  useEffect(() => setDraft(String(value ?? '')), [value]);
  const parse = (text: string): OptionValue | undefined => {
    const number = Number(text);
    return text.trim() === '' ? undefined : Number.isFinite(number) ? number : text;
  };
  return (
    <input
      class="number"
      inputMode="decimal"
      placeholder="auto"
      size={Math.max(4, draft.length)}
      value={draft}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onChange={(event) => onChange(parse(event.currentTarget.value))}
    />
  );
}
