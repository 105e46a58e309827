// Lets each key and each named arrow glide from where the last picture had it.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { keySpots, type KeySpot } from '../../src/drawing/key-spots';
import type { Picture } from '../../src/drawing/shapes';
import { prefersStillness } from './motion';

const TIMING = { duration: 350, easing: 'ease-in-out' };

export function useKeyMotion(
  svg: RefObject<SVGSVGElement>,
  picture: Picture,
  scene: string | undefined,
): void {
  const last = useRef<{ scene: string; spots: Map<string, KeySpot> }>();
  const running = useRef<Animation[]>([]);
  useLayoutEffect(() => {
    if (scene === undefined) {
      return;
    }
    const before = last.current;
    const spots = keySpots(picture);
    last.current = { scene, spots: new Map(spots.map((spot) => [spot.id, spot])) };
    // A node that is still gliding may stand for another key now.
    running.current.splice(0).forEach((animation) => animation.cancel());
    if (before?.scene !== scene || prefersStillness()) {
      return;
    }
    svg.current?.querySelectorAll('[data-action="showKey"], .pointer').forEach((chip, position) => {
      const { id, x, y } = spots[position];
      const from = before.spots.get(id);
      if (!from) {
        running.current.push(chip.animate({ opacity: [0, 1] }, TIMING));
      } else if (from.x !== x || from.y !== y) {
        const transform = [`translate(${from.x - x}px, ${from.y - y}px)`, 'none'];
        running.current.push(chip.animate({ transform }, TIMING));
      }
    });
  }, [picture]);
}
