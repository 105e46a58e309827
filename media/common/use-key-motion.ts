// Lets each key glide from where the last picture had it.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { keySpots, type KeySpot } from '../../src/drawing/key-spots';
import type { Picture } from '../../src/drawing/shapes';

const TIMING = { duration: 350, easing: 'ease-in-out' };

function prefersStillness(): boolean {
  return (
    document.body.classList.contains('vscode-reduce-motion') ||
    matchMedia('(prefers-reduced-motion: reduce)').matches
  );
}

export function useKeyMotion(
  svg: RefObject<SVGSVGElement>,
  picture: Picture,
  scene: string | undefined,
): void {
  const last = useRef<{ scene: string | undefined; spots: Map<string, KeySpot> }>();
  useLayoutEffect(() => {
    const before = last.current;
    const spots = keySpots(picture);
    last.current = { scene, spots: new Map(spots.map((spot) => [spot.id, spot])) };
    // A node that is still gliding may stand for another key now.
    svg.current?.getAnimations({ subtree: true }).forEach((animation) => animation.cancel());
    if (scene === undefined || before?.scene !== scene || prefersStillness()) {
      return;
    }
    svg.current?.querySelectorAll('[data-action="showKey"]').forEach((chip, position) => {
      const { id, x, y } = spots[position];
      const from = before.spots.get(id);
      if (!from) {
        chip.animate({ opacity: [0, 1] }, TIMING);
      } else if (from.x !== x || from.y !== y) {
        chip.animate(
          { transform: [`translate(${from.x - x}px, ${from.y - y}px)`, 'none'] },
          TIMING,
        );
      }
    });
  }, [picture]);
}
