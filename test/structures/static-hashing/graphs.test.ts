// What chm and graph-perfect share: peeling, the graph's layout and the story of a lookup.
import assert from 'node:assert/strict';
import { build } from '../../../src/structures';
import { KeyGraph } from '../../../src/structures/static-hashing/graphs/key-graph';
import { peel } from '../../../src/structures/static-hashing/graphs/peeling';
import { fc, randomIntegers, range } from '../../support/keys';
import { eventsOf } from '../../support/observe';

/** The edges of the k-core, by its definition. */
function coreOf(edges, least) {
  const degreeOf = (vertex) => edges.filter((edge) => edge.includes(vertex)).length;
  const kept = edges.filter((edge) => edge.every((vertex) => degreeOf(vertex) >= least));
  return kept.length === edges.length ? edges : coreOf(kept, least);
}

describe('peeling', () => {
  it('finds the cores of any graph or hypergraph', () => {
    for (const arity of [2, 3]) {
      const edge = fc.uniqueArray(fc.nat(11), { minLength: arity, maxLength: arity });
      const property = fc.property(fc.array(edge, { maxLength: 30, size: 'max' }), (edges) => {
        const peeling = peel(new KeyGraph(12, arity, Int32Array.from(edges.flat())));
        for (const shell of range(peeling.deepestCore + 1, (index) => index + 1)) {
          const inCore = range(12).filter((vertex) => peeling.shellOf[vertex] >= shell);
          assert.deepEqual(new Set(inCore), new Set(coreOf(edges, shell).flat()));
        }
        assert.equal(peeling.edgesOutsideTwoCore, edges.length - coreOf(edges, 2).length);
      });
      fc.assert(property, { numRuns: 100 });
    }
  });
});

const VARIANTS = [
  ['chm', {}],
  ['chm', { arity: 3 }],
  ['graph-perfect', { graph: 'naive' }],
  ['graph-perfect', { space: 0.7 }],
  ['graph-perfect', { labelling: 'undo-one' }],
];

for (const [id, options] of VARIANTS) {
  describe(`${id} with ${JSON.stringify(options)}`, () => {
    const keys = randomIntegers(51);

    it('shows labels that add up to each key’s index, and each place in the peeling once', () => {
      const table = build(id, keys, options);
      const [graph] = table.layout();
      const ranks = range(graph.edgeCount, (edge) => {
        const { key, note } = graph.edgeAt(edge);
        const [, value, rank] = /^=(\d+) #(\d+)$/.exec(note).map(Number);
        const labels = graph.endsOf(edge).map((vertex) => Number(graph.vertexAt(vertex).label));
        assert.equal(labels.reduce((sum, label) => sum + label) % 51, value);
        assert.equal(table.index(key), value);
        return rank;
      });
      assert.deepEqual(new Set(ranks), new Set(range(51, (index) => index + 1)));
    });

    it('tells a lookup as labels, their sum and one slot', () => {
      const table = build(id, keys, options);
      const [graph] = table.layout();
      const slot = table.index(keys[7]);
      const ends = graph.endsOf(slot);
      const labels = ends.map((vertex) => graph.vertexAt(vertex).label);
      const events = eventsOf(table, () => table.has(keys[7]));
      assert.deepEqual(
        events.filter(({ kind, name }) => kind === 'probe' || name === 'sum'),
        [
          ...ends.map((index, end) => ({
            kind: 'probe',
            at: { unit: 'vertex', index },
            value: `label ${labels[end]}`,
          })),
          { kind: 'compute', name: 'sum', value: `(${labels.join(' + ')}) mod 51 = ${slot}` },
          { kind: 'probe', at: { unit: 'slot', index: slot }, key: keys[7] },
        ],
      );
      assert.equal(table.index(-5), -1);
    });

    it('reports progress that only rises', () => {
      const fractions = [];
      build(id, randomIntegers(25_000), { ...options, onProgress: (done) => fractions.push(done) });
      assert.ok(fractions.length > 1);
      fractions.forEach((done, at) => assert.ok(done >= (fractions[at - 1] ?? 0) && done <= 1));
    });
  });
}
