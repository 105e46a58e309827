// One part of the layout at a time: tabs, the picture of a window, and summaries of the whole.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawPart, drawSummaries } from '../../src/drawing/draw-part';
import type { Action } from '../../src/drawing/shapes';
import { formatNumber } from '../../src/protocol/wording';
import type { BucketsView, Focus, PartView } from '../../src/protocol/views';
import type { PartHeading } from '../../src/structures/core/layout';
import { host } from './host';
import { PictureView } from './picture-view';
import { useWidth } from './use-width';

interface Props {
  parts: PartHeading[];
  /** Undefined while there is nothing to ask. */
  revision: number | undefined;
  focus: Focus | undefined;
  showKey(key: string): void;
}

/** Where the user has paged to. It holds until the part or the focus changes. */
interface Paging {
  unit: string;
  focus: Focus | undefined;
  start: number;
}

export function PartPane({ parts, revision, focus, showKey }: Props): JSX.Element {
  const [chosenUnit, setChosenUnit] = useState<string>();
  const [paging, setPaging] = useState<Paging>();
  const [shown, setShown] = useState<{ view: PartView; focus: Focus | undefined }>();
  const canvas = useRef<HTMLDivElement>(null);
  const width = useWidth(canvas);
  const { unit, caption } = parts.find((part) => part.unit === chosenUnit) ?? parts[0];
  const start = paging?.unit === unit && paging.focus === focus ? paging.start : undefined;

  useEffect(() => {
    let isWanted = revision !== undefined;
    if (isWanted) {
      // A failure means that a rebuild began, and its end asks again.
      host.call('view', { unit, start, focus }).then(
        (view) => isWanted && setShown({ view, focus }),
        () => undefined,
      );
    }
    return () => (isWanted = false);
  }, [unit, start, focus, revision]);

  useLayoutEffect(() => canvas.current?.scrollTo(0, 0), [shown?.view.unit, shown?.view.start]);
  useLayoutEffect(() => {
    const marked =
      canvas.current?.querySelector('.focus') ?? canvas.current?.querySelector('.on-path');
    marked?.scrollIntoView({ block: 'nearest' });
  }, [shown]);

  const picture = useMemo(
    () => shown && width > 0 && drawPart(shown.view, width, shown.focus),
    [shown, width],
  );
  const goTo = (index: number): void => setPaging({ unit, focus, start: index });
  const onAction = (action: Action): void =>
    action.kind === 'showKey' ? showKey(action.key) : goTo(action.index);

  return (
    <section class="part">
      <div class="row part-bar">
        <div role="tablist">
          {parts.map((part) => (
            <button
              key={part.unit}
              role="tab"
              aria-selected={part.unit === unit}
              onClick={() => setChosenUnit(part.unit)}
            >
              {part.title}
            </button>
          ))}
        </div>
        {shown && <Pager view={shown.view} goTo={goTo} />}
      </div>
      <p class="hint">{caption}</p>
      <div class="canvas" role="tabpanel" tabIndex={0} ref={canvas}>
        {picture && <PictureView picture={picture} onAction={onAction} />}
      </div>
      <div class="summaries">
        {shown &&
          width > 0 &&
          drawSummaries(shown.view, width).map((summary, position) => (
            <PictureView key={position} picture={summary} onAction={onAction} />
          ))}
      </div>
    </section>
  );
}

function Pager({
  view,
  goTo,
}: {
  view: BucketsView;
  goTo(index: number): void;
}): JSX.Element | null {
  const { start, pageSize, length } = view;
  const end = Math.min(length, start + pageSize);
  if (length <= pageSize) {
    return null;
  }
  return (
    <div class="row pager">
      <button
        aria-label="Previous page"
        disabled={start === 0}
        onClick={() => goTo(start - pageSize)}
      >
        ‹
      </button>
      <span>
        {formatNumber(start)}–{formatNumber(end - 1)}
      </span>
      <button aria-label="Next page" disabled={end === length} onClick={() => goTo(end)}>
        ›
      </button>
    </div>
  );
}
