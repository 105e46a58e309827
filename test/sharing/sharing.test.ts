// DOT is read back by Graphviz, and CSV by a CSV parser.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { parse } from 'csv-parse/sync';
import { toDot } from '../../src/sharing/dot';
import { placementsCsv } from '../../src/sharing/placements';
import { catalog } from '../../src/structures';
import { inspect } from '../support/inspect';
import { sampleFor } from '../support/variants';

const AWKWARD = ['a"b', 'back\\', '\\N', '&amp;', '<b>x</b>', '"]; evil -> x ["', 'ünï'];

function drawnByGraphviz(dot) {
  const { objects = [], edges = [] } = JSON.parse(
    execFileSync('dot', ['-Tjson'], { input: dot, encoding: 'utf8' }),
  );
  const texts = [...objects, ...edges].flatMap(({ _ldraw_ = [] }) =>
    _ldraw_.flatMap(({ text }) => text ?? []),
  );
  return { objects, edges, texts };
}

const rowsOf = (inspection, part) =>
  parse(placementsCsv(inspection.layout, part), { bom: true, columns: true });

describe('DOT', () => {
  for (const structure of ['treap', 'cuckoo', 'cuckoo-dary']) {
    it(`shows the keys of ${structure} as typed`, async () => {
      const { texts } = drawnByGraphviz(toDot((await inspect(AWKWARD, structure)).layout));
      AWKWARD.forEach((key) => assert.ok(texts.includes(key), `${key} is in ${texts}`));
    });
  }

  it('keeps a tree’s shape, with a lone child on its own side', async () => {
    const { objects } = drawnByGraphviz(toDot((await inspect([2, 1, 3, 4], 'avl-tree')).layout));
    const placeOf = (key) =>
      objects
        .find(({ label }) => label.startsWith(`${key}\\n`))
        .pos.split(',')
        .map(Number);
    const [one, two, three, four] = [1, 2, 3, 4].map(placeOf);
    assert.ok(one[0] < two[0] && two[0] < three[0] && three[0] < four[0]);
    assert.ok(two[1] > one[1] && one[1] === three[1] && three[1] > four[1]);
  });

  it('is refused where there is no graph or tree', async () => {
    const { layout } = await inspect([1], 'chaining');
    assert.throws(() => toDot(layout), /no graph and no tree/);
  });
});

describe('placements', () => {
  it('give each key its bucket', async () => {
    const rows = rowsOf(
      await inspect([-3, 22, 33, 5], 'chaining', { hash: 'division', cells: 11 }),
    );
    assert.deepEqual(
      rows.map(({ key, bucket, position }) => [key, bucket, position].join()),
      ['22,0,0', '33,0,1', '5,5,0', '-3,8,0'],
    );
  });

  it('hold nothing that a spreadsheet would run or round', async () => {
    const formulas = ['=1+1', '+x', '-2+3', '@SUM(A1)', "'quoted", '＝1'];
    const keys = rowsOf(await inspect([...formulas, 'a,"b"'], 'sorted-array')).map(
      ({ key }) => key,
    );
    assert.deepEqual(keys.toSorted(), [...formulas.map((key) => `'${key}`), 'a,"b"'].sort());
    assert.equal(rowsOf(await inspect([2n ** 63n], 'treap'))[0].key, "'9223372036854775808");
  });

  for (const entry of catalog.filter(({ operations }) => operations.includes('has'))) {
    it(`of ${entry.id} list every key once`, async () => {
      const keys = sampleFor(entry, 300)
        .map(String)
        .slice(0, entry.id === 'packed-set' ? 20 : 300);
      const listed = rowsOf(await inspect(keys, entry.id)).map(({ key }) => key);
      assert.deepEqual(listed.toSorted(), keys.toSorted());
    });
  }
});
