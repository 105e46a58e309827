// One part of the layout at a time: tabs, the picture of a window, and summaries of the whole.
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { drawPart, drawSummaries } from '../../src/drawing/draw-part';
import { partAsText, WHOLE_WINDOW } from '../../src/drawing/part-text';
import type { Action } from '../../src/drawing/shapes';
import type { GraphView, PartTab, PartView } from '../../src/protocol/views';
import { IconButton } from '../common/icon-button';
import { PictureView } from '../common/picture-view';
import { PartTabs } from './part-tabs';
import type { Shown, Turn } from './use-window';
import { Zoomable } from './zoomable';

/** A stretch of fewer items is gone to, and not zoomed into. */
const FEWEST_ITEMS_TO_ZOOM = 3;
const MOST_KEYS_OF_A_SMALL_GRAPH = 11;

interface Props {
  /** For the element that holds the picture, and its width. */
  canvas: RefObject<HTMLDivElement>;
  width: number;
  parts: PartTab[];
  shown: Shown | undefined;
  /** Its picture may not have arrived yet. */
  chosenPart: string | undefined;
  choosePart(title: string): void;
  /** Not set while stepping, when the window follows the steps. */
  turnTo: ((turn: Turn) => void) | undefined;
  showKey(key: string): void;
  jumpToWorst(): void;
}

export function PartPane({
  canvas,
  width,
  parts,
  shown,
  chosenPart,
  choosePart,
  turnTo,
  showKey,
  jumpToWorst,
}: Props): JSX.Element {
  const [isText, setIsText] = useState(false);
  const view = shown?.view;
  const { title, caption } = view ?? parts[0];
  const zoom = view?.overview?.stretch;
  const isZoomed = zoom !== undefined && zoom.end - zoom.start < (view?.overview?.length ?? 0);

  useLayoutEffect(() => canvas.current?.scrollTo(0, 0), [view?.title, view?.start]);
  useLayoutEffect(() => scrollToMark(canvas.current), [shown]);
  const picture = useMemo(
    () => (shown && width > 0 ? drawPart(shown.view, width, shown.focus) : undefined),
    [shown, width],
  );
  const summaries = useMemo(
    () => (view && width > 0 ? drawSummaries(view, width) : []),
    [view, width],
  );

  function onAction(action: Action): void {
    if (action.kind === 'showKey') {
      showKey(action.key);
    } else if (action.kind === 'openSubtree') {
      turnTo?.({ subtree: action.node });
    } else if (action.kind === 'zoomTo') {
      const { stretch } = action;
      const isWide = stretch.end - stretch.start >= FEWEST_ITEMS_TO_ZOOM;
      turnTo?.({ around: stretch.start, zoom: isWide ? stretch : zoom });
    }
  }

  const drawn = picture && (
    <PictureView picture={picture} onAction={onAction} scene={`${title} ${view?.start} ${width}`} />
  );
  const isZoomable = view?.kind === 'tree' || (view?.kind === 'graph' && isSmallGraph(view));
  const framed = picture && isZoomable ? <Zoomable picture={picture}>{drawn}</Zoomable> : drawn;
  return (
    <section class="part">
      <div class="row part-bar">
        <PartTabs
          parts={parts}
          current={(parts.find((part) => part.title === chosenPart) ?? parts[0]).title}
          choose={choosePart}
        />
        <div class="row tools">
          {view && turnTo && <Pager view={view} goTo={(start) => turnTo({ start, zoom })} />}
          {isZoomed && (
            <button class="link" onClick={() => turnTo?.({})}>
              Show all
            </button>
          )}
          <button
            class="link"
            title="Look up the key that takes the most probes"
            onClick={jumpToWorst}
          >
            Jump to worst
          </button>
          <button class="link" onClick={() => setIsText(!isText)}>
            {isText ? 'As picture' : 'As text'}
          </button>
        </div>
      </div>
      <p class="hint caption">
        {caption} {view && 'facts' in view && view.facts.join(' ')}
      </p>
      <div class="canvas" role="tabpanel" aria-label={title} tabIndex={0} ref={canvas}>
        {isText && view ? <pre>{partAsText(view, WHOLE_WINDOW).join('\n')}</pre> : framed}
      </div>
      <div class="summaries">
        {summaries.map((summary, position) => (
          <PictureView key={position} picture={summary} onAction={onAction} />
        ))}
      </div>
    </section>
  );
}

/** It is best seen whole. A larger one is scrolled through. */
function isSmallGraph({ components }: GraphView): boolean {
  return components.flatMap(({ edges }) => edges).length <= MOST_KEYS_OF_A_SMALL_GRAPH;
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
      <IconButton
        icon="previous"
        label="Previous page"
        isOff={previous === undefined}
        onClick={() => goTo(previous ?? 0)}
      />
      <span>{label}</span>
      <IconButton
        icon="next"
        label="Next page"
        isOff={next === undefined}
        onClick={() => goTo(next ?? 0)}
      />
    </div>
  );
}
