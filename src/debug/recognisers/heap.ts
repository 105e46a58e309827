// An array in which no item comes before its parent.
import type { HeapValue } from '../../protocol/heap';
import { countOf } from '../../wording/wording';
import type { Cell } from '../../structures/core/layout';
import { labelOf } from '../heap/labels';
import { isBlank, isCode, isNothing, LARGEST_INT, numberOf } from '../heap/values';
import { countBroken, heapPicture } from '../pictures/heaps';
import type { Chooser } from '../recognition/chooser';
import { arraysOf, valuesBeside } from '../recognition/columns';
import { itemCell } from '../recognition/filling';
import {
  aritiesAt,
  arityIn,
  bestFit,
  saysArity,
  saysPriority,
  stretchesOf,
  type Fit,
} from '../recognition/heap-fit';
import { anyWord, wholeName } from '../recognition/names';
import { directionOf } from '../recognition/order';
import { Strength, type Proposal, type Reading } from '../recognition/recogniser';
import { itemsAt, type Site } from '../recognition/sites';

const saysHeap = anyWord('(?!cheap)[a-z]*heap|heapq|pq|pqueue|priority');
const saysHeapItself = anyWord('(?!cheap)[a-z]*heap|heapq');
const saysQueue = anyWord('queue|q|frontier|open');
/** The arrays in which a heap looks up places. */
const saysPlaces = wholeName('child|children|parents?|pos|positions?|qp|inverse');
const FRONT_LENGTH = 1024;
/** Of the orders of six items, one in 18 is a heap. */
const TELLING_LENGTH = 6;
/** With a larger share of broken places, it is ordered by something else. */
const MOST_BROKEN = 1 / 3;
/** An item that is sinking may be out of order with both of its children. */
const MOST_BROKEN_BY_A_STEP = 2;
const TELLING_SORTED_LENGTH = 5;
const UNKNOWN_ORDER = 'Its order is not that of any one field, so no broken place can be marked.';

/** The fit if it can be believed, and else the same cells with no order. */
function believed(site: Site, items: HeapValue[], fit: Fit | undefined): Fit {
  const { layout } = site.heap.detailsOf(site.value);
  const { first, end } = fit ?? stretchesOf(site, items)[0];
  let tolerated = Math.max(1, MOST_BROKEN * (end - first));
  if (layout?.kind === 'heap') {
    tolerated = layout.order ? Infinity : 0;
  }
  // One item fits every order.
  const showsOrder = end - first > 1 || (layout?.kind === 'heap' && layout.order !== undefined);
  return fit && showsOrder && fit.broken <= tolerated
    ? fit
    : { first, end, arity: 2, priorities: [], broken: 0 };
}

function describe(site: Site, { order, by, arity }: Fit, isReal: boolean): string {
  const name = `${order ? `${order}-` : ''}heap${by ? ` by ${by}` : ''}`;
  const article = site.isCalled(saysHeap) ? 'a' : 'an array in the order of a';
  return isReal
    ? name
    : `${article} ${name}${arity === 2 ? '' : ` with ${arity} children to a node`}`;
}

function isExtreme(item: HeapValue): boolean {
  return Math.abs(numberOf(item) ?? 0) >= LARGEST_INT;
}

/** The cells may fit from cell 0 and from cell 1 alike, where the one past the end was left behind. */
function otherStartOf(site: Site, items: HeapValue[], fit: Fit): Fit | undefined {
  const stretches = stretchesOf(site, items).filter(
    ({ first, end }) => first !== fit.first && !isBlank(items[end - 1]),
  );
  const other = stretches.length > 0 ? bestFit(site, items, false, stretches) : undefined;
  return other?.broken === 0 &&
    other.order === fit.order &&
    !isNothing(items[0]) &&
    !isExtreme(items[0])
    ? other
    : undefined;
}

/** Where no field tells, and a binary heap does not fit, several widths may. */
function otherAritiesOf(site: Site, fit: Fit): number[] {
  const isOpen = fit.arity !== 2 && fit.arity !== arityIn(site)?.value;
  return aritiesAt(site).filter(
    (arity) => isOpen && arity !== fit.arity && countBroken({ ...fit, arity }) === 0,
  );
}

function cellAt(site: Site, { first, end, column, priorities }: Fit, index: number): Cell {
  const isInUse = index >= first && index < end;
  const cell = itemCell(site, index, isInUse);
  return column && isInUse ? { ...cell, value: labelOf(site.heap, priorities[index]) } : cell;
}

function doubtsOn(site: Site, items: HeapValue[], { first, end, broken, order }: Fit): string[] {
  const { siblings, counts, sizes } = site;
  if (broken > 0 && !site.isCalled(saysHeapItself) && site.isCalled(saysHeap)) {
    return ['A priority queue need not be a heap, and this one is not in the order of one.'];
  }
  const isByNumber =
    numberOf(items[first]) !== undefined && !siblings.some(([, value]) => isCode(value));
  if (!order && isByNumber && new Set(items.slice(first, end)).size > 1) {
    return ['Its numbers are far from the order of a heap, so it may be misread.'];
  }
  const rival = counts.find(({ name, value }) => value > 2 && value < end - 1 && !saysArity(name));
  if (broken > 0 && sizes.length === 0 && end === items.length && rival) {
    return [`The field ${rival.name} may tell that not all of these cells are in use.`];
  }
  const gaps = items.slice(first, end).filter(isNothing).length;
  if (gaps > 1) {
    return [`${gaps} of the cells that are taken to be in use are empty.`];
  }
  return broken > MOST_BROKEN_BY_A_STEP
    ? ['More of its order is broken than one operation explains, so it may be misread.']
    : [];
}

/** A priority queue may be a sorted array, which a heap seldom is. */
function isSortedQueue(site: Site, { priorities, first, end }: Fit): boolean {
  const isLong = end - first >= TELLING_SORTED_LENGTH;
  return (
    isLong && !site.isCalled(saysHeapItself) && directionOf(priorities.slice(first, end)) !== 0
  );
}

function read(site: Site, items: HeapValue[], guessed: Fit, chooser: Chooser): Reading {
  const other = otherStartOf(site, items, guessed);
  const top = chooser.choose(
    'top',
    'The cell of the first item.',
    other ? ['0', '1'] : [],
    String(guessed.first),
  );
  const started = other && top === String(other.first) ? other : guessed;
  const arities = [started.arity, ...otherAritiesOf(site, started)].map(String);
  const arity = chooser.choose('children', 'How many children a node has.', arities, arities[0]);
  const fit = { ...started, arity: Number(arity) };
  const { layout } = site.heap.detailsOf(site.value);
  const runtime = layout?.kind === 'heap' ? layout.runtime : undefined;
  const { first, end, order, broken } = fit;
  const count = end - first;
  return {
    what: describe(site, fit, runtime !== undefined),
    runtime,
    count,
    noun: 'item',
    measures: [items.length, end],
    annotations: site.siblings.map(([name]) => name).filter(saysPlaces),
    usesSize: count < items.length - 1,
    containers: arraysOf(site, site.once(valuesBeside), fit.column),
    evidence: order && broken === 0 && count > 1 ? ['no item comes before its parent'] : [],
    doubts: runtime ? [] : doubtsOn(site, items, fit),
    remarks: [
      broken > 0 ? `Its order is broken in ${countOf(broken, 'place')}.` : '',
      other
        ? `Its top is taken to be in cell ${first}, though cell ${1 - first} would fit too.`
        : '',
      arities.length > 1
        ? `Nothing shows whether a node has ${arities.join(' or ')} children.`
        : '',
      arities.length === 1 && fit.arity !== 2 && !arityIn(site)
        ? `No field tells how many children a node has. It is taken to be ${fit.arity}.`
        : '',
      !order && count > 1 ? UNKNOWN_ORDER : '',
    ],
    draw: () => heapPicture(fit, items.length, (index) => cellAt(site, fit, index)),
  };
}

/** A sorted array is a heap too, and is not meant as one. */
function isTelling(site: Site, fit: Fit): boolean {
  const priorities = fit.priorities.slice(fit.first, fit.end);
  // Unused cells of zeros lie in the order of a heap too.
  const front = priorities.slice(0, 2 * TELLING_LENGTH);
  const isVaried =
    2 * new Set(front).size > front.length &&
    !priorities.slice(-2).every((priority) => isBlank(priority));
  const isByItself =
    fit.by === undefined || fit.by === 'item 0' || (saysPriority(fit.by) && fit.by !== 'key');
  const isLong = priorities.length >= (saysQueue(site.ownName) ? 3 : TELLING_LENGTH);
  return (
    fit.broken === 0 &&
    fit.first === 0 &&
    isLong &&
    isVaried &&
    isByItself &&
    directionOf(priorities) === 0
  );
}

export function recogniseHeap(site: Site): Proposal | undefined {
  const items = site.once(itemsAt);
  if (!items) {
    return undefined;
  }
  const isReal = site.heap.detailsOf(site.value).layout?.kind === 'heap';
  const isNamed = isReal || site.isCalled(saysHeap);
  if (!isReal && saysPlaces(site.ownName)) {
    return undefined;
  }
  // The front shows whether a long array could be a heap at all.
  const isPossible =
    isNamed ||
    items.length <= FRONT_LENGTH ||
    bestFit(site, items.slice(0, FRONT_LENGTH), false)?.broken === 0;
  const fit = isPossible ? bestFit(site, items, isNamed) : undefined;
  const isProved =
    isReal || (fit !== undefined && (isNamed ? fit.broken === 0 : isTelling(site, fit)));
  const hinted = isNamed ? Strength.fitting : Strength.offered;
  const strength = isProved ? Strength.proved : hinted;
  const isSorted =
    !isReal && site.holders.length > 0 && fit !== undefined && isSortedQueue(site, fit);
  return {
    shape: 'heap',
    strength: isSorted ? Strength.offered : strength,
    outlastsSteps: true,
    read: (chooser) =>
      read(
        site,
        items,
        believed(site, items, isPossible ? fit : bestFit(site, items, false)),
        chooser,
      ),
  };
}
