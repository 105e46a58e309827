// A buckets part, cut down to one page and a summary of the rest.
import type { BucketsView, BucketView, Focus, Occupancy } from '../../protocol/views';
import { capitalize, pluralOf } from '../../wording/wording';
import type { BucketsPart, Cell } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';
import { cellView, isMarked } from './cell-view';
import { listRowOf, type ListRow } from './list-row';
import { pageAround, WHOLE, type WindowRequest } from './paging';
import { Tally } from './tally';

const LARGEST_PAGE = 128;
const SMALLEST_PAGE = 16;
/** More would take long to draw, and to scroll through. */
const KEYS_IN_A_PAGE = 320;
const CELLS_PER_BUCKET = 64;
const MOST_MEASURED_IN_A_STEP = 4096;

const occupancies = new WeakMap<BucketsPart, Occupancy>();

type Page = Pick<BucketsView, 'start' | 'paging' | 'buckets' | 'isList'>;

export function bucketsWindow(part: BucketsPart, request: WindowRequest): BucketsView {
  const { title, unit, caption, length, columns, linked = false, linkedBack } = part;
  const occupancy =
    request.trail && length > MOST_MEASURED_IN_A_STEP ? undefined : occupancyOf(part);
  const list = listRowOf(part);
  const page = list
    ? pageOfList(part, list, request)
    : pageOfBuckets(part, occupancy?.firstUsed ?? 0, request);
  return {
    kind: 'buckets',
    title,
    unit,
    caption,
    length,
    linked,
    linkedBack,
    columns,
    ...page,
    occupancy,
  };
}

function pageOfBuckets(part: BucketsPart, firstUsed: number, request: WindowRequest): Page {
  const focused = request.focus?.path.findLast((place) => place.unit === part.unit);
  const { start, end, paging } = pageAround(
    request.start ?? focused?.index ?? firstUsed,
    part.length,
    request.isWhole ? WHOLE : pageSizeOf(part),
  );
  const buckets = Array.from({ length: end - start }, (_, offset) =>
    bucketView(part, start + offset, request),
  );
  return { start, paging, buckets };
}

function pageOfList(part: BucketsPart, list: ListRow, request: WindowRequest): Page {
  const buckets = Array.from({ length: part.length }, (_, index) =>
    bucketView(part, index, request, index === list.index ? request.start : undefined),
  );
  const { cellsBefore } = buckets[list.index];
  const { start, paging } = pageAround(cellsBefore, list.cells.length, cellsInARow(request));
  return { start, paging, buckets, isList: true };
}

function cellsInARow({ isWhole }: WindowRequest): number {
  return isWhole ? WHOLE : CELLS_PER_BUCKET;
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

/** The key in focus, or else the cell that is, or else the first with a pointer or a fault. */
function cellOfInterest(cells: Cell[], row: Place, focus: Focus | undefined): number {
  if (focus?.key !== undefined) {
    return cells.findIndex(({ key }) => key !== undefined && String(key) === focus.key);
  }
  const place = focus?.path.findLast(({ unit, index }) => unit === row.unit && index === row.index);
  return place?.cell ?? cells.findIndex(isMarked);
}

function bucketView(
  part: BucketsPart,
  index: number,
  request: WindowRequest,
  wantedCell?: number,
): BucketView {
  const { cells, ...bucket } = part.bucketAt(index);
  const wanted = wantedCell ?? cellOfInterest(cells, { unit: part.unit, index }, request.focus);
  const first = pageAround(wanted, cells.length, cellsInARow(request)).start;
  const shown = cells.slice(first, first + cellsInARow(request));
  return {
    ...bucket,
    index,
    cells: shown.map(cellView),
    cellsBefore: first,
    cellsAfter: cells.length - first - shown.length,
  };
}

export function occupancyOf(part: BucketsPart): Occupancy {
  const occupancy = occupancies.get(part) ?? measureOccupancy(part);
  occupancies.set(part, occupancy);
  return occupancy;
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
