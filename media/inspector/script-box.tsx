import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { describeEntry } from '../../src/protocol/debugging';
import { operationSpecs } from '../../src/wording/operations';
import type { ScriptError } from '../../src/protocol/views';
import { arityOf } from '../../src/structures/core/structure';

const SAMPLE_KEYS = ['5', '7'];
const SAMPLE_STARTS = {
  'binary tree': 'start 30(20, 40)',
  tree: 'start 30(10|20, 40)',
  table: 'start [22, -, 13]',
};

interface Props {
  structure: string;
  errors: ScriptError[];
  run(text: string): void;
}

function sampleFor(structure: string): string {
  const { operations, startsFrom } = describeEntry(structure);
  const changing = operations.filter((name) => operationSpecs[name]?.changesStructure);
  const lines = changing.map((name) => [name, ...SAMPLE_KEYS.slice(0, arityOf(name))].join(' '));
  const start = startsFrom ? [SAMPLE_STARTS[startsFrom]] : [];
  return [...start, ...lines.slice(0, 2)].join('\n') || 'find 5';
}

export function ScriptBox({ structure, errors, run }: Props): JSX.Element {
  const [text, setText] = useState('');
  const area = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => area.current?.focus(), []);

  function selectLine(line: number): void {
    const lines = text.split('\n');
    const start = lines.slice(0, line - 1).reduce((length, { length: own }) => length + own + 1, 0);
    area.current?.focus();
    area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  }

  return (
    <div class="script">
      <textarea
        aria-label="Operations, one a line"
        placeholder={sampleFor(structure)}
        rows={3}
        spellcheck={false}
        ref={area}
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={(event) =>
          event.key === 'Enter' && (event.ctrlKey || event.metaKey) && run(text)
        }
      />
      <button onClick={() => run(text)}>Run script</button>
      {errors.length > 0 && (
        <div class="notice error" role="alert">
          {errors.map(({ line, message }) => (
            <p key={line}>
              <button class="link" onClick={() => selectLine(line)}>
                line {line}
              </button>{' '}
              {message}
            </p>
          ))}
        </div>
      )}
    </div>
  );
}
