import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { drawToFit, scaleToFit } from '../../src/drawing/fitting';
import { keySpots } from '../../src/drawing/key-spots';
import { slideOf } from '../../src/drawing/sheet';
import { toSvg } from '../../src/drawing/svg';
import { Player } from '../../src/inspection/stepping/player';
import { landmarksOf } from '../../src/inspection/windows/landmarks';
import { TreeIndex } from '../../src/inspection/windows/tree-index';
import { cameraOn, sceneOf } from '../../src/maps';
import { TreeSpans } from '../../src/maps/tree-spans';
import { focusOf } from '../../src/protocol/views';
import { catalog } from '../../src/structures';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';
import { drawnKeys, keysAt } from '../support/observe';
import { assertLegible, textsOf } from '../support/pictures';
import {
  arrayPart,
  bucketsPart,
  gridPart,
  heapPart,
  listPart,
  networkPart,
  viewOf,
} from '../support/variable-parts';
import { sampleFor } from '../support/variants';

/** Beside the editor, in a window of 1500 by 900. */
const frame = { width: 556, height: 620 };
const WHOLE = { zoom: 1, x: 0, y: 0 };
const KEYWORDS = readFileSync('examples/keywords.txt', 'utf8').trim().split('\n');

const keysIn = (picture) => keySpots(picture).map(({ id }) => id.replace(/^\d+ \w+ /, ''));
const inFrame = (picture) =>
  textsOf(picture).filter(
    ({ left, right, top, bottom }) =>
      left >= 0 && top >= 0 && right <= frame.width && bottom <= frame.height,
  );

describe('a small structure', () => {
  for (const entry of catalog) {
    it(`is whole and legible in each part of ${entry.id}`, async () => {
      const inspection = await inspect(sampleFor(entry, 24), entry.id);
      for (const part of inspection.layout) {
        const view = inspection.view({ part: part.title, canZoom: true });
        if (view.presentation === 'whole') {
          const picture = drawToFit(view, frame);
          assertLegible(picture);
          assert.equal(view.paging, undefined);
          const missing = drawnKeys(part)
            .map(String)
            .filter((key) => !keysIn(picture).includes(key));
          assert.deepEqual(missing, [], part.title);
        }
      }
    });
  }

  for (const [structure, keys, part, smallest] of [
    ['perfect-hash', KEYWORDS, undefined, 0.75],
    ['chaining', KEYWORDS, undefined, 0.75],
    ['b-tree', KEYWORDS, undefined, 1],
    ['packed-b-tree', range(40, (index) => 37 * index), undefined, 1],
    ['van-emde-boas', range(40, (index) => 37 * index), undefined, 0.75],
    ['cuckoo-window', KEYWORDS.slice(0, 10), 'Cuckoo graph', 0.75],
    ['linear-probing', KEYWORDS.slice(0, 10), undefined, 1.4],
  ]) {
    it(`shows all ${keys.length} keys of ${structure} at ${12 * smallest} px or more`, async () => {
      const view = (await inspect(keys, structure)).view({ part, canZoom: true });
      const picture = drawToFit(view, frame);
      assertLegible(picture);
      assert.ok(scaleToFit(picture, frame) >= smallest, `${scaleToFit(picture, frame)}`);
      assert.deepEqual(
        keys.filter((key) => !keysIn(picture).includes(`${key}`)),
        [],
      );
    });
  }
});

describe('a map', () => {
  for (const entry of catalog) {
    it(`leads from the whole of each part of ${entry.id} to a key`, async () => {
      const keys = sampleFor(entry, 1500);
      const inspection = await inspect(keys, entry.id);
      const focus = focusOf(inspection.explain(keys[777]));
      for (const part of inspection.layout) {
        if (inspection.view({ part: part.title, canZoom: true }).presentation !== 'map') {
          continue;
        }
        const whole = sceneOf(part, { frame, camera: WHOLE, focus });
        const looksEmpty = whole.picture.shapes.every(({ attributes: { class: style = '' } }) =>
          /shade-0|marker/.test(style),
        );
        assert.ok(!looksEmpty, part.title);
        const camera = cameraOn(part, { frame, ...focus });
        const cameras = [1.7, 6, 40, whole.mostZoom].map((zoom) => ({
          zoom,
          x: -300 * (zoom - 1),
          y: -200 * (zoom - 1),
        }));
        for (const other of cameras.filter(({ zoom }) => zoom <= whole.mostZoom)) {
          const text = JSON.stringify(sceneOf(part, { frame, camera: other, focus }));
          assert.doesNotMatch(text, /NaN|undefined|Infinity/, part.title);
          assert.ok(text.length < 500_000, `${part.title} sends ${text.length} characters`);
        }
        // A cyclic table answers from a cell that holds another key.
        const isRead = (place) =>
          place.unit === part.unit &&
          (part.kind === 'graph' || keysAt(part, place).includes(keys[777]));
        if (part === inspection.layout[0] && focus.path.some(isRead)) {
          const near = sceneOf(part, { frame, camera, focus });
          assert.ok(near.hasDetail && keysIn(near.picture).includes(focus.key), part.title);
        }
      }
    }).timeout(20_000);
  }

  it('marks the fullest bucket, and goes there', async () => {
    const keys = [...range(2000), ...range(30, (index) => 2003 * (index + 1) + 1500)];
    const [part] = (await inspect(keys, 'chaining', { hash: 'division', cells: 2003 })).layout;
    const { shapes } = sceneOf(part, { frame, camera: WHOLE }).picture;
    const markers = shapes.filter(({ action }) => action);
    assert.deepEqual(
      markers.map(({ action }) => action.place.index),
      [1500],
    );
    assert.deepEqual(
      textsOf({ shapes: markers }).map(({ content }) => content),
      ['31 keys'],
    );
    const camera = cameraOn(part, { frame, path: [markers[0].action.place] });
    const seen = inFrame(sceneOf(part, { frame, camera }).picture).map(({ content }) => content);
    assert.ok(
      seen.some((content) => /^\d+ more$/.test(content)) && seen.includes('1500'),
      `${seen}`,
    );
  });

  it('cuts a long key, so that the count of its neighbours stays in its tile', () => {
    const cellsOf = (index) =>
      index === 700
        ? range(3, (cell) => ({ key: `a key that is far too long ${cell}` }))
        : [{ key: `${index}` }];
    const part = bucketsPart(range(3000, (index) => ({ cells: cellsOf(index) })));
    const camera = cameraOn(part, { frame, path: [{ unit: 'bucket', index: 700 }] });
    const texts = inFrame(sceneOf(part, { frame, camera }).picture);
    const [number, count] = ['700', '2 more'].map((text) =>
      texts.find(({ content }) => content === text),
    );
    assert.ok(Math.abs(number.bottom - count.bottom) < 2);
  });

  it('shades only the stretch of a table that has keys', async () => {
    const [part] = (await inspect(range(5000), 'chaining', { hash: 'division', cells: 20_000 }))
      .layout;
    const paths = sceneOf(part, { frame, camera: WHOLE }).picture.shapes.filter(
      ({ tag }) => tag === 'path',
    );
    const topsOf = ({ attributes }) =>
      Array.from(attributes.d.matchAll(/M\S+ ([\d.]+)/g), ([, y]) => Number(y));
    const shaded = paths.filter(({ attributes }) => attributes.class !== 'shade-0').flatMap(topsOf);
    assert.ok(Math.abs(Math.max(...shaded) / frame.height - 1 / 4) < 0.04);
  });

  for (const structure of ['treap', 'b-tree', 'ab-tree']) {
    it(`lays the members of a ${structure} out in order, and overlaps no label`, async () => {
      const inspection = await inspect(
        range(3000, (index) => (index * 7919) % 3001),
        structure,
      );
      const [part] = inspection.layout;
      const spans = new TreeSpans(TreeIndex.of(part));
      const members = spans.index.nodes
        .map((node, rank) => ({ cells: part.nodeAt(node).cells, slot: spans.slots[rank] }))
        .sort((first, second) => first.slot - second.slot)
        .flatMap(({ cells }) => cells.filter(({ isGuide }) => !isGuide).map(({ key }) => key));
      assert.deepEqual(members, [...inspection.structure.keys()]);
      for (const zoom of [1, 3, 20, 100]) {
        const { picture } = sceneOf(part, { frame, camera: { zoom, x: -250 * (zoom - 1), y: 0 } });
        assertLegible(picture);
      }
    });
  }

  it('counts the components of a graph by size, as a search does', async () => {
    const part = (
      await inspect(
        range(3000, (index) => `k${index}`),
        'cuckoo',
      )
    ).layout[1];
    const roots = range(part.vertexCount);
    const rootOf = (vertex) => (roots[vertex] === vertex ? vertex : rootOf(roots[vertex]));
    range(part.edgeCount, (edge) => part.endsOf(edge)).forEach(
      ([from, to]) => (roots[rootOf(from)] = rootOf(to)),
    );
    const sizes = new Map();
    range(part.edgeCount, (edge) => rootOf(part.endsOf(edge)[0])).forEach((root) =>
      sizes.set(root, (sizes.get(root) ?? 0) + 1),
    );
    const lone = [...sizes.values()].filter((size) => size === 1).length;
    const labels = textsOf(sceneOf(part, { frame, camera: WHOLE }).picture).map(
      ({ content }) => content,
    );
    assert.ok(labels.includes(`${lone} × 1 key`), `${labels}`);
  });

  it('zooms the charts of a cost to the last operations', async () => {
    const part = (await inspect(range(200), 'array-stack')).layout.find(
      ({ kind }) => kind === 'cost',
    );
    const { picture } = sceneOf(part, { frame, camera: { zoom: 10, x: -9 * frame.width, y: 0 } });
    const labels = textsOf(picture).map(({ content }) => content);
    assert.deepEqual(labels.slice(-2), ['180', '200 operations']);
  });

  it('is exported with its keys as text', async () => {
    const inspection = await inspect([...range(2000, (index) => `k${index}`), '<b>'], 'chaining');
    const [focus, [part]] = [focusOf(inspection.explain('<b>')), inspection.layout];
    const { picture } = sceneOf(part, {
      frame,
      camera: cameraOn(part, { frame, ...focus }),
      focus,
    });
    assert.match(toSvg(slideOf(inspection.view({}), picture)), />&lt;b&gt;</);
  });
});

describe('the map of a variable', () => {
  const cellAt = (index) => ({
    key: `v${index}`,
    pointers: index === 2345 ? ['cursor'] : undefined,
  });
  const path = {
    kind: 'tree',
    title: 'Tree',
    unit: 'node',
    caption: '',
    roots: [0],
    nodeAt: (node) => ({
      cells: [cellAt(node)],
      children: [undefined, node < 49_999 ? node + 1 : undefined],
    }),
  };

  for (const [title, part] of Object.entries({
    array: arrayPart(5000, cellAt),
    list: listPart(range(5000, cellAt)),
    table: bucketsPart(range(5000, (index) => ({ cells: [cellAt(index)] }))),
    matrix: gridPart(70, 70, (row, column) => cellAt(70 * row + column)),
    network: networkPart(
      range(5000, cellAt),
      range(4999, (index) => [index, index + 1]),
      true,
    ),
    heap: heapPart(5000, (node) => ({ cells: [cellAt(node)] })),
    'tree that is a path': path,
  })) {
    it(`marks a pointer into a ${title}, and shows it at its key`, () => {
      const landmarks = landmarksOf(part);
      assert.equal(viewOf(part, { canZoom: true }).presentation, 'map');
      const whole = sceneOf(part, { frame, camera: WHOLE }, landmarks);
      const marker = whole.picture.shapes.find(
        ({ attributes }) => attributes.class === 'marker is-focus',
      );
      assert.ok(JSON.stringify(whole).length < 500_000);
      const camera = cameraOn(part, { frame, path: [marker.action.place] }, landmarks);
      const near = inFrame(sceneOf(part, { frame, camera }, landmarks).picture).map(
        ({ content }) => content,
      );
      assert.ok(
        near.includes('v2345') && near.some((content) => /^cursor [↓←]$/.test(content)),
        `${near}`,
      );
    });
  }
});

describe('a step through a large tree', () => {
  it('shows each place that it tells of, and claims no count that it has not made', async () => {
    const inspection = await inspect(
      range(5000, (index) => 2 * index),
      'avl-tree',
    );
    const { after, operation } = inspection.operate({ name: 'insert', key: '7001' });
    const player = new Player(inspection);
    const frameAt = (step) =>
      player.frameAt({ run: { after, operations: [operation] }, step, canZoom: true });
    const frames = range(frameAt(0).stepCount, frameAt);
    const nodesOf = (node) => (node ? [node, ...node.children.flatMap(nodesOf)] : []);
    for (const { view, focus } of frames) {
      const nodes = view.roots.flatMap(nodesOf);
      assert.ok(focus.path.every(({ index }) => nodes.some(({ id }) => id === index)));
      assert.ok(
        nodes.every(({ foldedKeys }) => foldedKeys === undefined) && view.facts.length === 0,
      );
    }
    assert.ok(frames.slice(1, -1).every(({ listing }) => listing.lines[listing.current]));
  });
});
