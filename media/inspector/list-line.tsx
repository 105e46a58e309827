// Where the keys came from, how they were read, and what was left out.
import type { JSX } from 'preact';
import { countOf, describeList } from '../../src/wording/wording';
import type { ListSummary } from '../../src/protocol/views';
import { host } from '../common/host';
import { Doubts } from './doubts';
import { ReadingChoices, type ReadingProps } from './reading-choices';

interface Props extends ReadingProps {
  /** False after a failed build, when `list` tells of an earlier one. */
  isCurrent: boolean;
}

export function ListLine(props: Props): JSX.Element {
  const { list, origin, isCurrent } = props;
  return (
    <>
      <div class="row list-line">
        {list && isCurrent && <span class="origin">{describeList(list)}</span>}
        {origin !== 'saved' && <ReadingChoices {...props} />}
      </div>
      {list && isCurrent && <Remarks list={list} />}
      {list && isCurrent && <Doubts doubts={list.doubts} choices={props.choices} />}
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
