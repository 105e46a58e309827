import type { Picture, Point, Shape } from './shapes';

export interface KeySpot extends Point {
  /** The same in every picture. A key that is drawn twice has two. */
  id: string;
}

/** Where each key of a picture stands, in the order of its shapes. */
export function keySpots(picture: Picture): KeySpot[] {
  const spots: KeySpot[] = [];
  const timesDrawn = new Map<string, number>();
  function visit(shape: Shape | string, origin: Point): void {
    if (typeof shape === 'string') {
      return;
    }
    const { action, children, offset = { x: 0, y: 0 } } = shape;
    const corner = { x: origin.x + offset.x, y: origin.y + offset.y };
    if (action?.kind !== 'showKey') {
      children.forEach((child) => visit(child, corner));
      return;
    }
    const box = children.find(
      (child) => typeof child !== 'string' && child.tag === 'rect',
    ) as Shape;
    const look = `${box.attributes.class} ${action.key}`;
    const times = timesDrawn.get(look) ?? 0;
    timesDrawn.set(look, times + 1);
    const [x, y] = [corner.x + Number(box.attributes.x), corner.y + Number(box.attributes.y)];
    spots.push({ id: `${times} ${look}`, x, y });
  }
  picture.shapes.forEach((shape) => visit(shape, { x: 0, y: 0 }));
  return spots;
}
