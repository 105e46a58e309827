import assert from 'node:assert/strict';
import { decodeSource } from '../../src/keys/decode';
import { FORMAT_NAMES } from '../../src/keys/choices';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';
import { fuzzing, unlessRefused } from '../support/fuzzing';
import { fc, TRICKY } from '../support/keys';

describe('any input gives keys or a clear error', () => {
  const PIECES = [
    ...TRICKY,
    ...[
      'x = ',
      '"a"',
      "'b'",
      '1',
      '-',
      '0x',
      '1.5',
      '=>',
      '...',
      ', ',
      ': ',
      '- ',
      '\n',
      '\n',
      '[',
      ']',
      '{',
      '}',
      '(',
      ')',
    ],
    ...[
      'enum E ',
      'switch (x) ',
      'case ',
      'match x',
      'class C(Enum):\n  ',
      '#define M ',
      '#if 0',
      'vec!',
      'r#"',
      'R"(',
      '@"',
      'Map.of',
      'const ',
      '&x ',
      '? ',
      '---\n',
    ],
    ...[
      '# c',
      ' // c',
      '; ',
      ' | ',
      '\t',
      '  ',
      'a = ',
      '[s]\n',
      '3\n',
      '/S',
      '* ',
      '|-|-|\n',
      '`',
    ],
    ...['<c>', '</c>', '<c n="v"/>', '<tr><td>', '<!--', '&amp;', '<![CDATA[', ']]>'],
    ...[
      '"a b,c"',
      '.split(',
      ' + ',
      '%w[',
      'qw(',
      'x=(',
      'K(a, ',
      'K(b)\n',
      '.Case(',
      '#[',
      '*b"a"',
    ],
    ...['if (', ' == ', 'strcmp(s, ', 'when ', ' in ', 'class C(B):\n  A = ', '#define A 1\n'],
  ];
  const soup = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 30, size: 'max' });
  const spans = fc.array(fc.tuple(fc.nat(80), fc.nat(40)), { maxLength: 2 });
  const sometimes = (...values) => fc.constantFrom(undefined, undefined, undefined, ...values);
  const choices = fc.record({
    column: sometimes('2', 'a'),
    delimiter: sometimes(undefined, undefined, 'space', ','),
    comment: sometimes(undefined, undefined, 'none', '#'),
    pattern: sometimes(undefined, undefined, undefined, '(?<=(..))(.)'),
  });
  const name = sometimes('k.rb', 'k.pl', 'k.sh', 'k.lua', 'k.cmake', 'k.mk', 'k.def');

  async function assertKeysOrRefusal(readList) {
    const list = await unlessRefused(readList);
    let end = 0;
    for (const span of list?.keys.map((key) => list.spanOf(key)) ?? []) {
      assert.ok(span.start >= end && span.end >= span.start && span.end <= list.source.text.length);
      end = span.end;
    }
    for (const { start, end, readings } of list?.doubts ?? []) {
      assert.ok(start >= 0 && end >= start && end <= list.source.text.length);
      assert.ok(readings.every(({ firstKeys }) => firstKeys.length > 0));
    }
    [0, end, list?.source.text.length].forEach((offset) => list?.literalAt(offset));
  }

  for (const format of [undefined, ...FORMAT_NAMES]) {
    it(`read as ${format ?? 'detected'}`, async () => {
      const property = fc.asyncProperty(
        soup,
        spans,
        choices,
        name,
        (content, places, wanted, file = 'k') => {
          const clamp = (offset) => Math.min(offset, content.length);
          const selection = places.map(([start, length]) => ({
            start: clamp(start),
            end: clamp(start + length),
          }));
          return assertKeysOrRefusal(() =>
            readKeys(new Source(content, file), selection, { format, ...wanted }),
          );
        },
      );
      await fc.assert(property, fuzzing(400, 20_000));
    });
  }

  it('from random bytes', async () => {
    await fc.assert(
      fc.asyncProperty(fc.uint8Array(), (bytes) =>
        assertKeysOrRefusal(() => readKeys(decodeSource(bytes, 'k'))),
      ),
      fuzzing(1000, 50_000),
    );
  });
});
