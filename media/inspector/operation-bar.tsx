import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeEntry } from '../../src/protocol/debugging';
import { offeredOperations, operationSpecs } from '../../src/wording/operations';
import type { Operation } from '../../src/protocol/views';
import { arityOf, type OperationName } from '../../src/structures/core/structure';

/** So many operations get a button each. Any others share a menu and a button. */
const MOST_BUTTONS = 4;

interface Props {
  structure: string;
  operate(operation: Operation): void;
  /** Told what stands in the first field. */
  onType(text: string): void;
  /** What ends the row. */
  children: ComponentChildren;
}

export function OperationBar({ structure, operate, onType, children }: Props): JSX.Element {
  const [keys, setKeys] = useState(['', '']);
  const [chosenName, setChosenName] = useState<string>();
  const all = offeredOperations(describeEntry(structure).operations).flatMap((name) => {
    const spec = operationSpecs[name];
    return spec ? [{ title: spec.title, name, arity: arityOf(name) }] : [];
  });
  const isBasic = ({ name }: { name: OperationName }): boolean =>
    all.length <= MOST_BUTTONS || ['has', 'access', 'insert', 'delete'].includes(name);
  const others = all.filter((spec) => !isBasic(spec));
  const chosen = others.find(({ name }) => name === chosenName) ?? others.at(0);
  const inputs = Math.max(0, chosen?.arity ?? 0, ...all.filter(isBasic).map(({ arity }) => arity));

  const run = ({ name, arity }: (typeof all)[number]): void =>
    operate({ name, key: arity > 0 ? keys[0] : undefined, other: arity > 1 ? keys[1] : undefined });
  const runFirst = (arity: number): void =>
    run(
      [...all.filter(isBasic), ...(chosen ? [chosen] : [])].find((spec) => spec.arity >= arity) ??
        all[0],
    );

  function type(texts: string[]): void {
    setKeys(texts);
    onType(texts[0]);
  }

  return (
    <div class="row operations">
      {['Key', 'Second key'].slice(0, inputs).map((label, position) => (
        <input
          key={label}
          aria-label={label}
          placeholder={`${label.toLowerCase()}…`}
          value={keys[position]}
          onInput={(event) => type(keys.with(position, event.currentTarget.value))}
          onKeyDown={(event) => event.key === 'Enter' && runFirst(position + 1)}
        />
      ))}
      {all.filter(isBasic).map((spec) => (
        <button key={spec.name} onClick={() => run(spec)}>
          {spec.title}
        </button>
      ))}
      {chosen && (
        <span class="joined">
          <select
            aria-label="Other operation"
            value={chosen.name}
            onChange={(event) => setChosenName(event.currentTarget.value)}
          >
            {others.map(({ name, title }) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
          <button onClick={() => run(chosen)}>Run</button>
        </span>
      )}
      {children}
    </div>
  );
}
