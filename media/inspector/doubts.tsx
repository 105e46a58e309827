// Why the keys may not be those that were meant, and the other ways to read the text.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ReadChoices } from '../../src/keys/choices';
import type { DoubtView, OtherReadingView } from '../../src/protocol/views';
import { capitalize, describeFirstKeys } from '../../src/wording/wording';
import { configure, host } from '../common/host';

interface Props {
  doubts: DoubtView[];
  choices: ReadChoices;
}

export function Doubts({ doubts, choices }: Props): JSX.Element {
  const [settled, setSettled] = useState<string[]>([]);
  const open = doubts.filter(({ message }) => !settled.includes(message));
  return (
    <>
      {open.map(({ message, range, readings }) => (
        <section key={message} class="notice doubt" aria-label="Doubt about the keys">
          <p>
            <strong>Doubt</strong>{' '}
            <button class="link" onClick={() => void host.call('revealRange', range)}>
              line {range.start.line + 1}
            </button>{' '}
            {message}{' '}
            <button class="link" onClick={() => setSettled([...settled, message])}>
              Keep this reading
            </button>
          </p>
          {readings.map((reading, position) => (
            <button key={position} class="reading" onClick={() => take(reading, choices)}>
              {titleOf(reading)}: <code>{describeFirstKeys(reading)}</code>
            </button>
          ))}
        </section>
      ))}
    </>
  );
}

function take({ choices: changes, range }: OtherReadingView, choices: ReadChoices): void {
  if (range) {
    void host.call('select', range);
  } else {
    configure({ choices: { ...choices, ...changes } });
  }
}

function titleOf({ description, choices, range }: OtherReadingView): string {
  const { comment, column, header, as } = choices;
  const details = [
    range && `from line ${range.start.line + 1}`,
    comment !== undefined && `comments after "${comment}"`,
    column !== undefined && `column ${column}`,
    header !== undefined && (header ? 'with a header' : 'with no header'),
    as !== undefined && `as ${as}s`,
  ];
  return capitalize([description, ...details.filter(Boolean)].join(', '));
}
