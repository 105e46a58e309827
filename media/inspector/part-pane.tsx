// One part of the layout at a time: tabs, the picture of a window, and summaries of the whole.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawPart, drawSummaries } from '../../src/drawing/draw-part';
import type { Action } from '../../src/drawing/shapes';
import type { Focus, PartView, ViewRequest } from '../../src/protocol/views';
import type { PartHeading } from '../../src/structures/core/layout';
import { host } from './host';
import { PictureView } from './picture-view';
import { useWidth } from './use-width';
import { Zoomable } from './zoomable';

interface Props {
  parts: PartHeading[];
  /** Undefined while there is nothing to ask. */
  revision: number | undefined;
  focus: Focus | undefined;
  showKey(key: string): void;
}

/** Where the user has paged to. It holds until the part or the focus changes. */
interface Paging {
  title: string;
  focus: Focus | undefined;
  window: Pick<ViewRequest, 'start' | 'subtree'>;
}

export function PartPane({ parts, revision, focus, showKey }: Props): JSX.Element {
  const [chosenTitle, setChosenTitle] = useState<string>();
  const [paging, setPaging] = useState<Paging>();
  const [shown, setShown] = useState<{ view: PartView; focus: Focus | undefined }>();
  const canvas = useRef<HTMLDivElement>(null);
  const width = useWidth(canvas);
  const { title, caption } = parts.find((part) => part.title === chosenTitle) ?? parts[0];
  const window = paging?.title === title && paging.focus === focus ? paging.window : undefined;

  useEffect(() => {
    let isWanted = revision !== undefined;
    if (isWanted) {
      // A failure means that a rebuild began, and its end asks again.
      host.call('view', { part: title, ...window, focus }).then(
        (view) => isWanted && setShown({ view, focus }),
        () => undefined,
      );
    }
    return () => (isWanted = false);
  }, [title, window, focus, revision]);

  useLayoutEffect(() => canvas.current?.scrollTo(0, 0), [shown?.view.title, shown?.view.start]);
  useLayoutEffect(() => scrollToMark(canvas.current), [shown]);

  const picture = useMemo(
    () => (shown && width > 0 ? drawPart(shown.view, width, shown.focus) : undefined),
    [shown, width],
  );
  const goTo = (start: number): void => setPaging({ title, focus, window: { start } });

  function onAction(action: Action): void {
    if (action.kind === 'showKey') {
      showKey(action.key);
    } else if (action.kind === 'goTo') {
      goTo(action.index);
    } else {
      setPaging({ title, focus, window: { subtree: action.node } });
    }
  }

  const drawn = picture && <PictureView picture={picture} onAction={onAction} />;
  return (
    <section class="part">
      <div class="row part-bar">
        <div role="tablist">
          {parts.map((part) => (
            <button
              key={part.title}
              role="tab"
              aria-selected={part.title === title}
              onClick={() => setChosenTitle(part.title)}
            >
              {part.title}
            </button>
          ))}
        </div>
        {shown && <Pager view={shown.view} goTo={goTo} />}
      </div>
      <p class="hint">{caption}</p>
      <div class="canvas" role="tabpanel" tabIndex={0} ref={canvas}>
        {picture && shown?.view.kind === 'tree' ? (
          <Zoomable picture={picture}>{drawn}</Zoomable>
        ) : (
          drawn
        )}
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

/** Centres the marked key, unless it is in view already, as it is after a click on it. */
function scrollToMark(canvas: HTMLElement | null): void {
  const marked = canvas?.querySelector('.focus') ?? canvas?.querySelector('.on-path, .visited');
  if (!canvas || !marked) {
    return;
  }
  const [frame, mark] = [canvas.getBoundingClientRect(), marked.getBoundingClientRect()];
  if (mark.top < frame.top || mark.bottom > frame.bottom) {
    canvas.scrollTop += Math.min(
      mark.top - frame.top,
      (mark.top + mark.bottom - frame.top - frame.bottom) / 2,
    );
  }
}

function Pager({ view, goTo }: { view: PartView; goTo(index: number): void }): JSX.Element | null {
  if (!view.paging) {
    return null;
  }
  const { label, previous, next } = view.paging;
  return (
    <div class="row pager">
      <button
        aria-label="Previous page"
        disabled={previous === undefined}
        onClick={() => goTo(previous ?? 0)}
      >
        ‹
      </button>
      <span>{label}</span>
      <button aria-label="Next page" disabled={next === undefined} onClick={() => goTo(next ?? 0)}>
        ›
      </button>
    </div>
  );
}
