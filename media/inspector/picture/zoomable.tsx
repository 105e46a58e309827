// One picture in a frame. It opens fitted, and can be zoomed and panned.
import { zoomIdentity, type ZoomTransform } from 'd3-zoom';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { scaleToFit } from '../../../src/drawing/fitting';
import type { Picture, Size } from '../../../src/protocol/pictures';
import { FLIGHT_MS, FRAME_LABEL, useZoom, type ZoomCommands } from './zoom';

/** Below this scale a key that is pointed out is zoomed to. */
const SMALLEST_READABLE = 0.6;
const READING_SCALE = 0.9;
const LARGEST_SCALE = 4;
/** Objects open no larger, since the picture will grow. */
const SCALE_OF_A_GROWING_PICTURE = 1;
const MARKS = ['.focus', '.visited', '.on-path'];

interface Props {
  picture: Picture;
  size: Size;
  commands: RefObject<ZoomCommands>;
  /**
   * For a picture that is opened step by step, a name for what was opened last. The frame then
   * stays where the user has put it, and moves only to show what is new.
   */
  latest?: string;
  /** An operation or a step is being told, so its key is worth zooming to. */
  hasSubject: boolean;
  pointed: string[];
  children: ComponentChildren;
}

export function Zoomable({
  picture,
  size,
  commands,
  latest,
  hasSubject,
  pointed,
  children,
}: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  /** The scale at which the picture before this one was whole. */
  const wholeScale = useRef(Infinity);
  const zoom = useZoom(frame, commands, {
    onZoom: ({ x, y, k }) =>
      content.current?.style.setProperty('transform', `translate(${x}px, ${y}px) scale(${k})`),
    fit: () => zoom.moveTo(fitted(), FLIGHT_MS / 2),
  });

  function fitted(most = Infinity): ZoomTransform {
    const scale = Math.min(most, scaleToFit(picture, size));
    return zoomIdentity.translate((size.width - scale * picture.width) / 2, 0).scale(scale);
  }

  function centredOn(element: Element, scale: number): ZoomTransform {
    const [box, mark] = [content.current as Element, element].map((each) =>
      each.getBoundingClientRect(),
    );
    const along = (from: number, side: number, whole: number, room: number): number => {
      const shift = room / 2 - ((from + side / 2) * scale) / zoom.transform.k;
      return whole * scale < room
        ? (room - whole * scale) / 2
        : Math.min(0, Math.max(room - whole * scale, shift));
    };
    const x = along(mark.left - box.left, mark.width, picture.width, size.width);
    const y = Math.min(0, along(mark.top - box.top, mark.height, picture.height, size.height));
    return zoomIdentity.translate(x, y).scale(scale);
  }

  /** Who has zoomed in stays there. Otherwise the picture is fitted, unless its subject could then not be read. */
  function arrange(): void {
    const whole = fitted(latest === undefined ? Infinity : SCALE_OF_A_GROWING_PICTURE);
    const isZoomedIn = zoom.transform.k > 1.01 * wholeScale.current && zoom.transform.k > whole.k;
    wholeScale.current = whole.k;
    zoom.behaviour.scaleExtent([whole.k / 2, LARGEST_SCALE]);
    const lastOf = (selector: string): Element | undefined =>
      [...(content.current?.querySelectorAll(selector) ?? [])].at(-1);
    const mark = hasSubject ? MARKS.map(lastOf).find(Boolean) : undefined;
    if (isZoomedIn) {
      panTo(mark);
      return;
    }
    zoom.moveTo(whole);
    if (mark && whole.k < SMALLEST_READABLE) {
      zoom.moveTo(centredOn(mark, READING_SCALE), FLIGHT_MS);
    }
  }

  /** As little as shows it, or its top left corner if it does not fit. */
  function panTo(element: Element | null | undefined): void {
    if (element && frame.current) {
      const [box, mark] = [frame.current.getBoundingClientRect(), element.getBoundingClientRect()];
      const across = Math.max(box.left - mark.left, Math.min(0, box.right - mark.right));
      const down = Math.max(box.top - mark.top, Math.min(0, box.bottom - mark.bottom));
      if (Math.hypot(across, down) >= 1) {
        zoom.panBy(across, down);
      }
    }
  }

  useLayoutEffect(arrange, [latest === undefined && picture]);
  useLayoutEffect(() => panTo(content.current?.querySelector('.latest')), [latest]);
  useLayoutEffect(() => panTo(content.current?.querySelector('[data-pointed]')), [pointed]);

  function panToFocus({ target }: FocusEvent): void {
    const element = target as Element;
    panTo(element.matches('[data-action]:focus-visible') ? element : undefined);
  }

  return (
    <div
      class="zoom-frame"
      role="group"
      tabIndex={0}
      aria-label={FRAME_LABEL}
      onKeyDown={zoom.onKeyDown}
      onFocusIn={panToFocus}
      ref={frame}
    >
      <div class="zoom-content" ref={content}>
        {children}
      </div>
    </div>
  );
}
