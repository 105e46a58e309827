import assert from 'node:assert/strict';
import { graphWindow } from '../../src/inspection/windows/graph-window';
import { Inspection } from '../../src/inspection/inspection';
import { focusOf } from '../../src/protocol/views';
import { inspect } from '../support/inspect';
import { randomIntegers } from '../support/keys';

function graphOf(ends, vertexCount) {
  const heading = { kind: 'graph', title: 'Graph', unit: 'vertex', caption: '' };
  return {
    ...heading,
    vertexCount,
    edgeCount: ends.length,
    endsOf: (edge) => ends[edge],
    edgeAt: (edge) => ({ key: edge }),
  };
}

const keysOf = (edges) =>
  edges.map(({ key }) => Number(key)).sort((first, second) => first - second);

describe('a window on a graph', () => {
  it('sets components apart, and marks cycles but not the trees on them', () => {
    const ends = [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [4, 5],
      [6, 6],
      [7, 8],
      [8, 7],
    ];
    const { components, facts } = graphWindow(graphOf(ends, 10), {});
    assert.deepEqual(
      components.map(({ edges }) => keysOf(edges)),
      [[0, 1, 2, 3], [6, 7], [4], [5]],
    );
    assert.deepEqual(
      keysOf(components.flatMap(({ edges }) => edges.filter(({ isCyclic }) => isCyclic))),
      [0, 1, 2, 5, 6, 7],
    );
    assert.match(facts.join(' '), /8 keys on 10 vertices. 4 components, 3 with cycles/);
  });

  it('shows every key once, page by page', () => {
    const part = graphOf(
      Array.from({ length: 500 }, (_, edge) => [2 * edge, 2 * edge + 1]),
      1000,
    );
    const edges = [];
    for (let start = 0; start !== undefined;) {
      const view = graphWindow(part, { start });
      edges.push(...view.components.flatMap((component) => component.edges));
      start = view.paging.next;
    }
    assert.deepEqual(
      keysOf(edges),
      Array.from({ length: 500 }, (_, edge) => edge),
    );
  });

  it('shows the neighbourhood of the chosen key in a large graph', async () => {
    const keys = randomIntegers(50_000);
    const inspection = await inspect(keys, 'cuckoo-block');
    const view = inspection.view({
      part: 'Cuckoo graph',
      focus: focusOf(inspection.explain(keys[7])),
    });
    assert.ok(view.components[0].edges.some(({ key }) => key === String(keys[7])));
    assert.ok(JSON.stringify(view).length < 20_000);
  });

  it('shows the overfull component when a cuckoo table of fixed size fails', async () => {
    const { list } = await inspect(randomIntegers(40));
    const recipe = { structure: 'cuckoo', options: { cells: 40 }, history: [] };
    assert.throws(() => new Inspection(list, recipe), /no room/);
    const inspection = new Inspection(list, recipe, { showsFullTable: true });
    const { stuckKey, warnings, size } = inspection.summarize();
    assert.match(warnings.at(-1), new RegExp(`only the first ${size} of 40 keys`));
    const story = inspection.operate({ name: 'insert', key: stuckKey });
    const [{ isOverfull, vertices, edges }] = inspection.view({
      part: 'Cuckoo graph',
      focus: focusOf(story),
    }).components;
    assert.ok(!story.succeeded && isOverfull && edges[0].isHomeless);
    assert.equal(edges.length, vertices.length + 1);
  });
});
