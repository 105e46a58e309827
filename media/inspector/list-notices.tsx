// What was left out of the list, and why its keys may not be those that were meant.
import type { JSX } from 'preact';
import type { ReadChoices } from '../../src/keys/choices';
import type { ListSummary } from '../../src/protocol/views';
import { countOf } from '../../src/wording/wording';
import { host } from '../common/host';
import { Doubts } from './doubts';

export function ListNotices({
  list,
  choices,
}: {
  list: ListSummary;
  choices: ReadChoices;
}): JSX.Element {
  return (
    <>
      <Remarks list={list} />
      <Doubts doubts={list.doubts} choices={choices} />
    </>
  );
}

function Remarks({ list }: { list: ListSummary }): JSX.Element {
  const totals = [
    list.duplicateCount > 0 && `${countOf(list.duplicateCount, 'duplicate')} dropped`,
    list.problemCount > 0 && countOf(list.problemCount, 'problem'),
  ].filter(Boolean);
  return (
    <>
      {list.notes.length > 0 && <p class="notice">{list.notes.join(' ')}</p>}
      {totals.length > 0 && (
        <details class="notice remarks" open={list.problemCount > 0}>
          <summary>{totals.join(' · ')}</summary>
          <ul>
            {list.remarks.map(({ range, message }, position) => (
              <li key={position}>
                <button class="link" onClick={() => void host.call('revealRange', range)}>
                  line {range.start.line + 1}
                </button>{' '}
                {message}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
