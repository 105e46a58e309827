// The controls that overrule how a list is read.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { FORMAT_NAMES, type ReadChoices } from '../../src/keys/choices';
import type { ListSummary } from '../../src/protocol/views';
import { configure } from '../common/host';

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'iso-8859-15',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

export interface ReadingProps {
  choices: ReadChoices;
  list: ListSummary | undefined;
  /** From disk, the encoding is ours to choose. */
  origin: 'editor' | 'disk';
}

export function ReadingChoices({ choices, list, origin }: ReadingProps): JSX.Element {
  const choose = (changes: ReadChoices): void => configure({ choices: { ...choices, ...changes } });
  const detected = (chosen: unknown, text: string | undefined): string =>
    chosen || !text ? 'detect' : `${text} (auto)`;
  return (
    <>
      <Choice
        label="format"
        value={choices.format}
        automatic={detected(choices.format, list?.description)}
        options={FORMAT_NAMES.map((name) => [name, name])}
        onChange={(format) => choose({ format, column: undefined, header: undefined })}
      />
      {list?.columns && (
        <Choice
          label="column"
          value={choices.column}
          automatic={detected(choices.column, list.columns.names[list.columns.current])}
          options={list.columns.names.map((name, index, names) => [
            names.indexOf(name) === index ? name : String(index + 1),
            name,
          ])}
          onChange={(column) => choose({ column })}
        />
      )}
      {list?.hasHeader !== undefined && (
        <label>
          header
          <input
            type="checkbox"
            checked={list.hasHeader}
            onChange={(event) => choose({ header: event.currentTarget.checked, column: undefined })}
          />
        </label>
      )}
      {origin === 'disk' && (
        <Choice
          label="encoding"
          value={choices.encoding}
          automatic="detect"
          options={ENCODINGS.map((name) => [name, name])}
          onChange={(encoding) => choose({ encoding })}
        />
      )}
      <Choice
        label="as"
        value={choices.as}
        automatic={detected(choices.as, list && `${list.type}s`)}
        options={[
          ['string', 'strings'],
          ['integer', 'integers'],
        ]}
        onChange={(as) => choose({ as })}
      />
      <TextChoice
        label="delimiter"
        hint="auto"
        value={choices.delimiter}
        onChange={(delimiter) => choose({ delimiter })}
      />
      <TextChoice
        label="comment"
        hint="auto"
        value={choices.comment}
        onChange={(comment) => choose({ comment })}
      />
      <TextChoice
        label="pattern"
        hint="regular expression"
        value={choices.pattern}
        onChange={(pattern) => choose({ pattern, column: undefined })}
      />
    </>
  );
}

interface TextChoiceProps {
  label: string;
  /** Stands in the empty field, and gives it its width. */
  hint: string;
  value: string | undefined;
  onChange(value: string | undefined): void;
}

const WIDEST_FIELD = 30;

/** It counts when it is entered: half a pattern would only be refused. */
function TextChoice({ label, hint, value = '', onChange }: TextChoiceProps): JSX.Element {
  const [draft, setDraft] = useState(value);
  useEffect(() => setDraft(value), [value]);
  return (
    <label>
      {label}
      <input
        placeholder={hint}
        spellcheck={false}
        size={Math.min(WIDEST_FIELD, Math.max(hint.length, draft.length))}
        value={draft}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => onChange(event.currentTarget.value || undefined)}
      />
    </label>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value | undefined;
  /** The text of the option that leaves the choice to Keyscope. */
  automatic: string;
  options: [Value, string][];
  onChange(value: Value | undefined): void;
}

function Choice<Value extends string>({
  label,
  value,
  automatic,
  options,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <label>
      {label}
      <select
        value={value ?? ''}
        onChange={(event) => onChange((event.currentTarget.value as Value) || undefined)}
      >
        <option value="">{automatic}</option>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
