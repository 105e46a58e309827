// Objects as boxes, with an arrow from each row that refers to another box.
import type { ObjectsView } from '../../protocol/views';
import { countOf } from '../../wording/wording';
import { arrowHead, curvedLine, levelCurve, type Curve } from '../curves';
import { circle, group, message, type Picture, type Point, type Shape } from '../shapes';
import { drawBox, measureBox, middleOfRow, TITLE_HEIGHT } from './object-box';
import { ObjectLayout, type PlacedBox } from './object-layout';

const DOT_RADIUS = 2.5;
const LOOP_REACH = 24;
/** An arrow that leads back keeps beside the one that it may share a lane with. */
const BACKWARD_SHIFT = 4;
/** The last stretch of an arrow is level, so that its head sits straight. */
const HEAD_ROOM = 7;

/** It can come out wider than `width`. */
export function drawObjects(view: ObjectsView, width: number): Picture {
  if (view.boxes.length === 0) {
    return message('There is no object.', width);
  }
  const shown = new Set(view.boxes.map(({ object }) => object));
  const layout = new ObjectLayout(view.boxes.map((box) => measureBox(box, shown)));
  const boxes = [...layout.boxes.values()].map((box) =>
    group(drawBox(box), {
      offset: box,
      style: box.view.object === view.latest ? 'object latest' : 'object',
    }),
  );
  const arrows = routesOf(layout).map(drawArrow);
  return {
    width: layout.width,
    height: layout.height,
    shapes: [...boxes, ...arrows],
    description: `${countOf(boxes.length, 'object')}, with ${countOf(arrows.length, 'reference')} among them.`,
  };
}

export function routesOf(layout: ObjectLayout): Curve[][] {
  return [...layout.boxes.values()].flatMap((from) =>
    from.view.rows.flatMap(({ target }, offset) => {
      const to = target === undefined ? undefined : layout.boxes.get(target);
      const y = from.y + middleOfRow(from, offset);
      if (!to) {
        return [];
      }
      if (to === from) {
        return [loop(from, y)];
      }
      const route = to.x > from.x ? forward : backward;
      const points = route(layout, from, y, to);
      return [points.slice(1).map((point, position) => levelCurve(points[position], point))];
    }),
  );
}

function forward(layout: ObjectLayout, from: PlacedBox, y: number, to: PlacedBox): Point[] {
  const arrival = to.y + TITLE_HEIGHT / 2;
  return [
    { x: from.x + from.width, y },
    { x: from.column.right, y },
    ...layout.lanesBetween(from, to).flatMap((lane) => [
      { x: lane.left, y: lane.y },
      { x: lane.right, y: lane.y },
    ]),
    { x: to.x - HEAD_ROOM, y: arrival },
    { x: to.x, y: arrival },
  ];
}

function backward(layout: ObjectLayout, from: PlacedBox, y: number, to: PlacedBox): Point[] {
  const arrival = to.y + TITLE_HEIGHT / 2;
  const lanes = layout.lanesBetween(to, from).toReversed();
  return [
    { x: from.x, y },
    ...lanes.flatMap((lane) => [
      { x: lane.right, y: lane.y + BACKWARD_SHIFT },
      { x: lane.left, y: lane.y + BACKWARD_SHIFT },
    ]),
    { x: to.column.right + HEAD_ROOM, y: arrival },
    { x: to.x + to.width, y: arrival },
  ];
}

function loop(box: PlacedBox, y: number): Curve[] {
  const [x, arrival] = [box.x + box.width, box.y + TITLE_HEIGHT / 2];
  const far = x + LOOP_REACH;
  return [
    [
      { x, y },
      { x: far, y },
      { x: far, y: arrival },
      { x, y: arrival },
    ],
  ];
}

function drawArrow(route: Curve[]): Shape {
  const [, , beforeTip, tip] = route[route.length - 1];
  const shapes = [
    curvedLine(route, 'hit-line'),
    curvedLine(route, 'edge'),
    circle(route[0][0], DOT_RADIUS, 'arrow-head'),
    arrowHead(beforeTip, tip),
  ];
  return group(shapes, { style: 'reference' });
}
