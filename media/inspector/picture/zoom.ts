// Zooming and panning by wheel, pinch, drag and keyboard, for a picture and for a map alike.
import { select, type Selection } from 'd3-selection';
import 'd3-transition';
import {
  zoom,
  zoomTransform,
  type D3ZoomEvent,
  type ZoomBehavior,
  type ZoomTransform,
} from 'd3-zoom';
import type { RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { prefersStillness } from '../../common/motion';

const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
const STEP_MS = 150;
export const FLIGHT_MS = 600;

export interface ZoomCommands {
  zoomIn(): void;
  zoomOut(): void;
  fit(): void;
}

export class Zoom implements ZoomCommands {
  readonly behaviour: ZoomBehavior<HTMLDivElement, unknown> = zoom();
  /** Where it is headed, so that quick presses add up. */
  private goal: number | undefined;

  constructor(
    private readonly frame: RefObject<HTMLDivElement>,
    readonly fit: () => void,
  ) {}

  get selection(): Selection<HTMLDivElement, unknown, null, undefined> {
    return select(this.frame.current as HTMLDivElement);
  }

  get transform(): ZoomTransform {
    return zoomTransform(this.frame.current as HTMLDivElement);
  }

  moveTo(transform: ZoomTransform, milliseconds = 0): void {
    if (milliseconds === 0 || prefersStillness()) {
      this.behaviour.transform(this.selection, transform);
    } else {
      this.behaviour.transform(this.selection.transition().duration(milliseconds), transform);
    }
  }

  panBy(across: number, down: number): void {
    this.behaviour.translateBy(this.selection, across / this.transform.k, down / this.transform.k);
  }

  zoomIn(): void {
    this.zoomBy(ZOOM_STEP);
  }

  zoomOut(): void {
    this.zoomBy(1 / ZOOM_STEP);
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const commands: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.panBy(PAN_STEP, 0),
      ArrowRight: () => this.panBy(-PAN_STEP, 0),
      ArrowUp: () => this.panBy(0, PAN_STEP),
      ArrowDown: () => this.panBy(0, -PAN_STEP),
      '+': () => this.zoomIn(),
      '=': () => this.zoomIn(),
      '-': () => this.zoomOut(),
      '0': this.fit,
    };
    const command = event.ctrlKey || event.metaKey ? undefined : commands[event.key];
    if (command) {
      event.preventDefault();
      command();
    }
  };

  private zoomBy(factor: number): void {
    const [least, most] = this.behaviour.scaleExtent();
    const goal = Math.max(least, Math.min(most, (this.goal ?? this.transform.k) * factor));
    if (prefersStillness()) {
      this.behaviour.scaleTo(this.selection, goal);
      return;
    }
    this.goal = goal;
    const transition = this.selection.transition().duration(STEP_MS);
    transition.on('end interrupt', () => (this.goal = this.goal === goal ? undefined : this.goal));
    this.behaviour.scaleTo(transition, goal);
  }
}

interface Listener {
  onZoom(transform: ZoomTransform): void;
  fit(): void;
}

/** `commands` is given to the buttons, which stand elsewhere. */
export function useZoom(
  frame: RefObject<HTMLDivElement>,
  commands: RefObject<ZoomCommands>,
  listener: Listener,
): Zoom {
  const latest = useRef(listener);
  latest.current = listener;
  const own = useMemo(() => new Zoom(frame, () => latest.current.fit()), []);
  useLayoutEffect(() => {
    const { behaviour, selection } = own;
    behaviour.on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) =>
      latest.current.onZoom(transform),
    );
    selection.call(behaviour).on('dblclick.zoom', null);
    commands.current = own;
    return () => void selection.interrupt();
  }, []);
  return own;
}

export const FRAME_LABEL = 'Picture. The arrow keys pan, plus and minus zoom, and 0 fits it.';
