import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { OptionSpec, OptionValue } from '../../src/structures/core/options';

interface FieldProps {
  spec: OptionSpec;
  value: OptionValue | undefined;
  onChange(value: OptionValue | undefined): void;
}

export function OptionField(props: FieldProps): JSX.Element {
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
    if (text.trim() === '') {
      return undefined;
    }
    return Number.isFinite(Number(text)) ? Number(text) : text;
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
