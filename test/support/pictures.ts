import assert from 'node:assert/strict';
import { columnsOf } from '../../src/drawing/key-label';

/** Every text of a picture with its box, for a monospace font that is 0.6 times as wide as high. */
export function textsOf({ shapes }, origin = { x: 0, y: 0, scale: 1 }) {
  return shapes.flatMap((shape) => {
    if (shape.tag === 'g') {
      const [, x = 0, y = 0, scale = 1] =
        /translate\((\S+) (\S+)\)(?: scale\((\S+)\))?/.exec(shape.attributes.transform ?? '') ?? [];
      return textsOf(
        { shapes: shape.children },
        {
          x: origin.x + origin.scale * x,
          y: origin.y + origin.scale * y,
          scale: origin.scale * scale,
        },
      );
    }
    if (shape.tag !== 'text' || shape.children[0] === '') {
      return [];
    }
    const size = origin.scale * (/note/.test(shape.attributes.class) ? 10 : 12);
    const width =
      columnsOf(shape.children[0]) *
      size *
      (/aside|prose/.test(shape.attributes.class) ? 0.5 : 0.6);
    const left =
      origin.x +
      origin.scale * shape.attributes.x -
      width * { start: 0, middle: 0.5, end: 1 }[shape.attributes['text-anchor']];
    const bottom = origin.y + origin.scale * shape.attributes.y;
    return [
      { content: shape.children[0], left, right: left + width, top: bottom - 0.75 * size, bottom },
    ];
  });
}

export function assertLegible(picture) {
  const texts = textsOf(picture).sort((first, second) => first.top - second.top);
  assert.ok(texts.length > 0, 'the picture has text');
  texts.forEach((text, position) => {
    const isInside =
      text.left >= -0.5 &&
      text.right <= picture.width + 0.5 &&
      text.top >= 0 &&
      text.bottom <= picture.height;
    assert.ok(isInside, `"${text.content}" is cut off`);
    for (let next = position + 1; texts[next]?.top < text.bottom; next++) {
      const other = texts[next];
      assert.ok(
        other.left >= text.right - 0.2 || other.right <= text.left + 0.2,
        `"${text.content}" overlaps "${other.content}"`,
      );
    }
  });
}
