// A map of the bits. A tile is a word, or a field if there is only one long word.
import { KEY_CHARACTER_WIDTH } from '../../drawing/key-label';
import { drawWords } from '../../drawing/parts/words';
import { visitsTo, wordViews } from '../../inspection/windows/words-window';
import type { Box, Picture } from '../../protocol/pictures';
import type { Focus } from '../../protocol/views';
import type { Word, WordsPart } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';
import { spread } from '../atlas';
import type { TileSource } from './tile-source';

const SAMPLED_WORDS = 48;
const WIDEST_TILE = 420;
/** For the label, the frames of the fields, and captions that are wider than their bits. */
const ROOM_BESIDE_BITS = 110;
const ROOM_FOR_A_FIELD = 8;
const GAP = 8;
const BITS_IN_A_SKETCHED_LINE = 32;

function bitsOf({ fields }: Word): string {
  return fields.map(({ bits }) => bits).join('');
}

export function wordTiles(part: WordsPart): TileSource {
  const fields = part.length === 1 ? part.wordAt(0).fields : undefined;
  const length = fields?.length ?? part.length;
  const wordAt = (item: number): Word =>
    fields ? { label: `${item}`, fields: [fields[item]] } : part.wordAt(item);
  const itemAt = (place: Place): number | undefined => {
    const [visit] = visitsTo(part, [place]);
    return fields ? visit?.cell : visit?.index;
  };
  const draw = (word: Word, width: number, focus?: Focus): Picture =>
    drawWords(
      { ...part, start: 0, words: wordViews([word]) },
      width,
      focus && { ...focus, words: [] },
    );

  const sample = spread(length, SAMPLED_WORDS).map(wordAt);
  const widthOf = (word: Word): number =>
    bitsOf(word).length * KEY_CHARACTER_WIDTH + word.fields.length * ROOM_FOR_A_FIELD;
  const width = Math.min(WIDEST_TILE, ROOM_BESIDE_BITS + Math.max(...sample.map(widthOf)));
  const height = Math.max(...sample.map((word) => draw(word, width).height));

  function sketchOf(item: number): Box[] {
    const bits = bitsOf(wordAt(item));
    const inALine = Math.min(bits.length, BITS_IN_A_SKETCHED_LINE * Math.ceil(bits.length / 256));
    const size = { width: width / inALine, height: height / Math.ceil(bits.length / inALine) };
    const lines = bits.match(new RegExp(`.{1,${inALine}}`, 'g')) ?? [];
    return lines.flatMap((line, row) =>
      Array.from(line.matchAll(/1+/g), ({ 0: ones, index }) => ({
        ...size,
        x: index * size.width,
        y: row * size.height,
        width: ones.length * size.width,
      })),
    );
  }

  return {
    length,
    unit: fields ? 'field' : part.unit,
    measure: 'set bits',
    cellsInATile: sample[0].fields.length,
    mostRead: 1 << 17,
    tile: { width: width + GAP, height: height + GAP / 2 },
    valueAt: (item) => bitsOf(wordAt(item)).replaceAll('0', '').length,
    sketchOf,
    drawTile(item: number, focus: Focus | undefined) {
      const word = wordAt(item);
      const visits = visitsTo(
        part,
        focus?.path.filter((place) => itemAt(place) === item),
      );
      const isMarked = (field: number): boolean =>
        visits.some(({ cell }) => fields !== undefined || (cell ?? field) === field);
      return draw(
        { ...word, fields: word.fields.map((field, at) => ({ ...field, isMarked: isMarked(at) })) },
        width,
        focus,
      ).shapes;
    },
    itemAt,
    markers: () => [],
  };
}
