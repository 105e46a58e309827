import { group, type Picture, type Shape } from '../shapes';

const GAP = 6;

/** Sets pieces side by side, and starts a new shelf when one does not fit the width. */
export function shelve(
  pieces: Omit<Picture, 'description'>[],
  width: number,
): { shapes: Shape[]; height: number } {
  const next = { x: 0, y: 1 };
  let height = 0;
  const shapes = pieces.map((piece) => {
    if (next.x > 0 && next.x + piece.width > width) {
      Object.assign(next, { x: 0, y: height + GAP });
    }
    const shape = group(piece.shapes, { offset: next });
    height = Math.max(height, next.y + piece.height + 1);
    next.x += piece.width + GAP;
    return shape;
  });
  return { shapes, height: Math.ceil(height) };
}
