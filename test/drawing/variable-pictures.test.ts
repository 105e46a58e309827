import assert from 'node:assert/strict';
import { pointOn } from '../../src/drawing/curves';
import { drawPart } from '../../src/drawing/draw-part';
import { keySpots } from '../../src/drawing/key-spots';
import { partAsText, WHOLE_WINDOW } from '../../src/drawing/part-text';
import { measureBox } from '../../src/drawing/parts/object-box';
import { ObjectLayout } from '../../src/drawing/parts/object-layout';
import { routesOf } from '../../src/drawing/parts/objects';
import { recordLabel } from '../../src/drawing/record-label';
import { slideOf } from '../../src/drawing/sheet';
import { toSvg } from '../../src/drawing/svg';
import { Random } from '../../src/structures/core/random';
import { range } from '../support/keys';
import { assertLegible, textsOf } from '../support/pictures';
import * as parts from '../support/variable-parts';
import { samples } from './variable-samples';

const NARROW = 410;
const { viewOf } = parts;
const textsIn = (part) => textsOf(drawPart(viewOf(part), NARROW));
const wordsIn = (part) => textsIn(part).map(({ content }) => content);
const linesOf = (part) => partAsText(viewOf(part), WHOLE_WINDOW).slice(1);

describe('the picture of a variable', () => {
  for (const [name, part] of Object.entries(samples)) {
    it(`has no text that overlaps, is cut off or is invisible in ${name}`, () => {
      [NARROW, 1000].forEach((width) => assertLegible(drawPart(viewOf(part), width)));
      for (const line of [...wordsIn(part), ...linesOf(part)]) {
        assert.doesNotMatch(line, /\p{Cc}|(?:long ){15}/u);
      }
    });
  }

  it('shows a record whole, with its value, wherever a key can stand', () => {
    const cell = { key: 'Point(x=13, y=27)', value: '5' };
    const all = [
      parts.bucketsPart([{ cells: [cell] }]),
      parts.arrayPart(1, () => cell),
      parts.heapPart(1, () => ({ cells: [cell] })),
      parts.gridPart(1, 1, () => cell),
      parts.networkPart([cell], [], true),
    ];
    all.forEach((part) => assert.deepEqual(wordsIn(part).slice(-2), [cell.key, ': 5'], part.kind));
  });

  it('cuts the type of a record before its fields', () => {
    assert.equal(recordLabel('GeographicPoint(x=1, y=2)', 14), 'Geo…(x=1, y=2)');
  });

  it('tells colours and faults in words too', () => {
    const part = samples['a red-black tree'];
    assert.deepEqual(wordsIn(part).slice(0, 4), ['B', '0', 'R', '1']);
    assert.ok(wordsIn(part).includes('!R'));
    const svg = toSvg(slideOf(viewOf(part), drawPart(viewOf(part), NARROW)));
    assert.match(svg, />Broken at “!”: It is smaller than its parent\.</);
    assert.match(svg, /rect\.fault \{/);
  });

  it('puts a named arrow over its cell, and knows it again when it has moved', () => {
    const listWith = (pointed) =>
      parts.listPart(range(3, (key) => ({ key, pointers: key === pointed ? ['curr'] : [] })));
    const [one, arrow] = ['1', 'curr ↓'].map((wanted) =>
      textsIn(listWith(1)).find(({ content }) => content === wanted),
    );
    assert.ok(arrow.bottom < one.top && arrow.left < one.right && one.left < arrow.right);
    const [before, after] = [1, 2].map((pointed) =>
      keySpots(drawPart(viewOf(listWith(pointed)), NARROW)).find(({ pointers }) => pointers),
    );
    assert.equal(before.id, after.id);
    assert.ok(before.x < after.x);
  });

  it('lines up the columns of a grid', () => {
    const part = parts.gridPart(2, 30, (row, column) => ({ key: `${'w'.repeat(row)}k${column}` }));
    const leftOf = (key) => textsIn(part).find(({ content }) => content === key).left;
    range(30).forEach((column) => assert.equal(leftOf(`k${column}`), leftOf(`wk${column}`)));
  });

  it('leads no arrow through a box, whatever refers to what', () => {
    for (const seed of range(40)) {
      const random = new Random(seed);
      const objects = range(14, () => ({ text: 'w'.repeat(random.below(20)) }));
      for (const object of objects) {
        range(1 + random.below(4)).forEach(
          (field) => (object[`f${field}`] = objects[random.below(14)]),
        );
      }
      const { boxes } = viewOf(parts.objectsPart(objects[0]));
      const shown = new Set(boxes.map(({ object }) => object));
      const layout = new ObjectLayout(boxes.map((box) => measureBox(box, shown)));
      const points = routesOf(layout)
        .flat()
        .flatMap((curve) => range(21, (step) => pointOn(curve, step / 20)));
      for (const { x, y, width, height } of layout.boxes.values()) {
        const isInside = (point) =>
          point.x > x + 1 && point.x < x + width - 1 && point.y > y && point.y < y + height;
        assert.ok(!points.some(isInside), `seed ${seed}`);
      }
    }
  });
});

describe('a variable as text', () => {
  it('has a list’s links, values and pointers', () => {
    const cells = [
      { key: 'a', value: '1' },
      { key: 'b', value: '', pointers: ['p', 'q'] },
    ];
    assert.deepEqual(linesOf(parts.listPart(cells, { linkedBack: true })), [
      '  a: 1 ⇄ b: ⟨empty⟩ ⟨← p, q⟩',
    ]);
  });

  it('has a graph’s edges at both ends', () => {
    const vertices = [{ key: 'a' }, { key: 'b' }, { key: 'c' }];
    const part = parts.networkPart(
      vertices,
      [
        [0, 1, '7'],
        [1, 1],
      ],
      false,
    );
    assert.deepEqual(linesOf(part), ['  a  – b (7)', '  b  – a (7), b', '  c']);
  });

  it('has a skip list’s levels', () => {
    const cellAt = (row, column) => (row === 0 && column === 1 ? undefined : { key: 5 + column });
    assert.deepEqual(linesOf(parts.gridPart(2, 3, cellAt, { linked: true })), [
      '     0  1    2',
      '  0  5       → 7',
      '  1  5  → 6  → 7',
    ]);
  });

  it('numbers the boxes that references lead to', () => {
    const root = { next: { next: null } };
    root.next.next = root;
    assert.deepEqual(linesOf(parts.objectsPart(root)), [
      '  #1 Object ⟨← root⟩',
      '    next  → #2 Object(…)',
      '  #2 Object',
      '    next  → #1 Object(…)',
    ]);
  });
});
