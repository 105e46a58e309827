// A picture of each structure, with a few keys.
import { drawToFit } from '../../src/drawing/fitting';
import { slideOf } from '../../src/drawing/sheet';
import { toSvg } from '../../src/drawing/svg';
import { Inspection } from '../../src/inspection/inspection';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';
import { catalog, type CatalogEntry } from '../../src/structures';
import { byFamily } from './catalog';

const FRAME = { width: 720, height: 560 };
const USUAL_KEYS = '10, 22, 31, 4, 15, 28, 17, 8, 19, 3';
const WIDE_KEYS = '3, 40, 77, 200, 310, 315, 600, 900, 905, 1000';
const OTHER_KEYS: Record<string, string> = {
  'van-emde-boas': WIDE_KEYS,
  'packed-b-tree': WIDE_KEYS,
  'y-fast-trie': Array.from({ length: 30 }, (_, index) => 2 * index + (index % 3)).join(),
  'cuckoo-strings': 'if, else, while, for, do, break, case, return, goto, switch',
  trie: 'car, cart, care, cat, do, dog, dot',
  'cyclic-table': '0, 1, 2, 3, 4, 5, 7, 8, 9, 10',
  'union-find': '1, 2, 3, 4, 2, 4, 5, 6, 7, 8, 6, 8, 4, 8, 9, 10',
};
/** The part that tells most of a structure, if not its first. */
const TELLING_PARTS: Record<string, string> = {
  cuckoo: 'Cuckoo graph',
  'cuckoo-dary': 'Cuckoo graph',
  'array-stack': 'Account',
};

async function exhibitOf({ id }: CatalogEntry): Promise<{ caption: string; svg: string }> {
  const list = await readKeys(new Source(OTHER_KEYS[id] ?? USUAL_KEYS, 'keys.txt'));
  const view = new Inspection(list, { structure: id, options: {}, history: [] }).view({
    part: TELLING_PARTS[id],
    canZoom: true,
  });
  return { caption: view.caption, svg: toSvg(slideOf(view, drawToFit(view, FRAME))) };
}

/** The text of the page, and the pictures by their paths under docs/. */
export async function gallery(): Promise<{ text: string; pictures: [string, string][] }> {
  const exhibits = await Promise.all(catalog.map(exhibitOf));
  const pathOf = ({ id }: CatalogEntry): string => `gallery/${id}.svg`;
  return {
    text: byFamily((entry) => {
      const { caption } = exhibits[catalog.indexOf(entry)];
      return `### ${entry.title}\n\n${caption}\n\n![${entry.title}](${pathOf(entry)})`;
    }),
    pictures: catalog.map((entry, position) => [pathOf(entry), exhibits[position].svg]),
  };
}
