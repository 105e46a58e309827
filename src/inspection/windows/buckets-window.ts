// A buckets part, cut down to one page and a summary of the rest.
import type {
  BucketsView,
  BucketView,
  CellView,
  Focus,
  Occupancy,
  ViewRequest,
} from '../../protocol/views';
import { capitalize, pluralOf } from '../../protocol/wording';
import type { BucketsPart, Cell } from '../../structures/core/layout';
import { pageAround } from './paging';
import { Tally } from './tally';

const LARGEST_PAGE = 128;
const SMALLEST_PAGE = 16;
/** More would take long to draw, and to scroll through. */
const KEYS_IN_A_PAGE = 320;
const CELLS_PER_BUCKET = 64;

const occupancies = new WeakMap<BucketsPart, Occupancy>();

export function bucketsWindow(part: BucketsPart, request: ViewRequest): BucketsView {
  const { title, unit, caption, length, columns, linked = false } = part;
  const occupancy = occupancies.get(part) ?? measureOccupancy(part);
  occupancies.set(part, occupancy);
  const focused = request.focus?.path.findLast((place) => place.unit === unit);
  const { start, end, paging } = pageAround(
    request.start ?? focused?.index ?? occupancy.firstUsed,
    length,
    pageSizeOf(part),
  );
  const buckets = Array.from({ length: end - start }, (_, offset) =>
    bucketView(part, start + offset, request.focus),
  );
  return {
    kind: 'buckets',
    title,
    unit,
    caption,
    length,
    linked,
    columns,
    start,
    paging,
    buckets,
    occupancy,
  };
}

/** The first buckets stand for all, so that every page has the same size. */
function pageSizeOf(part: BucketsPart): number {
  let keys = 0;
  for (let index = 0; index < Math.min(LARGEST_PAGE, part.length); index++) {
    keys += part.keyCountAt(index);
    if (keys > KEYS_IN_A_PAGE) {
      return Math.max(SMALLEST_PAGE, 2 ** Math.floor(Math.log2(index)));
    }
  }
  return LARGEST_PAGE;
}

export function cellView(cell: Cell): CellView {
  return { ...cell, key: cell.key?.toString() };
}

function bucketView(part: BucketsPart, index: number, focus: Focus | undefined): BucketView {
  const { cells, ...bucket } = part.bucketAt(index);
  const focusedCell = cells.findIndex(({ key }) => key !== undefined && String(key) === focus?.key);
  const first = focusedCell < CELLS_PER_BUCKET ? 0 : focusedCell - (focusedCell % CELLS_PER_BUCKET);
  const shown = cells.slice(first, first + CELLS_PER_BUCKET);
  return {
    ...bucket,
    index,
    cells: shown.map(cellView),
    cellsBefore: first,
    cellsAfter: cells.length - first - shown.length,
  };
}

function measureOccupancy(part: BucketsPart): Occupancy {
  const tally = new Tally();
  let firstUsed: number | undefined;
  const fullest = { index: 0, keyCount: 0 };
  for (let index = 0; index < part.length; index++) {
    const keyCount = part.keyCountAt(index);
    tally.add(part.histogram ? part.histogram.valueAt(index) : keyCount);
    if (keyCount > fullest.keyCount) {
      firstUsed ??= index;
      Object.assign(fullest, { index, keyCount });
    }
  }
  return {
    histogram: tally.histogram(
      part.histogram?.title ?? `${capitalize(pluralOf(part.unit))} by number of keys`,
    ),
    fullest,
    firstUsed: firstUsed ?? 0,
  };
}
