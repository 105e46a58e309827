// Keys for tests. Every property runs with a fixed seed.
import fc from 'fast-check';

fc.configureGlobal({ seed: 20_261_220 });

export { fc };

export const range = (count, keyAt = (index) => index) =>
  Array.from({ length: count }, (_, index) => keyAt(index));

export const EDGE_INTEGERS = [
  ...[0, 1, -1, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1, 1 - 2 ** 53],
  ...[2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), 2n ** 64n - 1n],
];

export const EDGE_STRINGS = [
  '',
  ' ',
  '\0',
  '\0\0',
  'a',
  'a\0',
  'é',
  'e\u0301',
  '🙂',
  '\ud800',
  '\ud801',
  '\ufffd',
  '__proto__',
];

export const integerKey = fc.oneof(
  fc.integer({ min: -20, max: 60 }),
  fc.constantFrom(...EDGE_INTEGERS),
  fc.integer(),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 64n - 1n }),
);

export const stringKey = fc.oneof(
  fc.string({ maxLength: 2, unit: fc.constantFrom('a', 'b', 'c') }),
  fc.constantFrom(...EDGE_STRINGS),
  fc.string({ maxLength: 24 }),
  fc.string({ maxLength: 8, unit: 'binary' }),
);

export const keyOfType = { string: stringKey, integer: integerKey };

/** One form for 5 and 5n, so that a `Set` can be the oracle. */
export const identity = (key) => (typeof key === 'string' ? key : BigInt(key));

export const distinctKeys = (key, maxLength = 200) =>
  fc.uniqueArray(key, { maxLength, size: 'max', selector: identity });

/** Distinct 32-bit integers that look random: xorshift visits no value twice. */
export function randomIntegers(count, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return range(count, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 0;
  });
}

/** Sets on which other tools have hung or crashed. */
export const AWKWARD_SETS = {
  'no key': [],
  'one key': ['only'],
  'two keys': ['a', 'b'],
  '"0" to "31"': range(32, String),
  'multiples of 100': range(1000, (index) => 100 * index),
  'multiples of 100 as text': range(1000, (index) => String(100 * index)),
  'four short file suffixes': ['c', 'h', 'cc', 'hh'],
  'one long name among short ones': ['a', 'b', 'c', 'x'.repeat(65_536)],
  'edge integers': EDGE_INTEGERS,
  'edge strings': EDGE_STRINGS,
};

export const TRICKY = [
  ...'"\'`\\/*#$%{}[](),;:=|?-0 \t\n\r\0aé名🙂\u2028',
  '//',
  '/*',
  '*/',
  '${',
  '"""',
  'NULL',
  '%%',
];
