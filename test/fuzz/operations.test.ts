// Long runs of random operations on every entry and variant, beside models that are plainly right.
import assert from 'node:assert/strict';
import { catalog } from '../../src/structures';
import { Random } from '../../src/structures/core/random';
import { FUZZ_SEED, runsOf } from '../support/fuzzing';
import { range } from '../support/keys';
import { variantsOf } from '../support/variants';

const OPERATIONS_IN_ALL = runsOf(150_000, 10_000_000);
const OPERATIONS_IN_A_ROUND = 4000;
/** A round alternates between growing and shrinking, so that tables do both. */
const OPERATIONS_IN_A_PHASE = 700;
const UNIVERSE = 512;

/** Each takes the starting keys and the options, and has the methods of its structures. */
const models = {
  set(keys) {
    const members = new Uint8Array(UNIVERSE);
    keys.forEach((key) => (members[key] = 1));
    const found = (index) => (index < 0 ? undefined : index);
    const put = (key, bit) => members[key] !== bit && ((members[key] = bit), true);
    return {
      has: (key) => members[key] === 1,
      insert: (key) => put(key, 1),
      delete: (key) => put(key, 0),
      predecessor: (key) => (key === 0 ? undefined : found(members.lastIndexOf(1, key - 1))),
      successor: (key) => found(members.indexOf(1, key + 1)),
      minimum: () => found(members.indexOf(1)),
      maximum: () => found(members.lastIndexOf(1)),
      mark: (key) => put(key, 1),
      unmark: (key) => put(key, 0),
      nextMark: (key) => found(members.indexOf(1, key)),
    };
  },
  'union-find'() {
    let blocks = range(UNIVERSE);
    return {
      union(first, second) {
        const [kept, merged] = [blocks[first], blocks[second]];
        blocks = blocks.map((block) => (block === merged ? kept : block));
        return kept !== merged;
      },
    };
  },
  'array-stack': (keys) => ({
    push: (key) => void keys.push(key),
    pop: () => keys.pop(),
    peek: () => keys.at(-1),
  }),
  'binary-heap'(keys, { top }) {
    const sorted = () =>
      keys.sort((first, second) => (top === 'largest' ? first - second : second - first));
    return {
      push: (key) => void keys.push(key),
      pop: () => sorted().pop(),
      peek: () => sorted().at(-1),
    };
  },
  'binary-counter': ({ length: count }) => ({ increment: () => ++count }),
  'lazy-array'() {
    const cells = new Array(UNIVERSE).fill(0);
    return { read: (index) => cells[index], write: (index, value) => void (cells[index] = value) };
  },
};

function startingKeys({ id }, random) {
  const missing = random.below(UNIVERSE);
  const special = {
    'union-find': range(UNIVERSE),
    'cyclic-table': range(UNIVERSE).filter((key) => key !== missing),
    'lazy-array': [],
  };
  return special[id] ?? [...new Set(range(random.below(100), () => random.below(UNIVERSE)))];
}

function runRound(entry, variant, random) {
  // Padding gives the strings the order of the model's numbers.
  const asText = (key) => (typeof key === 'number' ? String(key).padStart(3, '0') : key);
  const asKey = entry.keyTypes.includes('integer') ? (key) => key : asText;
  const keys = startingKeys(entry, random);
  const hasLength = entry.options.some(({ name }) => name === 'length');
  const options = {
    ...variant,
    ...(hasLength && { length: UNIVERSE }),
    seed: random.below(2 ** 32),
  };
  const structure = entry.create(keys.map(asKey), options);
  const model = (models[entry.id] ?? models.set)([...keys], options);
  const onlyInserts = options.mode && options.mode !== 'deletions';
  const names = entry.operations.filter(
    (name) => model[name] && !(onlyInserts && name === 'delete'),
  );
  const phases = [
    ['insert', 'push', 'mark'],
    ['delete', 'pop', 'unmark'],
  ].map((favoured) => names.flatMap((name) => range(favoured.includes(name) ? 8 : 1, () => name)));
  for (let count = 0; count < OPERATIONS_IN_A_ROUND; count++) {
    const choices = phases[Math.floor(count / OPERATIONS_IN_A_PHASE) % 2];
    const name = choices[random.below(choices.length)];
    const args = range(model[name].length, () => random.below(UNIVERSE));
    const [result, expected] = [structure[name](...args.map(asKey)), model[name](...args)];
    if (result !== asKey(expected)) {
      assert.fail(
        `${name}(${args}) gave ${result}, not ${expected}, with ${JSON.stringify(options)}`,
      );
    }
    if (count % 100 === 99) {
      structure.check();
    }
  }
}

describe('random operations', () => {
  const rounds = Math.ceil(OPERATIONS_IN_ALL / OPERATIONS_IN_A_ROUND / catalog.length);
  for (const entry of catalog) {
    it(`${rounds * OPERATIONS_IN_A_ROUND} on ${entry.id}`, () => {
      const random = new Random(FUZZ_SEED);
      // A function that cannot be drawn again may rightly refuse keys, which conformance covers.
      const variants = variantsOf(entry).filter(({ hash }) => !hash);
      range(rounds).forEach((round) => runRound(entry, variants[round % variants.length], random));
    });
  }
});
