import assert from 'node:assert/strict';
import { drawPart } from '../../src/drawing/draw-part';
import { keyLabel } from '../../src/drawing/key-label';
import { toSvg } from '../../src/drawing/svg';
import { focusOf } from '../../src/protocol/views';
import { catalog } from '../../src/structures';
import { catalogEntry } from '../../src/structures/catalog';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';
import { assertLegible, textsOf } from '../support/pictures';
import { takes } from '../support/variants';

describe('a key’s label', () => {
  it('hides nothing', () => {
    const cases = {
      '': '⟨empty⟩',
      ' a b  c ': '␣a b␣␣c␣',
      'a\tb\n': 'a⇥b↵',
      '\0': '␀',
      'a\u202eb': 'a⟨U+202E⟩b',
      '<b>': '<b>',
    };
    Object.entries(cases).forEach(([key, label]) => assert.equal(keyLabel(key, 30), label));
  });

  it('is cut by columns, of which a wide character takes two', () => {
    assert.equal(keyLabel('abcdefgh', 5), 'abcd…');
    assert.equal(keyLabel('名前名前', 5), '名前…');
  });
});

describe('pictures', () => {
  const lists = {
    'ten integers': range(10, (index) => 37 * index + 3),
    'an interval': range(40),
    'a thousand integers': range(1000, (index) => 7919 * index),
    'words of all lengths': range(150, (index) => `${index}${'w名'.repeat(index % 23)}`),
  };

  const subjects = [
    ...catalog.map((entry) => [entry.id, entry, {}]),
    ['the smallest perfect hash', catalogEntry('perfect-hash'), { smallest: true }],
  ];
  for (const [name, entry, options] of subjects) {
    it(`of ${name} have no text that overlaps or is cut off`, async () => {
      for (const keys of Object.values(lists)) {
        if (!takes(entry, keys)) {
          continue;
        }
        const inspection = await inspect(keys, entry.id, options);
        const focus = focusOf(inspection.explain(keys[3]));
        for (const { title } of inspection.layout) {
          [410, 1000].forEach((width) =>
            assertLegible(drawPart(inspection.view({ part: title, focus }), width, focus)),
          );
        }
      }
    });
  }

  it('show every key of a small perfect hash, with its slot', async () => {
    const keys = range(100, (index) => `k${index}`);
    const inspection = await inspect(keys);
    const texts = textsOf(drawPart(inspection.view({}), 410)).map(({ content }) => content);
    keys.forEach((key) =>
      assert.equal(texts[texts.indexOf(key) - 1], `→${inspection.structure.index(key)}`),
    );
  });

  it('keep keys as text in an SVG file', async () => {
    const inspection = await inspect(['<script>x</script>', 'a&b', 'nul\0', '\uffff']);
    const svg = toSvg(drawPart(inspection.view({}), 600));
    assert.match(svg, /&lt;script&gt;x&lt;\/script&gt;/);
    assert.match(svg, /a&amp;b/);
    assert.doesNotMatch(svg, /<script|\0|\uffff/);
  });
});
