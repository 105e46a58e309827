// Checks a reading against the program's own sizes, and against all the data that can be reached.
import type { Verdict } from '../../protocol/debugging';
import { capitalize, countOf, formatNumber } from '../../wording/wording';
import { listed } from '../../structures/core/wording';
import { coverageOf, shareOf, type Coverage } from './coverage';
import { doubtsByName } from './expected-shapes';
import { doubtsOnLinks } from './hidden-links';
import { anyWord, hints } from './names';
import { Strength, type Proposal, type Reading } from './recogniser';
import { countsIn, type Count, type Site } from './sites';
import { twinsOf } from './twins';
import { unreadIn } from './unread';

/** A picture of less than this share of the data is partial, unless a size field bears it out. */
const WHOLE = 0.9;
/** With no more than this it is partial in any case, and else the objects are drawn in its place. */
const HALF = 0.5;
/** Any integer field can equal a smaller count by chance. */
const TELLING_COUNT = 4;
/** Beside a small structure, so few values are a large share, and still no more than its settings. */
const FEW_SETTINGS = 2;
/** By so much a size may lag in the middle of an operation. */
const STEPS_BEHIND = 2;
const MOST_FIELDS_NAMED = 4;

const isOffset = anyWord('lowest|head|front|first|offset');

const isRoot = anyWord('root');
const isItemWidth = anyWord('(?:element|elem|el|item|key|value) ?size');

const COVERAGE_WEIGHT = 4;
export const SIZE_WEIGHT = 1.25;
/** It is small, since a size is often off by one in the middle of an operation. */
const COST_OF_ANOTHER_SIZE = 0.5;
/** Where linked objects hold the same keys, they are the structure, and the rest is its index. */
const COST_OF_OTHER_LINKS = 2;
const COST_OF_ANOTHER_NAME = 1;
export const MOST_MERIT = COVERAGE_WEIGHT;

export interface Judgement {
  verdict: Verdict;
  /** It adds to the strength of the proposal. */
  merit: number;
  /** It says more than the plain objects would. */
  isWorthDrawing: boolean;
}

interface SizeCheck {
  agrees?: Count;
  differs?: Count;
}

/** A field that is named for something else bears nothing out, even if it has the same number. */
function mayCount(name: string, noun: string | undefined): boolean {
  const isOther = [hints.tail, hints.head, hints.capacity, hints.edgeCount, isItemWidth].some(
    (hint) => hint(name),
  );
  return !isOther && (noun === 'vertex' || !hints.vertexCount(name));
}

function checkSize(site: Site, { count, noun, measures = [], usesSize }: Reading): SizeCheck {
  const { sizes, counts } = site;
  const isTelling = count >= TELLING_COUNT && !measures.includes(count);
  const agrees = [
    ...sizes,
    ...(noun === 'vertex' ? counts.filter(({ name }) => hints.vertexCount(name)) : []),
    ...(isTelling ? counts.filter(({ name }) => mayCount(name, noun)) : []),
  ].find(({ value }) => value === count);
  if (agrees) {
    const isCircular = usesSize || site.heap.detailsOf(site.value).lengthFrom?.name === agrees.name;
    return isCircular ? {} : { agrees };
  }
  // A queue may count all that ever came in, and beside that all that went out.
  const passed = counts.filter(({ name }) => isOffset(name)).map(({ value }) => value + count);
  return { differs: sizes.find(({ value }) => ![...measures, ...passed].includes(value)) };
}

function ownCounts(site: Site): Count[] {
  return countsIn(site.heap, site.holders[0] ?? null);
}

function isOwn(site: Site, field: string | undefined): boolean {
  return ownCounts(site).some(({ name }) => name === field);
}

/** A plain array explains nothing, so the variable's own size must bear it out, however deep it lies. */
function ownSizeAgainst(site: Site, { count, measures = [] }: Reading): Count | undefined {
  const sizes = ownCounts(site).filter(({ name }) => hints.size(name));
  const isBorneOut = sizes.some(({ value }) => value < 0 || [count, ...measures].includes(value));
  return isBorneOut ? undefined : sizes[0];
}

/** Of the structure's own container, only an array has twins: maps of one name are its indexes. */
function twinsLeftOut({ heap, value, path, holders }: Site, { fields }: Coverage): string[] {
  const isArray = heap.typeOf(value)?.holds === 'sequence';
  return holders
    .slice(0, isArray ? undefined : -1)
    .flatMap((holder, depth) => twinsOf(heap, holder, path[depth]))
    .map(([name]) => name)
    .filter((name) => fields.includes(name));
}

function sizeShortfall({ name, value }: Count, { count, noun = 'key' }: Reading): string {
  return value > count
    ? `It shows ${formatNumber(count)} of ${countOf(value, noun)}, going by the field ${name}.`
    : `It shows ${countOf(count, noun)}, but the field ${name} says ${formatNumber(value)}.`;
}

function coverageShortfall(coverage: Coverage, { nodes = [] }: Reading): string {
  const [shown, missed, noun] =
    coverage.missedNodes > 0
      ? [nodes.length, coverage.missedNodes, 'node']
      : [coverage.drawn, coverage.leftOut, 'distinct value'];
  return `It shows ${formatNumber(shown)} of the ${countOf(shown + missed, noun)} that can be reached.`;
}

function describe(site: Site, reading: Reading, agrees: Count | undefined): string[] {
  const { what, runtime, evidence = [], remarks = [] } = reading;
  const where = site.path.length > 0 ? `, in the field ${site.name}` : '';
  const proofs = [
    ...evidence,
    ...(agrees ? [`the count agrees with the field ${agrees.name}`] : []),
  ];
  const { lengthFrom, problem } = site.heap.detailsOf(site.value);
  const length = lengthFrom?.isSure ? 'is given by' : 'is taken to be';
  return [
    runtime ? `The real ${what} of this ${runtime}${where}.` : `${capitalize(what)}${where}.`,
    proofs.length > 0 ? `${capitalize(listed(proofs))}.` : '',
    lengthFrom ? `The length of the array ${length} ${lengthFrom.name}.` : '',
    problem ?? '',
    ...remarks,
  ];
}

function notDrawn({ fields }: Coverage): string {
  const more =
    fields.length > MOST_FIELDS_NAMED ? [`${fields.length - MOST_FIELDS_NAMED} more`] : [];
  return fields.length > 0
    ? `Not drawn: ${listed([...fields.slice(0, MOST_FIELDS_NAMED), ...more])}.`
    : '';
}

export function judge(site: Site, reading: Reading, { shape, strength }: Proposal): Judgement {
  const isPlain = strength < Strength.real;
  const coverage = coverageOf(site, reading, isPlain);
  const share = shareOf(coverage);
  const nearest = checkSize(site, reading);
  const isNested = isPlain && !site.sizes.every(({ name }) => isOwn(site, name));
  const differs = nearest.differs ?? (isNested ? ownSizeAgainst(site, reading) : undefined);
  const agrees = differs ? undefined : nearest.agrees;
  const unread = unreadIn(site.heap, reading);
  // If the variable's own size agrees, other linked objects are spare nodes or an index.
  const otherLinks = isOwn(site, agrees?.name) ? [] : coverage.linkedFields;
  const isBorneOut = agrees !== undefined && share > HALF;
  const isLittleLeft =
    share >= WHOLE || (!isPlain && share > HALF && coverage.leftOut <= FEW_SETTINGS);
  const isCovered = (isBorneOut && !isPlain) || (isLittleLeft && coverage.missedNodes === 0);
  const twins = isCovered && !isOwn(site, agrees?.name) ? twinsLeftOut(site, coverage) : [];
  const againstName = reading.count > 0 ? doubtsByName(site, shape) : [];
  const shortfalls = [
    ...unread,
    ...(reading.doubts ?? []),
    ...againstName,
    ...(strength <= Strength.real && !reading.doubts?.length ? doubtsOnLinks(site) : []),
    ...(coverage.missedNodes > 0
      ? []
      : otherLinks.map((name) => `The linked objects in the field ${name} are not drawn.`)),
    ...(shape === 'list' ? coverage.fields.filter(isRoot) : []).map(
      (name) => `The tree in the field ${name} is not drawn.`,
    ),
    ...twins.map((name) => `The field ${name} holds other items, which are not drawn.`),
    ...(differs ? [sizeShortfall(differs, reading)] : []),
    ...(isCovered || differs ? [] : [coverageShortfall(coverage, reading)]),
  ];
  // A picture may lack keys and still be of use. With none, or with too many, it has misread.
  const isFarOff =
    !!differs &&
    (reading.count === 0 || reading.count > differs.value + STEPS_BEHIND) &&
    differs.value > STEPS_BEHIND;
  const wholeKind = reading.runtime ? 'real' : 'recognised';
  const sentences = [
    ...shortfalls,
    ...describe(site, reading, agrees),
    notDrawn(coverage),
    ...site.heap.capture.notes,
  ];
  const sizeMerit = agrees
    ? SIZE_WEIGHT
    : -COST_OF_ANOTHER_SIZE * Number(!!differs && unread.length === 0);
  return {
    verdict: {
      kind: shortfalls.length > 0 ? 'partial' : wholeKind,
      text: sentences.filter(Boolean).join(' '),
    },
    merit:
      COVERAGE_WEIGHT * share +
      sizeMerit -
      COST_OF_OTHER_LINKS * Number(otherLinks.length > 0) -
      COST_OF_ANOTHER_NAME * againstName.length,
    isWorthDrawing:
      agrees !== undefined || (!isFarOff && (isPlain ? share >= WHOLE : share > HALF)),
  };
}
