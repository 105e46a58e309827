// The child process of memory.test.ts. It runs on one thread, which makes the heap's size exact.
import { bytesOfBuiltInSet } from '../../src/comparison/baseline';
import { build, catalog, RefusalError } from '../../src/structures';
import { randomIntegers, range } from '../support/keys';
import { takes, variantsOf } from '../support/variants';

const TOLERANCE = 0.25;
/** An object's own fields, and the ledger of its costs. */
const FIXED_BYTES = 12_000;

const KEY_COUNT = 10_000;
/** Beside so many, the tables of a hash function no longer matter. */
const MANY_KEYS = 100_000;
/** For what takes quadratic time or space, or refuses more. */
const FEWER_KEYS = [2000, 200];
const KEYS_FOR_DETERMINISTIC = 400;

function bytesInUse() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function keysFor(entry, type, count) {
  const samples =
    type === 'string'
      ? [() => range(count, (index) => `key${index}`)]
      : [() => randomIntegers(count), () => range(count, (index) => 7 * index), () => range(count)];
  return samples.map((make) => make()).find((keys) => takes(entry, keys));
}

/** What dropping the structure frees. Unlike the growth, that leaves out code and scratch space. */
function measure(create, keys) {
  const held = [];
  const reported = (() => (held[0] = create(keys)).stats().bytes)();
  const withIt = bytesInUse();
  held.length = 0;
  const retained = withIt - bytesInUse();
  const isTrue = Math.abs(reported - retained) <= Math.max(TOLERANCE * retained, FIXED_BYTES);
  return { isTrue, reported, retained, count: keys.length };
}

function measureLargest(entry, type, options, counts) {
  for (const count of counts) {
    const keys = keysFor(entry, type, count);
    try {
      if (keys) {
        return measure((list) => build(entry.id, list, options), keys);
      }
    } catch (error) {
      if (!(error instanceof RefusalError)) {
        throw error;
      }
    }
  }
  return undefined;
}

function verdictOn(entry, type, options) {
  const isQuadratic = entry.id === 'fks' && options.deterministic;
  const counts = isQuadratic ? [KEYS_FOR_DETERMINISTIC] : [KEY_COUNT, ...FEWER_KEYS];
  const first = measureLargest(entry, type, options, counts);
  const deservesMore = first?.count === KEY_COUNT && !first.isTrue;
  return (deservesMore && measureLargest(entry, type, options, [MANY_KEYS])) || first;
}

/** The defaults with each type of key, and the other variants with the types by turns. */
function trialsOf(entry) {
  const [defaults, ...variants] = variantsOf(entry).filter(
    // No table holds a large set under a hash that sends most keys to a few cells.
    ({ hash }) => hash !== 'bit-fields',
  );
  const types = entry.keyTypes.toReversed();
  return [
    ...types.map((type) => ({ type, options: defaults })),
    ...variants.map((options, turn) => ({ type: types[turn % types.length], options })),
  ];
}

const chosen = process.argv.slice(2);
const results = catalog
  .filter(({ id }) => chosen.length === 0 || chosen.includes(id))
  .flatMap((entry) =>
    trialsOf(entry).map(({ type, options }) => {
      return { id: entry.id, type, options, ...verdictOn(entry, type, options) };
    }),
  );
const withStats = (keys) => ({
  set: new Set(keys),
  stats: () => ({ bytes: bytesOfBuiltInSet(keys) }),
});
const baseline = [70_000, 130_000].map((count) => measure(withStats, range(count)));
console.log(JSON.stringify({ results, baseline }));
