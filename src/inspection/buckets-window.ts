// A buckets part, cut down to one page and a summary of the rest.
import type { BucketsView, BucketView, Focus, Occupancy, ViewRequest } from '../protocol/views';
import type { BucketsPart, Cell } from '../structures/core/layout';

const PAGE_SIZE = 128;
const CELLS_PER_BUCKET = 64;
const HISTOGRAM_BARS = 9;
const OVERVIEW_BARS = 128;

const occupancies = new WeakMap<BucketsPart, Occupancy>();

export function bucketsWindow(part: BucketsPart, request: ViewRequest): BucketsView {
  const { title, unit, caption, length } = part;
  const focused = request.focus?.path.findLast((place) => place.unit === unit);
  const wanted = Math.max(0, Math.min(request.start ?? focused?.index ?? 0, length - 1));
  const start = wanted - (wanted % PAGE_SIZE);
  const buckets = Array.from({ length: Math.min(PAGE_SIZE, length - start) }, (_, offset) =>
    bucketView(part, start + offset, request.focus),
  );
  const occupancy = occupancies.get(part) ?? measureOccupancy(part);
  occupancies.set(part, occupancy);
  const linked = part.linked ?? false;
  return {
    kind: 'buckets',
    title,
    unit,
    caption,
    length,
    linked,
    start,
    pageSize: PAGE_SIZE,
    buckets,
    occupancy,
  };
}

function bucketView(part: BucketsPart, index: number, focus: Focus | undefined): BucketView {
  const { label, cells } = part.bucketAt(index);
  const focusedCell = cells.findIndex(({ key }) => key !== undefined && String(key) === focus?.key);
  const first = focusedCell < CELLS_PER_BUCKET ? 0 : focusedCell - (focusedCell % CELLS_PER_BUCKET);
  const shown = cells.slice(first, first + CELLS_PER_BUCKET);
  return {
    index,
    label,
    cells: shown.map((cell: Cell) => ({ ...cell, key: cell.key?.toString() })),
    cellsBefore: first,
    cellsAfter: cells.length - first - shown.length,
  };
}

function measureOccupancy(part: BucketsPart): Occupancy {
  const histogram = new Array<number>(HISTOGRAM_BARS).fill(0);
  const stretches = Math.min(OVERVIEW_BARS, part.length);
  const keysInStretch = new Array<number>(stretches).fill(0);
  const bucketsInStretch = new Array<number>(stretches).fill(0);
  const fullest = { index: 0, keyCount: 0 };
  for (let index = 0; index < part.length; index++) {
    const keyCount = part.keyCountAt(index);
    const stretch = Math.floor((index * stretches) / part.length);
    histogram[Math.min(keyCount, HISTOGRAM_BARS - 1)]++;
    keysInStretch[stretch] += keyCount;
    bucketsInStretch[stretch]++;
    if (keyCount > fullest.keyCount) {
      Object.assign(fullest, { index, keyCount });
    }
  }
  return {
    histogram: histogram.slice(0, Math.max(2, fullest.keyCount + 1)),
    isLastBarOpen: fullest.keyCount >= HISTOGRAM_BARS,
    overview: keysInStretch.map((keys, stretch) => keys / bucketsInStretch[stretch]),
    fullest,
  };
}
